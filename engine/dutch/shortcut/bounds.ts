import { mayMeet } from '../absolute-criteria.ts';
import { type Bracket, isMovedDown, playersOf } from '../bracket.ts';
import type { Card } from '../card.ts';
import { type Criterion, compareCosts } from '../criterion.ts';
import { ABSOLUTE, type Strength } from '../preference.ts';
import type { ColourLedger } from './colour-ledger.ts';

/**
 * What no candidate of a bracket can beat: every moved-down player paired, one resident left over
 * at most, and each cost as low as counting allows. A candidate that meets it is a best one.
 */
export interface Bounds {
  /** The most clashes of each strength that the bounds allow. */
  clashes: { strength: Strength; most: number }[];
  /** Whether a pair is legal, and costs no more than it must apart from colours. */
  allowsPair(higher: Card, lower: Card): boolean;
  /** The residents who would cost no more as the downfloater than one must. Empty if none is. */
  downfloaters: Card[];
  /** Whether such a resident also serves the players below as well as any could. Not cheap. */
  servesBelow(card: Card): boolean;
}

export function boundsOf(
  bracket: Bracket,
  ledger: ColourLedger,
  servesBelow: Bounds['servesBelow'],
): Bounds | null {
  const leftOver = playersOf(bracket).length % 2;
  const criteria = bracket.criteria.filter(
    (entry): entry is Criterion =>
      !('following' in entry) && entry.appliesTo?.(bracket, leftOver) !== false,
  );
  const best = leftOver ? bestDownfloater(bracket, criteria, ledger, servesBelow) : null;
  if (leftOver && !best) return null;

  const clashes = criteria.flatMap(({ countsClashes: strength }) =>
    strength ? [{ strength, most: ledger.least(strength, best) }] : [],
  );
  // Every edition bars or counts a clash of absolute preferences, before any other colour.
  clashes.push({ strength: ABSOLUTE, most: 0 });
  const falls = criteria.flatMap(({ downfloater }) => downfloater ?? []);
  const downfloaters = best
    ? bracket.residents.filter((card) =>
        falls.every((cost) => cost(card, bracket) === cost(best, bracket)),
      )
    : [];
  return { clashes, allowsPair: pairTest(bracket, criteria), downfloaters, servesBelow };
}

/** A resident whose moving down leaves the lowest bounds, among those who serve the rest best. */
function bestDownfloater(
  bracket: Bracket,
  criteria: Criterion[],
  ledger: ColourLedger,
  servesBelow: (card: Card) => boolean,
): Card | null {
  for (let untried = bracket.residents; untried.length > 0; ) {
    let best = untried;
    for (const { countsClashes, downfloater } of criteria) {
      if (countsClashes) best = cheapest(best, (card) => ledger.least(countsClashes, card));
      else if (downfloater) best = cheapest(best, (card) => downfloater(card, bracket));
    }
    const found = best.findLast(servesBelow);
    if (found) return found;
    const tried = new Set(best);
    untried = untried.filter((card) => !tried.has(card));
  }
  return null;
}

function cheapest(cards: Card[], cost: (card: Card) => number): Card[] {
  const costs = cards.map(cost);
  const least = Math.min(...costs);
  return cards.filter((_, index) => costs[index] === least);
}

function pairTest(bracket: Bracket, criteria: Criterion[]): Bounds['allowsPair'] {
  const measures = criteria.flatMap(({ pair, countsClashes }) =>
    pair && !countsClashes ? pair : [],
  );
  const costs = (higher: Card, lower: Card): number[] =>
    measures.map((cost) => cost(higher, lower, bracket));
  const leastCosts = new Map<Card, number[]>();
  for (const card of bracket.movedDown) {
    let opponents = bracket.residents.filter((resident) => mayMeet(card, resident));
    for (const cost of measures)
      opponents = cheapest(opponents, (lower) => cost(card, lower, bracket));
    if (opponents.length > 0) leastCosts.set(card, costs(card, opponents[0]));
  }
  return (higher, lower) => {
    if (!mayMeet(higher, lower)) return false;
    if (!isMovedDown(higher, bracket))
      return measures.every((cost) => cost(higher, lower, bracket) === 0);
    return compareCosts(costs(higher, lower), leastCosts.get(higher) ?? []) === 0;
  };
}
