import { BestMatchings } from '../../matching/best-matchings.ts';
import { type Candidate, candidateFrom, type Pair } from '../bracket.ts';
import { firstTransposition } from '../candidate-order.ts';
import type { Card } from '../card.ts';
import { clashes } from '../preference.ts';
import type { Bounds } from './bounds.ts';

/** The first transposition of the last players of a walk that meets the bounds, if any does. */
export function solveTail(
  s1: Card[],
  s2: Card[],
  bounds: Bounds,
  settled: Pair[],
): Candidate | null {
  const cards = [...s1, ...s2];
  const cheap = new Set(bounds.downfloaters);
  // If S2 is the larger, one more vertex takes its downfloater.
  const matchings = BestMatchings.of(2 * s2.length, (a, b) => {
    const [first, second] = [Math.min(a, b), Math.max(a, b)];
    const card = cards[first];
    if (second === cards.length)
      return first >= s1.length && cheap.has(card) && bounds.servesBelow(card);
    return first < s1.length && second >= s1.length && bounds.allowsPair(card, cards[second]);
  });
  if (!matchings) return null;
  for (const { strength, most } of bounds.clashes) {
    matchings.minimiseSum((a, b) =>
      Number(Math.max(a, b) < cards.length && clashes(cards[a], cards[b], strength)),
    );
    const pairs = [...settled, ...candidateFrom(cards, matchings.mate).pairs];
    if (pairs.filter(([a, b]) => clashes(a, b, strength)).length > most) return null;
  }
  firstTransposition(matchings, [...s1.keys()]);
  return candidateFrom(cards, matchings.mate);
}
