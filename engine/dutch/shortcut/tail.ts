import { BestMatchings } from '../../matching/best-matchings.ts';
import { type Candidate, candidateFrom, type Pair } from '../bracket.ts';
import { firstTransposition } from '../candidate-order.ts';
import type { Participant } from '../participant.ts';
import { clashes } from '../preference.ts';
import type { Bounds } from './bounds.ts';

/**
 * The first transposition of what is left of S1 and S2 that meets the bounds together with the
 * pairs that are `fixed`, or null if none does.
 */
export function solveTail(
  s1: Participant[],
  s2: Participant[],
  bounds: Bounds,
  fixed: Pair[],
): Candidate | null {
  const players = [...s1, ...s2];
  const mayMoveDown = new Set(bounds.downfloaters);
  // The vertices are S1, then S2, then one more that takes the downfloater if S2 is the larger.
  // Only what the bounds allow is an edge, so that the colours alone are left to check.
  const matchings = BestMatchings.of(2 * s2.length, (a, b) => {
    const [first, second] = [Math.min(a, b), Math.max(a, b)];
    const player = players[first];
    if (second === players.length) {
      return first >= s1.length && mayMoveDown.has(player) && bounds.suitsLowerBrackets(player);
    }
    return first < s1.length && second >= s1.length && bounds.allowsPair(player, players[second]);
  });
  if (!matchings) return null;
  // No matching can have fewer clashes than a bound, so those with the fewest meet it, or none does.
  for (const { strength, most } of bounds.clashes) {
    matchings.minimiseSum((a, b) =>
      Number(Math.max(a, b) < players.length && clashes(players[a], players[b], strength)),
    );
    const pairs = [...fixed, ...candidateFrom(players, matchings.mate).pairs];
    if (pairs.filter((pair) => clashes(pair[0], pair[1], strength)).length > most) return null;
  }
  firstTransposition(matchings, [...s1.keys()]);
  return candidateFrom(players, matchings.mate);
}
