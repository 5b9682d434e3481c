import { BestMatchings } from '../matching/best-matchings.ts';
import type { Cost, HasEdge } from '../matching/graph.ts';
import { LargestMatching } from '../matching/largest-matching.ts';
import { type Bracket, candidateFrom, followingBracket, playersOf } from './bracket.ts';
import { pairingGraph, verticesFor } from './completion.ts';
import type { Measure } from './criterion.ts';
import type { Participant } from './participant.ts';

/**
 * The exact solver: every best candidate of a bracket, as matchings whose first vertices are the
 * bracket's players. The window also holds `depth` scoregroups below. Whoever it leaves over is
 * assumed to find an opponent further down, unless it reaches the bottom of a round to complete.
 */
export function bestCandidates(bracket: Bracket, depth: number): BestMatchings {
  const players = playersOf(bracket);
  const groups = [players, ...bracket.below.slice(0, depth)];
  const participants = groups.flat();
  const matchings = openWindow(bracket, groups, participants);
  for (const entry of bracket.criteria) {
    if (!('following' in entry)) {
      const { length } = candidateFrom(players, matchings.mate).downfloaters;
      if (entry.appliesTo?.(bracket, length) === false) continue;
      narrow(matchings, entry, edgeCost(entry, bracket, participants, 0, players.length));
    } else if (depth > 0) {
      const following = followingBracket(bracket, []);
      const end = players.length + following.residents.length;
      for (const measure of entry.following) {
        narrow(matchings, measure, edgeCost(measure, following, participants, players.length, end));
      }
    }
  }
  return matchings;
}

function openWindow(
  bracket: Bracket,
  groups: Participant[][],
  participants: Participant[],
): BestMatchings {
  const { round, movedDown, mustComplete, below } = bracket;
  const mayPair = pairingGraph(participants, round, movedDown.length);
  let size = verticesFor(participants.length);
  let hasEdge: HasEdge = mayPair;
  if (!mustComplete || groups.length <= below.length) {
    // Each further vertex is a way out of the window, and there are enough for any best candidate.
    const leftOver = groups.map((group, index) => {
      const graph = pairingGraph(group, round, index === 0 ? movedDown.length : 0);
      return new LargestMatching(group.length, graph).grow().unmatched();
    });
    size = participants.length + leftOver.flat().length;
    hasEdge = (a, b) => a >= participants.length || b >= participants.length || mayPair(a, b);
  }
  const matchings = BestMatchings.of(size, hasEdge);
  if (!matchings) throw new Error('A bracket was opened that cannot complete the round.');
  return matchings;
}

/**
 * What an edge costs the bracket made of the vertices before `end`. An edge that leaves them
 * makes a downfloater, and one among the vertices before `start` was paired a bracket earlier.
 */
function edgeCost(
  measure: Measure,
  bracket: Bracket,
  participants: Participant[],
  start: number,
  end: number,
): Cost {
  const { pair, downfloater } = measure;
  const downfloaterCosts = participants
    .slice(0, end)
    .map((participant) => downfloater?.(participant, bracket) ?? 0);
  return (a, b) => {
    const higher = Math.min(a, b);
    const lower = Math.max(a, b);
    if (higher >= end || lower < start) return 0;
    if (lower >= end) return downfloaterCosts[higher];
    return pair ? pair(participants[higher], participants[lower], bracket) : 0;
  };
}

function narrow(matchings: BestMatchings, measure: Measure, cost: Cost): void {
  if (measure.asList) matchings.minimiseList(cost);
  else matchings.minimiseSum(cost);
}
