import { LargestMatching } from '../matching/largest-matching.ts';
import { type Bracket, candidateFrom, followingBracket, looksAhead, playersOf } from './bracket.ts';
import type { Card } from './card.ts';
import { canComplete, pairingGraph, seating } from './completion.ts';
import { compareCosts, costsOf } from './criterion.ts';
import { NO_PREFERENCE } from './preference.ts';
import { bestCandidates } from './window.ts';

/** The costs of the best that the following bracket can do, a list for each criterion. */
export type Outlook = number[][];

/** What these downfloaters leave for the players below. Null if they bar a round to complete. */
export function outlookOf(bracket: Bracket, downfloaters: Card[]): Outlook | null {
  const { round, mustComplete, below } = bracket;
  if (!looksAhead(bracket)) {
    return !mustComplete || canComplete(downfloaters.concat(...below), round) ? [] : null;
  }
  const following = followingBracket(bracket, downfloaters);
  const players = playersOf(following);
  const costsFrom = (mate: Int32Array): Outlook => {
    const candidate = candidateFrom(players, mate);
    return following.criteria.map((entry) =>
      'following' in entry ? [] : costsOf(entry, candidate, following),
    );
  };

  // Matching the moved-down players first, from the highest, leaves the fewest and lowest over.
  const graph = pairingGraph(players, round, downfloaters.length);
  const { mate } = new LargestMatching(players.length, graph).grow(downfloaters.length);
  const hope = costsFrom(mate);
  if (!mustComplete) return hope;

  const completion = seating(downfloaters.concat(...below), round, downfloaters.length);
  completion.mate.set(mate);
  if (completion.grow().unmatched().length > 0) return null;
  if (compareOutlooks(costsFrom(completion.mate), hope) === 0) return hope;
  return costsFrom(bestCandidates(following, following.below.length).mate);
}

export function compareOutlooks(a: Outlook, b: Outlook): number {
  return a.map((costs, index) => compareCosts(costs, b[index])).find(Boolean) ?? 0;
}

/** The outlook of downfloaters with these scores who could meet anyone: none can be better. */
export function idealOutlook(bracket: Bracket, downfloaters: Card[]): Outlook | null {
  const unhindered = (card: Card): Card => ({
    ...card,
    number: 0,
    strength: NO_PREFERENCE,
    opponents: [],
    forbiddenGroups: [],
    mayHaveBye: true,
  });
  return outlookOf(bracket, downfloaters.map(unhindered));
}

/** Whether these downfloaters complete the round and do as well for the next bracket as `goal`. */
export function attains(bracket: Bracket, downfloaters: Card[], goal: Outlook | null): boolean {
  const outlook = goal && outlookOf(bracket, downfloaters);
  return !!goal && !!outlook && compareOutlooks(outlook, goal) === 0;
}
