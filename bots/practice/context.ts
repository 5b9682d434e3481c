/** What every step of a practice tournament works with. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, type Rules } from '../../shared/index.ts';
import type { Connection } from './connection.ts';
import type { Random } from './random.ts';

export interface PracticeTournament {
  id: string;
  arbiterToken: string;
}

export interface PracticeOptions {
  /** The server, or several nodes of it, which are asked in turn. */
  url: string | string[];
  adminToken: string;
  name?: string;
  players: number;
  rounds: number;
  rules?: Rules;
  /** The same seed gives the same players and results. */
  seed?: string | number;
  /** How many seconds a round takes. By default there is no waiting. */
  pace?: number;
  /** On how many of the top boards the moves are played and sent. By default on none. */
  liveBoards?: number;
  signal?: AbortSignal;
  onCreated?(tournament: PracticeTournament): void;
  onRound?(round: number): void;
}

export interface Context extends PracticeOptions {
  id: string;
  pace: number;
  request: Connection;
  random: Random;
}

/** The time for entries, and the break between rounds, as a share of a round. */
export const BREAK_SHARE = 0.3;

export function isConflict(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status === 409;
}

export async function sleepUntil(time: number, signal: AbortSignal | undefined): Promise<void> {
  if (time > Date.now()) await sleep(time - Date.now(), undefined, { signal });
}
