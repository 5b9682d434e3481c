/**
 * Pairs a big bracket in about linear time, where the exact solver would take cubic time.
 *
 * A player has met only a few of the others, so nearly any two players of a big bracket may meet,
 * and its best candidate is nearly always as good as if nobody had met anybody.
 *
 * 1. `bounds.ts` works out how good that is, by counting players (`colour-counts.ts`).
 * 2. `greedy.ts` gives each player of S1 the first opponent who keeps those bounds in reach.
 * 3. If that gets stuck, `tail.ts` pairs the last players again, exactly.
 *
 * No candidate can beat the bounds, and every earlier one is illegal or misses them. So a candidate
 * found here is the one that the rules choose, and only the speed depends on finding one.
 */
import type { Bracket, Candidate } from '../bracket.ts';
import {
  areProvenBest,
  compareLookAhead,
  estimateBelow,
  lookAheadCosts,
  unconstrained,
} from '../look-ahead.ts';
import type { Participant } from '../participant.ts';
import { pairWithinBounds } from './greedy.ts';

/** The candidate that the rules choose, or null if the exact solver has to find it. */
export function byShortcut(bracket: Bracket): Candidate | null {
  if (!isRegular(bracket)) return null;
  // Trying a downfloater on the lower brackets takes a matching, and most would pass. So the first
  // attempt assumes that all do, and only the one that it picks is tried.
  const optimistic = pairWithinBounds(bracket, () => true);
  if (!optimistic) return null;
  const [downfloater] = optimistic.downfloaters;
  if (!downfloater) return estimateBelow(bracket, []).completion === 'none' ? null : optimistic;
  if (areProvenBest(bracket, [downfloater])) return optimistic;

  // The second attempt accepts only a downfloater who does as well below as any player could.
  const bestPossible = lookAheadCosts(bracket, [unconstrained(downfloater)]);
  if (!bestPossible) return null;
  const known = new Map<Participant, boolean>();
  return pairWithinBounds(bracket, (player) => {
    if (!known.has(player)) {
      const costs = lookAheadCosts(bracket, [player]);
      known.set(player, costs !== null && compareLookAhead(costs, bestPossible) === 0);
    }
    return known.get(player) === true;
  });
}

/**
 * Whether the bracket has the form that the bounds assume: residents of one score, one of them for
 * each moved-down player, and subgroups from which the edition leaves nobody out.
 */
function isRegular(bracket: Bracket): boolean {
  const { movedDown, residents, score, lowestScore, round } = bracket;
  if (lowestScore < score || movedDown.length > residents.length) return false;
  const { pairedFirst, remainder } = round.edition.subgroups(bracket);
  return pairedFirst.length === movedDown.length && remainder.length === residents.length;
}
