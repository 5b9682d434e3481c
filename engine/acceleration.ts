import type { Tournament } from './tournament.ts';

/** Baku 1.2: group A is the first half of the players, rounded up to an even number. */
export function bakuGroupSize(players: number): number {
  return 2 * Math.ceil(players / 4);
}

/** The virtual points that a player holds while `round` is paired. */
export function virtualPoints(tournament: Tournament, player: number, round: number): number {
  const { acceleration, players, points, rounds } = tournament;
  if (!acceleration) return 0;
  if (acceleration.method === 'table') return acceleration.points[player]?.[round - 1] ?? 0;
  if (player > (acceleration.lastInGroupA ?? bakuGroupSize(players.length))) return 0;
  // Baku 1.4: a win for half of the accelerated rounds, half a win for the rest of them.
  const accelerated = Math.ceil((rounds ?? 0) / 2);
  if (round > accelerated) return 0;
  return round <= Math.ceil(accelerated / 2) ? points.white.win : points.white.win / 2;
}
