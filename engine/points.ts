import {
  type Adjustment,
  isRoundRobin,
  type Outcome,
  type Player,
  type PointSystem,
  type Tournament,
} from './tournament.ts';

export interface BasicPoints {
  win: number;
  draw: number;
  loss: number;
  /** The worth of the pairing-allocated bye: a win, unless given. */
  pairingBye?: number;
}

/**
 * The usual point system for the given results.
 * @example pointSystem({ win: 3, draw: 1, loss: 0 })
 */
export function pointSystem({ win, draw, loss, pairingBye = win }: BasicPoints): PointSystem {
  return {
    white: { win, draw, loss },
    black: { win, draw, loss },
    forfeitWin: win,
    forfeitLoss: 0,
    byes: { pairing: pairingBye, full: win, half: draw, zero: 0 },
    pending: draw,
  };
}

export const STANDARD_POINTS: PointSystem = pointSystem({ win: 1, draw: 0.5, loss: 0 });

/** In a round robin, the turn to sit out is worth nothing. */
const ROUND_ROBIN_POINTS = pointSystem({ win: 1, draw: 0.5, loss: 0, pairingBye: 0 });

export function usualPoints(tournament: Pick<Tournament, 'system'>): PointSystem {
  return isRoundRobin(tournament) ? ROUND_ROBIN_POINTS : STANDARD_POINTS;
}

/** Points as a whole number, so that sums and comparisons are exact. */
export function hundredths(points: number): number {
  return Math.round(points * 100);
}

/** What one round counts for in pairing. A round with nothing recorded was missed. */
export function pointsFor(outcome: Outcome | null | undefined, points: PointSystem): number {
  if (!outcome) return points.byes.zero;
  switch (outcome.kind) {
    case 'game':
      return points[outcome.colour][outcome.result];
    case 'pending':
      return points.pending;
    case 'forfeit':
      return outcome.won ? points.forfeitWin : points.forfeitLoss;
    case 'bye':
      return points.byes[outcome.bye];
  }
}

/** What one round counts for in the standings, where an unfinished game has earned nothing yet. */
export function pointsEarned(outcome: Outcome, points: PointSystem): number {
  return outcome.kind === 'pending' ? 0 : pointsFor(outcome, points);
}

/** The sum of the penalty and bonus points that count after the first `rounds` rounds. */
export function adjustmentAfter(
  { adjustments }: Pick<Player, 'adjustments'>,
  rounds: number,
): number {
  if (!adjustments) return 0;
  const counted = adjustments.filter(({ round }) => round <= rounds);
  return counted.reduce((total, { points }) => total + hundredths(points), 0) / 100;
}

/** The list with other points for one round. No points leave no entry. */
export function withAdjustment(
  adjustments: Adjustment[],
  { round, points }: Adjustment,
): Adjustment[] {
  const others = adjustments.filter((it) => it.round !== round);
  return points === 0 ? others : [...others, { round, points }].sort((a, b) => a.round - b.round);
}

/** The score that counts for pairing after the first `rounds` rounds, without virtual points. */
export function scoreAfter(player: Player, rounds: number, points: PointSystem): number {
  let total = hundredths(adjustmentAfter(player, rounds));
  for (let index = 0; index < rounds; index++) {
    total += hundredths(pointsFor(player.outcomes[index], points));
  }
  return total / 100;
}
