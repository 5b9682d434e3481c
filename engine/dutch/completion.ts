import type { HasEdge } from '../matching/graph.ts';
import { LargestMatching } from '../matching/largest-matching.ts';
import { mayMeet } from './absolute-criteria.ts';
import { mayTakeBye, type Round } from './bracket.ts';
import type { Participant } from './participant.ts';

/**
 * Who may be paired with whom among `players`. A vertex past the last of them stands for the bye.
 * The first `movedDown` players never meet: had they been able to, they would have been paired.
 */
export function pairingGraph(players: Participant[], round: Round, movedDown = 0): HasEdge {
  return (a, b) => {
    if (a >= players.length || b >= players.length)
      return mayTakeBye(players[Math.min(a, b)], round);
    return (a >= movedDown || b >= movedDown) && mayMeet(players[a], players[b]);
  };
}

/** The vertices that complete a round for this many players: they, and the bye if they are odd. */
export const verticesFor = (count: number): number => count + (count % 2);

/** An empty matching of these players and the bye, ready to grow. */
export function emptyMatching(
  players: Participant[],
  round: Round,
  movedDown = 0,
): LargestMatching {
  return new LargestMatching(verticesFor(players.length), pairingGraph(players, round, movedDown));
}

/** Whether all these players can be paired under the absolute criteria, with one bye at most. */
export function canComplete(players: Participant[], round: Round): boolean {
  return emptyMatching(players, round).grow().unmatched().length === 0;
}
