import { mayMeet } from '../absolute-criteria.ts';
import { type Bracket, isMovedDown, playersOf } from '../bracket.ts';
import { type Criterion, compareCosts } from '../criterion.ts';
import type { Participant } from '../participant.ts';
import { ABSOLUTE, type Strength } from '../preference.ts';
import type { ColourCounts } from './colour-counts.ts';

/**
 * What no candidate of a bracket can beat: every moved-down player paired, one resident left over
 * at most, and each cost as low as counting allows. A candidate that meets it is a best one.
 */
export interface Bounds {
  /** The most clashes of each strength that the bounds allow, in the order of the criteria. */
  clashes: { strength: Strength; most: number }[];
  /** Whether a pair is legal, and costs no more than it must apart from colours. */
  allowsPair(higher: Participant, lower: Participant): boolean;
  /** The residents who cost no more as the downfloater than one must. Empty in an even bracket. */
  downfloaters: Participant[];
  /** Whether such a resident also does as well in the lower brackets as any could. It is slow. */
  suitsLowerBrackets(player: Participant): boolean;
}

/** Null if the bracket is odd and no resident suits the lower brackets. */
export function boundsOf(
  bracket: Bracket,
  counts: ColourCounts,
  suitsLowerBrackets: Bounds['suitsLowerBrackets'],
): Bounds | null {
  const leftOver = playersOf(bracket).length % 2;
  // The look-ahead has no bound here: `suitsLowerBrackets` answers for it.
  const criteria = bracket.criteria.filter(
    (entry): entry is Criterion =>
      !('following' in entry) && entry.appliesTo?.(bracket, leftOver) !== false,
  );
  const best = leftOver ? bestDownfloater(bracket, criteria, counts, suitsLowerBrackets) : null;
  if (leftOver && !best) return null;

  // One best downfloater sets the bounds. Any other who keeps to them is as good.
  const clashes = criteria.flatMap(({ countsClashes: strength }) =>
    strength ? [{ strength, most: counts.fewestClashes(strength, best) }] : [],
  );
  // Every edition bars or counts a clash of absolute preferences, before any other colour.
  clashes.push({ strength: ABSOLUTE, most: 0 });
  const downfloaterCosts = criteria.flatMap(({ downfloater }) => downfloater ?? []);
  const downfloaters = best
    ? bracket.residents.filter((player) =>
        downfloaterCosts.every((cost) => cost(player, bracket) === cost(best, bracket)),
      )
    : [];
  return { clashes, allowsPair: pairTest(bracket, criteria), downfloaters, suitsLowerBrackets };
}

/**
 * A resident whose moving down leaves the lowest bounds, among those who suit the lower brackets.
 * That test is slow, so the criteria pick the cheapest residents first, and only those are tested.
 * If all of them fail, the cheapest of the others are next.
 */
function bestDownfloater(
  bracket: Bracket,
  criteria: Criterion[],
  counts: ColourCounts,
  suitsLowerBrackets: (player: Participant) => boolean,
): Participant | null {
  for (let untried = bracket.residents; untried.length > 0; ) {
    let best = untried;
    for (const { countsClashes, downfloater } of criteria) {
      if (countsClashes)
        best = cheapest(best, (player) => counts.fewestClashes(countsClashes, player));
      else if (downfloater) best = cheapest(best, (player) => downfloater(player, bracket));
    }
    const found = best.findLast(suitsLowerBrackets);
    if (found) return found;
    const tried = new Set(best);
    untried = untried.filter((player) => !tried.has(player));
  }
  return null;
}

/** The players who share the lowest cost. */
function cheapest(players: Participant[], cost: (player: Participant) => number): Participant[] {
  const costs = players.map(cost);
  const least = Math.min(...costs);
  return players.filter((_, index) => costs[index] === least);
}

/**
 * Two residents have one score, so their pair should cost nothing but its colours. A moved-down
 * player's pair may cost what it would with the cheapest of that player's legal opponents.
 */
function pairTest(bracket: Bracket, criteria: Criterion[]): Bounds['allowsPair'] {
  const measures = criteria.flatMap(({ pair, countsClashes }) =>
    pair && !countsClashes ? pair : [],
  );
  const costs = (higher: Participant, lower: Participant): number[] =>
    measures.map((cost) => cost(higher, lower, bracket));
  const leastCosts = new Map<Participant, number[]>();
  for (const player of bracket.movedDown) {
    let opponents = bracket.residents.filter((resident) => mayMeet(player, resident));
    for (const cost of measures)
      opponents = cheapest(opponents, (lower) => cost(player, lower, bracket));
    if (opponents.length > 0) leastCosts.set(player, costs(player, opponents[0]));
  }
  return (higher, lower) => {
    if (!mayMeet(higher, lower)) return false;
    if (!isMovedDown(higher, bracket))
      return measures.every((cost) => cost(higher, lower, bracket) === 0);
    return compareCosts(costs(higher, lower), leastCosts.get(higher) ?? []) === 0;
  };
}
