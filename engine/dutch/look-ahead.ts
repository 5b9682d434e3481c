/** What a bracket's downfloaters mean for the next bracket, and for completing the round. */
import { LargestMatching } from '../matching/largest-matching.ts';
import { type Bracket, candidateFrom, followingBracket, looksAhead, playersOf } from './bracket.ts';
import { canComplete, emptyMatching, pairingGraph } from './completion.ts';
import { compareCosts, costsOf } from './criterion.ts';
import type { Participant } from './participant.ts';
import { NO_PREFERENCE } from './preference.ts';
import { bestCandidates } from './window.ts';

/** The costs of the best that the following bracket can do, a list for each criterion. */
export type LookAheadCosts = number[][];

interface Estimate {
  /** The costs if everyone further down can be paired, whoever moves on. */
  lowerBound: LookAheadCosts;
  /** How the first completion of the round that was found compares with it. */
  completion: 'at-bound' | 'worse' | 'none';
}

/** What downfloaters leave for the players below. It is quick, since its matchings have no costs. */
export function estimateBelow(bracket: Bracket, downfloaters: Participant[]): Estimate {
  const { round, mustComplete, below } = bracket;
  if (!looksAhead(bracket)) {
    const completes = !mustComplete || canComplete(downfloaters.concat(...below), round);
    return { lowerBound: [], completion: completes ? 'at-bound' : 'none' };
  }
  const following = followingBracket(bracket, downfloaters);
  const players = playersOf(following);
  // Matching the moved-down players first, from the highest, leaves the fewest and lowest over.
  const graph = pairingGraph(players, round, downfloaters.length);
  const { mate } = new LargestMatching(players.length, graph).grow(downfloaters.length);
  const lowerBound = costsIn(following, mate);
  if (!mustComplete) return { lowerBound, completion: 'at-bound' };

  const everyone = emptyMatching(downfloaters.concat(...below), round, downfloaters.length);
  everyone.mate.set(mate);
  if (everyone.grow().unmatched().length > 0) return { lowerBound, completion: 'none' };
  const isAtBound = compareLookAhead(costsIn(following, everyone.mate), lowerBound) === 0;
  return { lowerBound, completion: isAtBound ? 'at-bound' : 'worse' };
}

/** The exact costs for these downfloaters. Null if they prevent a completion that is required. */
export function lookAheadCosts(
  bracket: Bracket,
  downfloaters: Participant[],
): LookAheadCosts | null {
  const { lowerBound, completion } = estimateBelow(bracket, downfloaters);
  if (completion !== 'worse') return completion === 'none' ? null : lowerBound;
  const following = followingBracket(bracket, downfloaters);
  return costsIn(following, bestCandidates(following, following.below.length).mate);
}

function costsIn(bracket: Bracket, mate: Int32Array): LookAheadCosts {
  const candidate = candidateFrom(playersOf(bracket), mate);
  return bracket.criteria.map((entry) =>
    'following' in entry ? [] : costsOf(entry, candidate, bracket),
  );
}

export function compareLookAhead(a: LookAheadCosts, b: LookAheadCosts): number {
  return a.map((costs, index) => compareCosts(costs, b[index])).find(Boolean) ?? 0;
}

/** A player of the same score who could meet anyone: no real one has lower costs below. */
export function unconstrained(player: Participant): Participant {
  return {
    ...player,
    number: 0,
    strength: NO_PREFERENCE,
    opponents: [],
    forbiddenGroups: [],
    mayHaveBye: true,
  };
}

/** Whether the estimate shows that no downfloaters of the same scores could do better than these. */
export function areProvenBest(bracket: Bracket, downfloaters: Participant[]): boolean {
  const { lowerBound, completion } = estimateBelow(bracket, downfloaters);
  if (completion !== 'at-bound') return false;
  if (downfloaters.length === 0) return true;
  const bestPossible = estimateBelow(
    { ...bracket, mustComplete: false },
    downfloaters.map(unconstrained),
  );
  return compareLookAhead(lowerBound, bestPossible.lowerBound) === 0;
}
