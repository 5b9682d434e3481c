import { randomUUID } from 'node:crypto';
import type { Explanation, Pairing, Tournament } from '../../engine/vocabulary.ts';
import type { Logger } from '../logger.ts';
import type { Pairs } from '../tournament/log/values.ts';
import { PairingRefusal } from '../tournament/pairing-refusal.ts';
import { Refusal } from '../tournament/refusal.ts';
import {
  type DeadEnd,
  describeDeadEnd,
  type EngineFailure,
  engineFault,
} from '../tournament/sentences/failures.ts';
import { nextRound, type State } from '../tournament/state.ts';
import { idByNumber, toEngine, toIds } from '../tournament/to-engine.ts';
import { EngineThread } from './engine-thread.ts';
import { busy, Lane } from './lane.ts';
import type { Job } from './pairing-worker.ts';

export interface EngineOptions {
  logger: Logger;
  /** Of running time: neither the wait for a thread counts, nor the thread's start. */
  pairingTimeLimitMs?: number;
  maxWaitMs?: number;
  /** The module that does the work, in place of the engine's own. */
  worker?: URL;
}

type Outcome = { done: Pairing | Explanation } | { failure: DeadEnd | EngineFailure };
type LaneName = keyof typeof THREADS;

const DEFAULT_TIME_LIMIT_MS = 25_000;
const DEFAULT_MAX_WAIT_MS = 20_000;
/** With the default limit, an answer comes before a host's router gives up, at 30 s. */
const SPARE_MS = 3000;
/** However hard a round of so many players is, it is paired in a moment. */
const SMALL_FIELD = 200;
const SLOW_MS = 100;
/**
 * A small round never waits for a large one. Anyone may ask for explanations, so they delay no
 * pairing, and a large event's crowd has a lane apart from arbiters and from small events.
 */
const THREADS = { small: 2, large: 2, explanations: 1, crowd: 1 };

export class EngineThreads {
  readonly #options: EngineOptions;
  readonly #lanes = new Map<LaneName, Lane<EngineThread>>();
  readonly #keys = new WeakMap<State, string>();
  #isClosed = false;

  constructor(options: EngineOptions) {
    this.#options = options;
  }

  readonly pair = async (state: State): Promise<Pairs> => {
    const job = { kind: 'pair', tournament: toEngine(state), round: nextRound(state) } as const;
    const lane = isSmall(state) ? 'small' : 'large';
    const whenSlow = setTimeout(() => lane === 'large' && this.#warmUp(job.tournament), SLOW_MS);
    const outcome = await this.#run(lane, false, state, job).finally(() => clearTimeout(whenSlow));
    if ('failure' in outcome) throw new PairingRefusal(state, outcome.failure);
    return toIds(state, outcome.done as Pairing);
  };

  /** A thread solves a state's round once, and keeps it for the questions that follow. */
  async explain(
    state: State,
    round: number,
    players: number[],
    forArbiter: boolean,
  ): Promise<Explanation> {
    const key = this.#keys.get(state) ?? randomUUID();
    this.#keys.set(state, key);
    const job = { kind: 'explain', key: `${key} ${round}`, round, players } as const;
    const lane = forArbiter || isSmall(state) ? 'explanations' : 'crowd';
    const outcome = await this.#run(lane, forArbiter, state, job);
    if ('done' in outcome) return outcome.done as Explanation;
    const { failure } = outcome;
    if (failure.code === 'dead-end') {
      throw new Refusal('dead-end', describeDeadEnd(state, failure), { players: failure.players });
    }
    const detail = `Round ${round} was not explained: ${engineFault(failure)}.`;
    throw new Refusal('pairing-failed', detail);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const lanes = [...this.#lanes.values()];
    for (const lane of lanes) lane.refuseWaiting();
    await Promise.all(lanes.flatMap(({ threads }) => threads.map((thread) => thread.stop())));
  }

  /** A job that has waited so long that it can't have its whole limit is `busy` if it needs it. */
  #run(lane: LaneName, isUrgent: boolean, state: State, job: Job): Promise<Outcome> {
    const { logger, pairingTimeLimitMs: limitMs = DEFAULT_TIME_LIMIT_MS } = this.#options;
    const { kind, round } = job;
    const answerBy = performance.now() + Math.max(limitMs, DEFAULT_TIME_LIMIT_MS) + SPARE_MS;
    const timeLeft = (): number => Math.max(0, answerBy - performance.now());
    return this.#lane(lane).run(isUrgent, async (thread) => {
      if (this.#isClosed) throw busy();
      let signal = timeout(timeLeft());
      let hasWholeLimit = false;
      try {
        await thread.start(signal);
        hasWholeLimit = limitMs <= timeLeft();
        if (hasWholeLimit) signal = timeout(limitMs);
        return await attempt(thread, state, job, signal);
      } catch (err) {
        if (this.#isClosed || (signal.aborted && !hasWholeLimit)) throw busy();
        logger.error({ err, tournament: state.id, round }, `The engine failed to ${kind} a round.`);
        return signal.aborted
          ? { failure: { code: 'timeout', round, seconds: limitMs / 1000 } }
          : { failure: { code: 'crash', round, error: String((err as Error).message) } };
      }
    });
  }

  /** While large rounds keep the cores busy, a thread is slow to start: no small round waits for it. */
  #warmUp({ players, ...tournament }: Tournament): void {
    const lane = this.#lane('small');
    if (this.#isClosed || lane.threads.some(({ isStarted }) => isStarted)) return;
    const few = players.slice(0, 10).map((player) => ({ ...player, outcomes: [] }));
    const sample = { ...tournament, name: '', acceleration: null, forbidden: [], players: few };
    const job = { kind: 'pair', tournament: sample, round: 1 } as const;
    lane
      .run(false, (thread) => thread.run(job, timeout(DEFAULT_TIME_LIMIT_MS)))
      // A real round would meet the same fault, and report it.
      .catch(() => {});
  }

  #lane(name: LaneName): Lane<EngineThread> {
    const known = this.#lanes.get(name);
    if (known) return known;
    const { logger, worker, maxWaitMs = DEFAULT_MAX_WAIT_MS } = this.#options;
    const threads = Array.from({ length: THREADS[name] }, () => new EngineThread(logger, worker));
    const lane = new Lane(threads, maxWaitMs);
    this.#lanes.set(name, lane);
    return lane;
  }
}

async function attempt(
  thread: EngineThread,
  state: State,
  job: Job,
  signal: AbortSignal,
): Promise<Outcome> {
  const result = await thread.run(job, signal);
  if ('done' in result) return result;
  if ('needsTournament' in result) {
    return attempt(thread, state, { ...job, tournament: toEngine(state) }, signal);
  }
  const { players, causes } = result.deadEnd;
  const ids = players.map(idByNumber(state));
  return { failure: { code: 'dead-end', round: job.round, players: ids, causes } };
}

function isSmall({ players }: State): boolean {
  return players.length <= SMALL_FIELD;
}

function timeout(ms: number): AbortSignal {
  return AbortSignal.timeout(Math.ceil(ms));
}
