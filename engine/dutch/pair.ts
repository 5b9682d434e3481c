import type { Pairing, Tournament } from '../tournament.ts';
import { sortBoards } from './board-order.ts';
import type { Pair } from './bracket.ts';
import { type Allocation, colourAllocator } from './colour-allocation.ts';
import { deadEnd } from './dead-end.ts';
import { type ResolvedOptions, type RoundOptions, resolveOptions } from './options.ts';
import { type BracketSolver, pairBracket } from './pair-bracket.ts';
import { type PairedBracket, pairBrackets, prepareRound } from './pair-round.ts';
import { type Participant, participantsIn } from './participant.ts';

/**
 * Pairs a round by FIDE's Dutch system.
 * @throws NoLegalPairingError if every way to pair it breaks an absolute criterion.
 */
export function pair(tournament: Tournament, options: RoundOptions = {}): Pairing {
  return pairingOf(solveRound(tournament, resolveOptions(tournament, options)));
}

/** A round with the steps that led to it. */
export interface SolvedRound {
  players: Participant[];
  brackets: PairedBracket[];
  allocate(pair: Pair): Allocation;
}

export function solveRound(
  tournament: Tournament,
  resolved: ResolvedOptions,
  solve: BracketSolver = pairBracket,
): SolvedRound {
  const players = participantsIn(tournament, resolved.edition, resolved.round);
  const round = prepareRound(players, resolved.edition, resolved.round);
  if (!round) throw deadEnd(tournament, resolved, players);
  const brackets = pairBrackets(players, round, solve);
  return { players, brackets, allocate: colourAllocator(tournament, round, players) };
}

export function pairingOf({ brackets, allocate }: SolvedRound): Pairing {
  const pairs = sortBoards(
    brackets.flatMap((bracket) => bracket.pairs),
    (pair) => pair,
  );
  const boards = pairs.map((pair) => {
    const [white, black] = allocate(pair).colour === 'white' ? pair : pair.toReversed();
    return { white: white.number, black: black.number };
  });
  return { boards, bye: brackets.at(-1)?.downfloaters[0]?.number ?? null };
}
