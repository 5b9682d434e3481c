import { virtualPoints } from '../../engine/acceleration.ts';
import { adjustmentAfter, hundredths, pointsFor } from '../../engine/points.ts';
import { recordedPairs } from '../../engine/rounds.ts';
import { systemOf } from '../../engine/systems.ts';
import { isRoundRobin, type Pairing, type Tournament } from '../../engine/vocabulary.ts';

/**
 * A file has no board numbers. This gives each round's boards in the order of the rules, and must
 * be asked for round 1 first, and then for each next one.
 *
 * A Swiss orders its boards by scores and pairing numbers alone. So each round is put to the engine
 * as a first round with a head start, which spares it going through all earlier rounds every time.
 */
export function boardOrderOf(tournament: Tournament): (round: number) => Pairing['boards'] {
  const { inBoardOrder } = systemOf(tournament);
  const earned = tournament.players.map(() => 0);
  return (round) => {
    const pairs = recordedPairs(tournament, round);
    if (isRoundRobin(tournament)) return inBoardOrder(tournament, pairs, { round }).boards;
    const virtual: Record<number, number[]> = {};
    const players = tournament.players.map((player, at) => {
      const points = earned[at] / 100 + adjustmentAfter(player, round - 1);
      earned[at] += hundredths(pointsFor(player.outcomes[round - 1], tournament.points));
      virtual[player.number] = [virtualPoints(tournament, player.number, round)];
      return { ...player, outcomes: [], adjustments: [{ round: 0, points }] };
    });
    const acceleration = { method: 'table', points: virtual } as const;
    const asFirst = { ...tournament, players, acceleration, forbidden: [] };
    return inBoardOrder(asFirst, pairs, { round: 1 }).boards;
  };
}
