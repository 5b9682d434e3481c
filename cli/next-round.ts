/** Pairing the next round of a file, for `upfloat pair` and for the drop-in. */
import { playerNamer } from '../engine/english.ts';
import { pair } from '../engine/pairing.ts';
import { roundsToComplete } from '../engine/round-robin/schedule.ts';
import { playersIn, roundsPaired } from '../engine/rounds.ts';
import {
  DEFAULT_RULES,
  isRoundRobin,
  type Pairing,
  type Rules,
  type Tournament,
} from '../engine/tournament.ts';
import { basisPhrase } from './basis.ts';
import { CliError, EXIT } from './errors.ts';
import { printNote } from './terminal.ts';

export interface PairedRound extends Pairing {
  round: number;
  rules: Rules;
}

export function editionOf(tournament: Tournament, asked: Rules | undefined): Rules {
  return asked ?? tournament.rules ?? DEFAULT_RULES;
}

export function pairNextRound(tournament: Tournament, asked: Rules | undefined): PairedRound {
  const rules = editionOf(tournament, asked);
  const round = roundsPaired(tournament) + 1;
  if (tournament.rounds !== null && round > tournament.rounds) {
    throw new CliError(
      `Round ${tournament.rounds} was the last, and has been paired. For another, raise the number of rounds in record XXR or 142.`,
    );
  }
  if (playersIn(tournament, round).length === 0) {
    throw new CliError(`Round ${round} can't be paired: every player is absent.`, EXIT.noPairing);
  }
  const pairing = isRoundRobin(tournament)
    ? pairRoundRobin(tournament, round)
    : pairSwiss(tournament, rules, round);
  return { round, rules, ...pairing };
}

function pairRoundRobin(tournament: Tournament, round: number): Pairing {
  const pairing = pair(tournament, { round });
  const needed = roundsToComplete(tournament);
  if (tournament.rounds !== null && needed > tournament.rounds) {
    printNote(
      `Warning: all the games need ${needed} rounds, and the file has ${tournament.rounds}. Give the number in record XXR or 142.`,
    );
  }
  const due = new Set(playersIn(tournament, round).map(({ number }) => number));
  const named = playerNamer(tournament);
  for (const player of pairing.boards.flatMap(({ white, black }) => [white, black])) {
    if (due.has(player)) continue;
    printNote(
      `Warning: ${named(player)} has a bye entered, but a round robin pairs everyone. Record that game as a forfeit.`,
    );
  }
  return pairing;
}

function pairSwiss(tournament: Tournament, rules: Rules, round: number): Pairing {
  if (tournament.rounds === null) {
    printNote(
      'Warning: the file gives no number of rounds (XXR), so this is not taken as the last.',
    );
  }
  if (tournament.players.some(({ outcomes }) => outcomes.some((it) => it?.kind === 'pending'))) {
    printNote('Warning: some games have no result. They count as adjourned, and so as draws.');
  }
  return pair(tournament, { rules, round });
}

/** `[white, black]` for each board, then the bye as `[player, 0]`. */
export function numberPairs({ boards, bye }: Pairing): number[][] {
  return [...boards.map(({ white, black }) => [white, black]), ...(bye ? [[bye, 0]] : [])];
}

/** JaVaFo's form has no room for the edition, which goes to standard error. */
export function formatJavafo(tournament: Tournament, paired: PairedRound): string {
  printNote(`Round ${paired.round}, ${basisPhrase(tournament, paired.rules)}.`);
  const pairs = numberPairs(paired);
  return `${[pairs.length, ...pairs.map((numbers) => numbers.join(' '))].join('\n')}\n`;
}
