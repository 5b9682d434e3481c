/** Stands in for JaVaFo and bbpPairings, so that a program that calls either can call Upfloat. */
import { basename, dirname, join, parse } from 'node:path';
import { quoted } from '../../engine/plain-text.ts';
import { recordedPairs, roundsPaired } from '../../engine/rounds.ts';
import { isRoundRobin, type Rules, type Tournament } from '../../engine/tournament.ts';
import manifest from '../../package.json' with { type: 'json' };
import { CliError, EXIT, exitCodeOf } from '../errors.ts';
import { readTournament, writeOutput } from '../files.ts';
import { editionOf, formatJavafo, type PairedRound, pairNextRound } from '../next-round.ts';
import { print } from '../terminal.ts';
import { type DropInArguments, parseArguments, usageError } from './arguments.ts';
import { bbpCheckList, checkList, type ListedRound } from './check-list.ts';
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
  const output = besideInput(given.options.get('-p') ?? '-', given);
  let paired: PairedRound;
  try {
    paired = pairNextRound(tournament, given.rules);
  } catch (error) {
    if (!given.options.has('--dutch') || exitCodeOf(error) !== EXIT.noPairing) throw error;
    // Callers of bbpPairings tell a dead end from a failure by these words, or by the empty file.
    writeOutput(output, '');
    const unpaired = { round: roundsPaired(tournament) + 1, pairing: { boards: [], bye: null } };
    writeCheckList(given, tournament, editionOf(tournament, given.rules), [unpaired]);
    throw new CliError(`No valid pairing exists. ${(error as Error).message}`, EXIT.noPairing);
  }
  writeOutput(output, formatJavafo(tournament, paired));
  writeCheckList(given, tournament, paired.rules, [{ round: paired.round, pairing: paired }]);
}

async function checkFile(given: DropInArguments): Promise<void> {
  const only = given.options.get('-c');
  if (only !== undefined && !/^[1-9]\d*$/.test(only)) {
    throw usageError(`${quoted(only)} is not the number of a round.`);
  }
  const tournament = await tournamentOf(given);
  const rules = editionOf(tournament, given.rules);
  printChecks(tournament, rules, parse(given.file ?? '').name, only ? Number(only) : undefined);
  const rounds = roundsOf(tournament).filter(({ round }) => !only || round === Number(only));
  writeCheckList(given, tournament, rules, rounds);
}

async function generateFile(given: DropInArguments): Promise<void> {
  const output = given.options.get('-o');
  if (output === undefined) throw usageError('-g needs -o and the file to write.');
  const tournament = await generateTo(output, given);
  const rules = editionOf(tournament, given.rules);
  writeCheckList({ ...given, file: output }, tournament, rules, roundsOf(tournament));
}

async function tournamentOf(given: DropInArguments): Promise<Tournament> {
  const { file, options } = given;
  if (file === undefined) throw usageError('The tournament file is missing.');
  const tournament = await readTournament(file, given);
  if (options.has('-b')) tournament.acceleration = { method: 'baku' };
  return tournament;
}

function roundsOf(tournament: Tournament): ListedRound[] {
  return Array.from({ length: roundsPaired(tournament) }, (_, index) => ({
    round: index + 1,
    pairing: recordedPairs(tournament, index + 1),
  }));
}

/** Both programs put a file that is named without a folder beside the input. */
function besideInput(path: string, { file = '' }: DropInArguments): string {
  return path !== '-' && path === basename(path) ? join(dirname(file), path) : path;
}

function writeCheckList(
  given: DropInArguments,
  tournament: Tournament,
  rules: Rules,
  rounds: ListedRound[],
): void {
  if (!given.options.has('-l')) return;
  const usualName = given.file === '-' ? '-' : `${parse(given.file ?? '').name}.list`;
  const title = (round: number): string => (given.options.has('-p') ? '' : `Round #${round}\n`);
  const text =
    given.options.has('--dutch') && !isRoundRobin(tournament)
      ? rounds.map((it) => title(it.round) + bbpCheckList(tournament, rules, it)).join('')
      : rounds.map((it) => checkList(tournament, rules, it)).join('\n');
  writeOutput(besideInput(given.options.get('-l') ?? usualName, given), text);
}
