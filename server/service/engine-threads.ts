import pLimit from 'p-limit';
import { Piscina } from 'piscina';
import type { Explanation, Pairing } from '../../engine/vocabulary.ts';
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
import type { Job, JobResult } from './pairing-worker.ts';

export interface EngineOptions {
  logger: Logger;
  /** It includes the wait for the thread. */
  pairingTimeLimitMs?: number;
  /** The module that does the work, in place of the engine's own. */
  worker?: URL;
}

const RUNS_FROM_SOURCE = import.meta.url.endsWith('.ts');
const WORKER = new URL(`pairing-worker.${RUNS_FROM_SOURCE ? 'ts' : 'js'}`, import.meta.url);
/** Under the 30 s after which a host's router gives up on a request. */
const DEFAULT_TIME_LIMIT_MS = 25_000;
/** A second thread for pairing, so that one slow round does not hold up every other event. */
const THREADS = { pair: 2, explain: 1 };
const MAX_WAITING = { pair: 2000, explain: 50 };
const IDLE_MS = 10 * 60_000;
const HEAP_MB = 1024;

/** Anyone may ask for explanations, so they get a thread of their own and delay no pairing. */
export class EngineThreads {
  readonly #options: EngineOptions;
  readonly #pools = new Map<Job['kind'], Piscina<Job, JobResult>>();
  /** Jobs wait here, because Piscina starts no new thread for its own queue when one has died. */
  readonly #limits = { pair: pLimit(THREADS.pair), explain: pLimit(THREADS.explain) };
  #isClosed = false;

  constructor(options: EngineOptions) {
    this.#options = options;
  }

  readonly pair = async (state: State): Promise<Pairs> => {
    const job = { kind: 'pair', tournament: toEngine(state), round: nextRound(state) } as const;
    const result = await this.#run(state, job);
    if ('failure' in result) throw new PairingRefusal(state, result.failure);
    return toIds(state, result.done as Pairing);
  };

  async explain(state: State, round: number, players: number[]): Promise<Explanation> {
    const job = { kind: 'explain', tournament: toEngine(state), round, players } as const;
    const result = await this.#run(state, job);
    if ('done' in result) return result.done as Explanation;
    const { failure } = result;
    if (failure.code === 'dead-end') {
      throw new Refusal('dead-end', describeDeadEnd(state, failure), { players: failure.players });
    }
    const detail = `Round ${round} was not explained: ${engineFault(failure)}.`;
    throw new Refusal('pairing-failed', detail);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#pools.values()].map((pool) => pool.destroy()));
  }

  async #run(
    state: State,
    job: Job,
  ): Promise<{ done: Pairing | Explanation } | { failure: DeadEnd | EngineFailure }> {
    const { logger, pairingTimeLimitMs = DEFAULT_TIME_LIMIT_MS } = this.#options;
    const { kind, round } = job;
    const limit = this.#limits[kind];
    if (this.#isClosed || limit.pendingCount >= MAX_WAITING[kind]) throw busy();
    const signal = AbortSignal.timeout(pairingTimeLimitMs);
    try {
      const result = await limit(() =>
        this.#isClosed ? Promise.reject(busy()) : this.#pool(kind).run(job, { signal }),
      );
      if ('done' in result) return result;
      const { players, causes } = result.deadEnd;
      return {
        failure: { code: 'dead-end', round, players: players.map(idByNumber(state)), causes },
      };
    } catch (err) {
      if (this.#isClosed) throw busy();
      logger.error({ err, tournament: state.id, round }, `The engine failed to ${kind} a round.`);
      return signal.aborted
        ? { failure: { code: 'timeout', round, seconds: pairingTimeLimitMs / 1000 } }
        : { failure: { code: 'crash', round, error: String((err as Error).message) } };
    }
  }

  #pool(kind: Job['kind']): Piscina<Job, JobResult> {
    const known = this.#pools.get(kind);
    if (known) return known;
    const pool = new Piscina<Job, JobResult>({
      filename: (this.#options.worker ?? WORKER).href,
      minThreads: 0,
      maxThreads: THREADS[kind],
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
      execArgv: RUNS_FROM_SOURCE ? ['--import', typeScriptLoader()] : undefined,
    });
    pool.on('error', (err) => this.#options.logger.error({ err }, 'A worker thread failed.'));
    this.#pools.set(kind, pool);
    return pool;
  }
}

function busy(): Refusal {
  return new Refusal('busy', 'The server is busy. Try again in a moment.');
}

/** A thread does not inherit the loader that runs the sources. */
function typeScriptLoader(): string {
  const api = JSON.stringify(import.meta.resolve('tsx/esm/api'));
  return `data:text/javascript,import { register } from ${api}; register();`;
}
