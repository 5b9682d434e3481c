/** Online play: the sites, and what follows from a clock. */
import type { Play } from './types.ts';

export const SITE_NAMES: Record<Play['site'], string> = {
  lichess: 'Lichess',
  'chess.com': 'Chess.com',
};

/** The starting times that Lichess offers, apart from whole minutes. */
export const PART_MINUTES = [0.25, 0.5, 0.75, 1.5];
export const MAX_CLOCK = { minutes: 180, increment: 60 };

export const SPEEDS = ['ultraBullet', 'bullet', 'blitz', 'rapid', 'classical'] as const;
export type Speed = (typeof SPEEDS)[number];

type Clock = Pick<Play, 'minutes' | 'increment'>;

/** In seconds for 40 moves, from which each speed after the first begins. */
const SPEED_STARTS = [30, 180, 480, 1500];
const MOVES_IN_A_ROUND = 60;
const MINUTES_TO_BEGIN = 5;

/** Such as `10+5`. */
export function formatClock({ minutes, increment }: Clock): string {
  return `${minutes}+${increment}`;
}

/** Which of a Lichess account's ratings belongs to a clock. */
export function speedOf({ minutes, increment }: Clock): Speed {
  const seconds = minutes * 60 + 40 * increment;
  return SPEEDS[SPEED_STARTS.filter((start) => seconds >= start).length];
}

/** Time to begin, and for both players to use up their clocks in a game of 60 moves. */
export function roundSecondsFor({ minutes, increment }: Clock): number {
  const game = 2 * (minutes + (MOVES_IN_A_ROUND * increment) / 60);
  return (Math.ceil(game) + MINUTES_TO_BEGIN) * 60;
}
