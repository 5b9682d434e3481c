/** Simulated players, and their arbiter, who run a whole tournament through the public API. */
import { randomUUID } from 'node:crypto';
import { isOver, openBoards } from '../../shared/index.ts';
import { connect } from './connection.ts';
import {
  BREAK_SHARE,
  type Context,
  isConflict,
  type PracticeOptions,
  type PracticeTournament,
  sleepUntil,
} from './context.ts';
import { entrant, MAX_ENTRANTS } from './entrants.ts';
import { seededRandom } from './random.ts';
import { playRound } from './round.ts';

export { MAX_ENTRANTS, type PracticeOptions, type PracticeTournament };

/** How often in a row a round may be refused, as when someone at the desk is in the way. */
const MAX_CONFLICTS = 5;
const FIRST_BREAK_SECONDS = 1;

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
    // Whoever has come to watch the boards has already waited through the entries.
    const longest = round === 1 && context.liveBoards ? FIRST_BREAK_SECONDS : Infinity;
    const startsAt = Math.round(Date.now() + Math.min(pace * BREAK_SHARE, longest) * 1000);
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

function ignoreConflict(error: unknown): void {
  if (!isConflict(error)) throw error;
}
