import type { Result } from '../../shared/index.ts';
import { playGame } from './played-game.ts';
import type { Random } from './random.ts';

/** A game on a simulated electronic board. */
export interface LiveBoard {
  result: Result;
  /** Its PGN as it stands that many seconds into the round. */
  pgnAt(seconds: number): string;
}

export interface Pairing {
  tags: Record<string, string>;
  likely: Result;
  /** How long the game takes. */
  seconds: number;
}

const PLIES = { least: 30, most: 70, aSecond: 2 };
const LEAST_CLOCK_SECONDS = 180;

export async function liveBoard(
  { tags, likely, seconds }: Pairing,
  random: Random,
): Promise<LiveBoard> {
  const plies = Math.min(Math.max(seconds * PLIES.aSecond, PLIES.least), PLIES.most);
  const { moves, result } = await playGame(likely, plies, random);
  const thoughts = moves.map((_, ply) => 0.3 + random('thought', ply));
  // The last position stands for a moment before the result.
  const scale = seconds / thoughts.reduce((sum, it) => sum + it, 1);
  const clocks = [0, 1].map(() => Math.max(LEAST_CLOCK_SECONDS, Math.ceil(seconds / 60) * 60));
  let elapsed = 0;
  const played = moves.map((move, ply) => {
    elapsed += thoughts[ply] * scale;
    clocks[ply % 2] -= thoughts[ply] * scale;
    const clock = new Date(clocks[ply % 2] * 1000).toISOString().slice(11, 21);
    const number = ply % 2 === 0 ? `${ply / 2 + 1}. ` : '';
    return { at: elapsed, text: `${number}${move} {[%clk ${clock}]}` };
  });
  return {
    result,
    pgnAt(now) {
      const mark = now >= seconds ? result : '*';
      const header = Object.entries({ ...tags, Result: mark }).map(
        ([name, value]) => `[${name} "${value.replace(/["\\]/g, '\\$&')}"]\n`,
      );
      const words = played.filter(({ at }) => at <= now).map(({ text }) => text);
      return `${header.join('')}\n${[...words, mark].join(' ')}\n\n`;
    },
  };
}
