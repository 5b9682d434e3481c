/** Stands in for JaVaFo and bbpPairings, so that a program that calls either can call Upfloat. */
import { basename, dirname, join, parse } from 'node:path';
import { quoted } from '../../engine/plain-text.ts';
import { roundsPaired } from '../../engine/rounds.ts';
import type { Pairing, Rules, Tournament } from '../../engine/tournament.ts';
import manifest from '../../package.json' with { type: 'json' };
import { readTournament, writeOutput } from '../files.ts';
import { editionOf, formatJavafo, pairNextRound } from '../next-round.ts';
import { print } from '../terminal.ts';
import { type DropInArguments, parseArguments, usageError } from './arguments.ts';
import { checkList } from './check-list.ts';
import { printChecks } from './check-report.ts';
import { generateTo } from './generator.ts';

const ACTIONS: Record<string, (given: DropInArguments) => Promise<void>> = {
  '-p': pairFile,
  '-c': checkFile,
  '-g': generateFile,
};

export async function runDropIn(args: string[]): Promise<void> {
  const given = parseArguments(args);
  const asked = Object.keys(ACTIONS).filter((option) => given.options.has(option));
  const wantsRelease = given.options.has('-r');
  if (asked.length !== 1 && !(wantsRelease && args.length === 1)) {
    throw usageError('Give one of -p, -c and -g.');
  }
  if (wantsRelease) print([`Upfloat ${manifest.version}`]);
  await ACTIONS[asked[0]]?.(given);
}

async function pairFile(given: DropInArguments): Promise<void> {
  const tournament = await tournamentOf(given);
  const paired = pairNextRound(tournament, given.rules);
  writeOutput(besideInput(given.options.get('-p') ?? '-', given), formatJavafo(tournament, paired));
  writeCheckList(given, tournament, paired.rules, [paired.round], paired);
}

async function checkFile(given: DropInArguments): Promise<void> {
  const only = given.options.get('-c');
  if (only !== undefined && !/^[1-9]\d*$/.test(only)) {
    throw usageError(`${quoted(only)} is not the number of a round.`);
  }
  const tournament = await tournamentOf(given);
  const rules = editionOf(tournament, given.rules);
  printChecks(tournament, rules, parse(given.file ?? '').name, only ? Number(only) : undefined);
  writeCheckList(given, tournament, rules, only ? [Number(only)] : roundsOf(tournament));
}

async function generateFile(given: DropInArguments): Promise<void> {
  const output = given.options.get('-o');
  if (output === undefined) throw usageError('-g needs -o and the file to write.');
  const tournament = await generateTo(output, given);
  const rules = editionOf(tournament, given.rules);
  writeCheckList({ ...given, file: output }, tournament, rules, roundsOf(tournament));
}

async function tournamentOf({ file, options, system }: DropInArguments): Promise<Tournament> {
  if (file === undefined) throw usageError('The tournament file is missing.');
  const tournament = await readTournament(file, system);
  if (options.has('-b')) tournament.acceleration = { method: 'baku' };
  return tournament;
}

function roundsOf(tournament: Tournament): number[] {
  return Array.from({ length: roundsPaired(tournament) }, (_, index) => index + 1);
}

/** Both programs put a file that is named without a folder beside the input. */
function besideInput(path: string, { file = '' }: DropInArguments): string {
  return path !== '-' && path === basename(path) ? join(dirname(file), path) : path;
}

function writeCheckList(
  given: DropInArguments,
  tournament: Tournament,
  rules: Rules,
  rounds: number[],
  pairing?: Pairing,
): void {
  if (!given.options.has('-l')) return;
  const usualName = given.file === '-' ? '-' : `${parse(given.file ?? '').name}.list`;
  const lists = rounds.map((round) => checkList(tournament, rules, round, pairing));
  writeOutput(besideInput(given.options.get('-l') ?? usualName, given), lists.join('\n'));
}
