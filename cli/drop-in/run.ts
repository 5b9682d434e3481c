/** Stands in for JaVaFo and bbpPairings, so that a program that calls either can call Upfloat. */
import { basename, dirname, join, parse } from 'node:path';
import { quoted } from '../../engine/plain-text.ts';
import { roundsPaired } from '../../engine/rounds.ts';
import type { Pairing, Rules, Tournament } from '../../engine/tournament.ts';
import { readTournament, writeOutput } from '../files.ts';
import { editionOf, inJavafoForm, pairNextRound } from '../next-round.ts';
import { tuneForShortRun } from '../short-run.ts';
import { print } from '../terminal.ts';
import { version } from '../version.ts';
import { checkList } from './check-list.ts';
import { printChecks } from './check-report.ts';
import { generateTo } from './generator.ts';
import { misuse, type Request, readRequest } from './request.ts';

const ACTIONS: Record<string, (request: Request) => Promise<void>> = {
  '-p': pairFile,
  '-c': checkFile,
  '-g': generateFile,
};

export async function runDropIn(args: string[]): Promise<void> {
  const request = readRequest(args);
  const asked = Object.keys(ACTIONS).filter((option) => request.options.has(option));
  const wantsRelease = request.options.has('-r');
  if (asked.length !== 1 && !(wantsRelease && args.length === 1)) {
    throw misuse('Give one of -p, -c and -g.');
  }
  if (wantsRelease) print([`Upfloat ${version()}`]);
  await ACTIONS[asked[0]]?.(request);
}

async function pairFile(request: Request): Promise<void> {
  tuneForShortRun();
  const tournament = await tournamentOf(request);
  const paired = pairNextRound(tournament, request.rules);
  writeOutput(besideInput(request.options.get('-p') ?? '-', request), inJavafoForm(paired));
  writeCheckList(request, tournament, paired.rules, [paired.round], paired);
}

async function checkFile(request: Request): Promise<void> {
  const only = request.options.get('-c');
  if (only !== undefined && !/^[1-9]\d*$/.test(only)) {
    throw misuse(`${quoted(only)} is not the number of a round.`);
  }
  const tournament = await tournamentOf(request);
  const rules = editionOf(tournament, request.rules);
  printChecks(tournament, rules, parse(request.file ?? '').name, only ? Number(only) : undefined);
  writeCheckList(request, tournament, rules, only ? [Number(only)] : roundsOf(tournament));
}

async function generateFile(request: Request): Promise<void> {
  const output = request.options.get('-o');
  if (output === undefined) throw misuse('-g needs -o and the file to write.');
  const tournament = await generateTo(output, request);
  const rules = editionOf(tournament, request.rules);
  writeCheckList({ ...request, file: output }, tournament, rules, roundsOf(tournament));
}

async function tournamentOf({ file, options }: Request): Promise<Tournament> {
  if (file === undefined) throw misuse('The tournament file is missing.');
  const tournament = await readTournament(file);
  if (options.has('-b')) tournament.acceleration = { method: 'baku' };
  return tournament;
}

function roundsOf(tournament: Tournament): number[] {
  return Array.from({ length: roundsPaired(tournament) }, (_, index) => index + 1);
}

/** Both programs put a file that is named without a folder beside the input. */
function besideInput(path: string, { file = '' }: Request): string {
  return path !== '-' && path === basename(path) ? join(dirname(file), path) : path;
}

function writeCheckList(
  request: Request,
  tournament: Tournament,
  rules: Rules,
  rounds: number[],
  pairing?: Pairing,
): void {
  if (!request.options.has('-l')) return;
  const usualName = request.file === '-' ? '-' : `${parse(request.file ?? '').name}.list`;
  const lists = rounds.map((round) => checkList(tournament, rules, round, pairing));
  writeOutput(besideInput(request.options.get('-l') ?? usualName, request), lists.join('\n'));
}
