/** Simulated players, and their arbiter, who run a whole tournament through the public API. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  ApiError,
  isOver,
  openBoards,
  type Round,
  type Rules,
  type Snapshot,
} from '../../shared/index.ts';
import { type Connection, connect } from './connection.ts';
import { entrant, MAX_ENTRANTS } from './entrants.ts';
import { resultOf } from './game.ts';
import { type Random, seededRandom } from './random.ts';

export { MAX_ENTRANTS };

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
  signal?: AbortSignal;
  onCreated?(tournament: PracticeTournament): void;
  onRound?(round: number): void;
}

interface Context extends PracticeOptions {
  id: string;
  pace: number;
  request: Connection;
  random: Random;
}

/** The time for entries, and the break between rounds, as a share of a round. */
const BREAK_SHARE = 0.3;
/** How often in a row a round may be refused, as when someone at the desk is in the way. */
const MAX_CONFLICTS = 5;

/** Resolves when the tournament is over. It carries on through a restart of the server. */
export async function playTournament(options: PracticeOptions): Promise<PracticeTournament> {
  const { adminToken, name = 'Practice Open', rounds, rules, signal } = options;
  if (options.players > MAX_ENTRANTS) throw new RangeError(`At most ${MAX_ENTRANTS} can play.`);
  const urls = [options.url].flat();
  const input = { body: { name, rounds, rules }, idempotencyKey: randomUUID() };
  const asAdmin = connect(urls, adminToken, signal);
  const { id, arbiterToken } = await asAdmin((api) => api.createTournament(input));
  options.onCreated?.({ id, arbiterToken });
  const request = connect(urls, arbiterToken, signal);
  const context = {
    ...options,
    id,
    pace: options.pace ?? 0,
    request,
    random: seededRandom(options.seed ?? id),
  };
  await enter(context);
  await playRounds(context);
  return { id, arbiterToken };
}

async function enter({ id, players, pace, request, random, signal }: Context): Promise<void> {
  const start = Date.now();
  for (let index = 0; index < players; index++) {
    await sleepUntil(start + ((index + 1) / players) * pace * BREAK_SHARE * 1000, signal);
    const body = entrant(index, random);
    const idempotencyKey = `${id}-entrant-${index}`;
    await request((api) => api.addPlayer({ id, body, idempotencyKey })).catch(ignoreConflict);
  }
}

/** Each step is chosen from what the server holds, so nothing is lost with an answer. */
async function playRounds(context: Context): Promise<void> {
  const { id, request } = context;
  for (let conflicts = 0; ; ) {
    const snapshot = await request((api) => api.getTournament({ id }));
    if (isOver(snapshot)) return;
    const last = snapshot.rounds.at(-1);
    try {
      if (last && openBoards(last).length > 0) await playRound(last, snapshot, context);
      else await startRound(snapshot.rounds.length + 1, context);
      conflicts = 0;
    } catch (error) {
      if (!isConflict(error) || ++conflicts === MAX_CONFLICTS) throw error;
    }
  }
}

async function startRound(round: number, context: Context): Promise<void> {
  const { id, pace, request, signal, onRound } = context;
  if (pace > 0) {
    const startsAt = Math.round(Date.now() + pace * BREAK_SHARE * 1000);
    await request((api) => api.setSchedule({ id, body: { startsAt } }));
    await sleepUntil(startsAt, signal);
  }
  try {
    await request((api) => api.pairRound({ id, round }));
    onRound?.(round);
  } catch (error) {
    if (!isConflict(error) || !['dead-end', 'too-few-players'].includes(error.code)) throw error;
    await request((api) => api.finish({ id }));
  }
}

async function playRound(current: Round, snapshot: Snapshot, context: Context): Promise<void> {
  const { id, pace, request, random, signal } = context;
  const { round } = current;
  const start = Date.now();
  const ratings = new Map(snapshot.players.map((player) => [player.id, player.rating]));
  const ratingOf = (player: string): number | null => ratings.get(player) ?? null;
  const games = openBoards(current).map(({ board, white, black }) => ({
    board,
    result: resultOf(ratingOf(white), ratingOf(black), random('result', round, board)),
    endsAt:
      start + pace * 1000 * (BREAK_SHARE + (1 - BREAK_SHARE) * random('length', round, board)),
  }));
  for (const { board, result, endsAt } of games.sort((a, b) => a.endsAt - b.endsAt)) {
    await sleepUntil(endsAt, signal);
    // With `expected`, a result that a person has entered meanwhile stands.
    const body = { result, expected: null };
    await request((api) => api.setResult({ id, round, board, body })).catch((error) => {
      if (!isConflict(error) || error.code !== 'overwrite') throw error;
    });
  }
}

function isConflict(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status === 409;
}

function ignoreConflict(error: unknown): void {
  if (!isConflict(error)) throw error;
}

async function sleepUntil(time: number, signal: AbortSignal | undefined): Promise<void> {
  if (time > Date.now()) await sleep(time - Date.now(), undefined, { signal });
}
