/** Simulated players, and their arbiter, who run a whole tournament through the public API. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, openBoards, type Round, type Rules, type Snapshot } from '../../shared/index.ts';
import { type Connection, connect } from './connection.ts';
import { entrant, MOST_ENTRANTS } from './entrants.ts';
import { resultOf } from './game.ts';
import { type Luck, luckOf } from './luck.ts';

export { MOST_ENTRANTS };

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

interface Practice extends PracticeOptions {
  id: string;
  pace: number;
  ask: Connection;
  luck: Luck;
}

/** The time for entries, and the break between rounds, as a share of a round. */
const INTERVAL = 0.3;
/** How often in a row a round may be refused, as when someone at the desk is in the way. */
const MOST_REFUSALS = 5;

/** Resolves when the tournament is over. It carries on through a restart of the server. */
export async function playTournament(options: PracticeOptions): Promise<PracticeTournament> {
  const { adminToken, name = 'Practice Open', rounds, rules, signal } = options;
  if (options.players > MOST_ENTRANTS) throw new RangeError(`At most ${MOST_ENTRANTS} can play.`);
  const urls = [options.url].flat();
  const request = { body: { name, rounds, rules }, idempotencyKey: randomUUID() };
  const asAdmin = connect(urls, adminToken, signal);
  const { id, arbiterToken } = await asAdmin((api) => api.createTournament(request));
  options.onCreated?.({ id, arbiterToken });
  const ask = connect(urls, arbiterToken, signal);
  const practice = {
    ...options,
    id,
    pace: options.pace ?? 0,
    ask,
    luck: luckOf(options.seed ?? id),
  };
  await enter(practice);
  await playRounds(practice);
  return { id, arbiterToken };
}

async function enter({ id, players, pace, ask, luck, signal }: Practice): Promise<void> {
  const start = Date.now();
  for (let index = 0; index < players; index++) {
    await until(start + ((index + 1) / players) * pace * INTERVAL * 1000, signal);
    const body = entrant(index, luck);
    const idempotencyKey = `${id}-entrant-${index}`;
    await ask((api) => api.addPlayer({ id, body, idempotencyKey })).catch(unlessOvertaken);
  }
}

/** Each step is chosen from what the server holds, so nothing is lost with an answer. */
async function playRounds(practice: Practice): Promise<void> {
  const { id, ask } = practice;
  for (let refusals = 0; ; ) {
    const snapshot = await ask((api) => api.getTournament({ id }));
    if (snapshot.status === 'finished' || snapshot.status === 'cancelled') return;
    const last = snapshot.rounds.at(-1);
    try {
      if (last && openBoards(last).length > 0) await playRound(last, snapshot, practice);
      else await startRound(snapshot.rounds.length + 1, practice);
      refusals = 0;
    } catch (error) {
      if (!isConflict(error) || ++refusals === MOST_REFUSALS) throw error;
    }
  }
}

async function startRound(round: number, practice: Practice): Promise<void> {
  const { id, pace, ask, signal, onRound } = practice;
  if (pace > 0) {
    const startsAt = Math.round(Date.now() + pace * INTERVAL * 1000);
    await ask((api) => api.setSchedule({ id, body: { startsAt } }));
    await until(startsAt, signal);
  }
  try {
    await ask((api) => api.pairRound({ id, round }));
    onRound?.(round);
  } catch (error) {
    if (!isConflict(error) || !['dead-end', 'too-few-players'].includes(error.code)) throw error;
    await ask((api) => api.finish({ id }));
  }
}

async function playRound(current: Round, snapshot: Snapshot, practice: Practice): Promise<void> {
  const { id, pace, ask, luck, signal } = practice;
  const { round } = current;
  const start = Date.now();
  const ratings = new Map(snapshot.players.map((player) => [player.id, player.rating]));
  const ratingOf = (player: string): number | null => ratings.get(player) ?? null;
  const games = openBoards(current).map(({ board, white, black }) => ({
    board,
    result: resultOf(ratingOf(white), ratingOf(black), luck('result', round, board)),
    endsAt: start + pace * 1000 * (INTERVAL + (1 - INTERVAL) * luck('length', round, board)),
  }));
  for (const { board, result, endsAt } of games.sort((a, b) => a.endsAt - b.endsAt)) {
    await until(endsAt, signal);
    // With `expected`, a result that a person has entered meanwhile stands.
    const body = { result, expected: null };
    await ask((api) => api.setResult({ id, round, board, body })).catch((error) => {
      if (!isConflict(error) || error.code !== 'overwrite') throw error;
    });
  }
}

function isConflict(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status === 409;
}

function unlessOvertaken(error: unknown): void {
  if (!isConflict(error)) throw error;
}

async function until(time: number, signal: AbortSignal | undefined): Promise<void> {
  if (time > Date.now()) await sleep(time - Date.now(), undefined, { signal });
}
