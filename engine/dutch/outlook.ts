import { LargestMatching } from '../matching/largest-matching.ts';
import { type Bracket, candidateFrom, followingBracket, looksAhead, playersOf } from './bracket.ts';
import type { Card } from './card.ts';
import { canComplete, pairingGraph, seating } from './completion.ts';
import { compareCosts, costsOf } from './criterion.ts';
import { NO_PREFERENCE } from './preference.ts';
import { bestCandidates } from './window.ts';

/** The costs of the best that the following bracket can do, a list for each criterion. */
export type Outlook = number[][];

interface Glance {
  /** The outlook if everyone further down can be paired, whoever moves on. */
  hope: Outlook;
  /** How the first completion of the round that was found compares with it. */
  completion: 'as-hoped' | 'worse' | 'none';
}

/** A quick look at what downfloaters leave for the players below: it counts, and never weighs. */
export function glanceBelow(bracket: Bracket, downfloaters: Card[]): Glance {
  const { round, mustComplete, below } = bracket;
  if (!looksAhead(bracket)) {
    const completes = !mustComplete || canComplete(downfloaters.concat(...below), round);
    return { hope: [], completion: completes ? 'as-hoped' : 'none' };
  }
  const following = followingBracket(bracket, downfloaters);
  const players = playersOf(following);
  // Matching the moved-down players first, from the highest, leaves the fewest and lowest over.
  const graph = pairingGraph(players, round, downfloaters.length);
  const { mate } = new LargestMatching(players.length, graph).grow(downfloaters.length);
  const hope = costsIn(following, mate);
  if (!mustComplete) return { hope, completion: 'as-hoped' };

  const everyone = seating(downfloaters.concat(...below), round, downfloaters.length);
  everyone.mate.set(mate);
  if (everyone.grow().unmatched().length > 0) return { hope, completion: 'none' };
  const isAsHoped = compareOutlooks(costsIn(following, everyone.mate), hope) === 0;
  return { hope, completion: isAsHoped ? 'as-hoped' : 'worse' };
}

/** The exact outlook of these downfloaters. Null if they prevent a completion that is required. */
export function outlookOf(bracket: Bracket, downfloaters: Card[]): Outlook | null {
  const { hope, completion } = glanceBelow(bracket, downfloaters);
  if (completion !== 'worse') return completion === 'none' ? null : hope;
  const following = followingBracket(bracket, downfloaters);
  return costsIn(following, bestCandidates(following, following.below.length).mate);
}

function costsIn(bracket: Bracket, mate: Int32Array): Outlook {
  const candidate = candidateFrom(playersOf(bracket), mate);
  return bracket.criteria.map((entry) =>
    'following' in entry ? [] : costsOf(entry, candidate, bracket),
  );
}

export function compareOutlooks(a: Outlook, b: Outlook): number {
  return a.map((costs, index) => compareCosts(costs, b[index])).find(Boolean) ?? 0;
}

/** A player of the same score who could meet anyone: no real one has a better outlook. */
export function unhindered(card: Card): Card {
  return {
    ...card,
    number: 0,
    strength: NO_PREFERENCE,
    opponents: [],
    forbiddenGroups: [],
    mayHaveBye: true,
  };
}

/** Whether a glance shows that no downfloaters of the same scores could do better than these. */
export function arePlainlyIdeal(bracket: Bracket, downfloaters: Card[]): boolean {
  const { hope, completion } = glanceBelow(bracket, downfloaters);
  if (completion !== 'as-hoped') return false;
  if (downfloaters.length === 0) return true;
  const ideal = glanceBelow({ ...bracket, mustComplete: false }, downfloaters.map(unhindered));
  return compareOutlooks(hope, ideal.hope) === 0;
}
