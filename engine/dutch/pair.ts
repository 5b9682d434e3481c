import type { Pairing, Tournament } from '../tournament.ts';
import { sortBoards } from './board-order.ts';
import type { Pair } from './bracket.ts';
import { type Card, cardsFor } from './card.ts';
import { type Allocation, colourAllocator } from './colour-allocation.ts';
import { deadEnd } from './dead-end.ts';
import { type BracketSolver, pairBracket } from './pair-bracket.ts';
import { openRound, type PairedBracket, pairBrackets } from './pair-round.ts';
import { type Request, type RoundOptions, requestFor } from './request.ts';

/**
 * Pairs a round by FIDE's Dutch system.
 * @throws NoLegalPairingError if every way to pair it breaks an absolute criterion.
 * @example const { boards, bye } = pair(tournament, { rules: '2012' });
 */
export function pair(tournament: Tournament, options: RoundOptions = {}): Pairing {
  return pairingOf(workOut(tournament, requestFor(tournament, options)));
}

/** A round with the steps that led to it. */
export interface Working {
  cards: Card[];
  brackets: PairedBracket[];
  allocate(pair: Pair): Allocation;
}

export function workOut(
  tournament: Tournament,
  request: Request,
  solve: BracketSolver = pairBracket,
): Working {
  const cards = cardsFor(tournament, request.edition, request.round);
  const round = openRound(cards, request.edition, request.round);
  if (!round) throw deadEnd(tournament, request, cards);
  const brackets = pairBrackets(cards, round, solve);
  return { cards, brackets, allocate: colourAllocator(tournament, round, cards) };
}

export function pairingOf({ brackets, allocate }: Working): Pairing {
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
