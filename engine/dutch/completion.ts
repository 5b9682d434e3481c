import type { Joins } from '../matching/graph.ts';
import { LargestMatching } from '../matching/largest-matching.ts';
import { mayMeet } from './absolute-criteria.ts';
import { mayTakeBye, type Round } from './bracket.ts';
import type { Card } from './card.ts';

/**
 * Who may be paired with whom among `cards`. A vertex past the last card stands for the bye.
 * The first `movedDown` players never meet: had they been able to, they would have been paired.
 */
export function pairingGraph(cards: Card[], round: Round, movedDown = 0): Joins {
  return (a, b) => {
    if (a >= cards.length || b >= cards.length) return mayTakeBye(cards[Math.min(a, b)], round);
    return (a >= movedDown || b >= movedDown) && mayMeet(cards[a], cards[b]);
  };
}

/** The vertices that complete a round for this many players: they, and the bye if they are odd. */
export const seatsFor = (players: number): number => players + (players % 2);

/** An empty matching of these players and the bye, ready to grow. */
export function seating(cards: Card[], round: Round, movedDown = 0): LargestMatching {
  return new LargestMatching(seatsFor(cards.length), pairingGraph(cards, round, movedDown));
}

/** Whether all these players can be paired under the absolute criteria, with one bye at most. */
export function canComplete(cards: Card[], round: Round): boolean {
  return seating(cards, round).grow().unmatched().length === 0;
}
