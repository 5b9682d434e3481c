/** What the parts of the bot share. */
import type { Api, WantedGame, Work } from '../../shared/index.ts';
import type { Clock } from './clock.ts';

export type Logger = Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;
export type Tournament = Work['tournaments'][number];
export type LinkedGame = WantedGame & { link: string };

export interface Context {
  /** Upfloat's public API. */
  server: Api;
  /** This bot's name, under which it holds the turn. */
  runner: string;
  clock: Clock;
  logger: Logger;
  /** Says that there may be something new to do. */
  wake(): void;
}

export function linkedGames({ games }: Tournament): LinkedGame[] {
  return games.filter((game): game is LinkedGame => game.link !== null);
}

export function keepOnly<Key>(map: Map<Key, unknown>, keys: Iterable<Key>): void {
  const kept = new Set(keys);
  for (const key of map.keys()) if (!kept.has(key)) map.delete(key);
}
