import { Piscina } from 'piscina';
import type { Explanation, Pairing } from '../../engine/vocabulary.ts';
import type { Pairs } from '../../shared/types.ts';
import type { Log } from '../log.ts';
import { Refusal } from '../tournament/refusal.ts';
import { nextRound, type State } from '../tournament/state.ts';
import { idByNumber, toEngine, toIds } from '../tournament/to-engine.ts';
import type { Job, Verdict } from './pairing-worker.ts';
import { Slots } from './slots.ts';

export interface EngineOptions {
  log: Log;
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
const MOST_WAITING = { pair: 2000, explain: 50 };
const IDLE_MS = 10 * 60_000;
const HEAP_MB = 1024;

/** Anyone may ask for explanations, so they get a thread of their own and delay no pairing. */
export class EngineThreads {
  readonly #options: EngineOptions;
  readonly #pools = new Map<Job['kind'], Piscina<Job, Verdict>>();
  /** Jobs wait here, because Piscina starts no new thread for its own queue when one has died. */
  readonly #slots = { pair: new Slots(THREADS.pair), explain: new Slots(THREADS.explain) };
  #isClosed = false;

  constructor(options: EngineOptions) {
    this.#options = options;
  }

  readonly pair = async (state: State): Promise<Pairs> => {
    const job = { kind: 'pair', tournament: toEngine(state), round: nextRound(state) } as const;
    return toIds(state, (await this.#run(state, job)) as Pairing);
  };

  async explain(state: State, round: number, players: number[]): Promise<Explanation> {
    const job = { kind: 'explain', tournament: toEngine(state), round, players } as const;
    return (await this.#run(state, job)) as Explanation;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#pools.values()].map((pool) => pool.destroy()));
  }

  async #run(state: State, job: Job): Promise<Pairing | Explanation> {
    const { log, pairingTimeLimitMs = DEFAULT_TIME_LIMIT_MS } = this.#options;
    const busy = (): Refusal => new Refusal('busy', 'The server is busy. Try again in a moment.');
    if (this.#isClosed || this.#slots[job.kind].waiting >= MOST_WAITING[job.kind]) throw busy();
    const signal = AbortSignal.timeout(pairingTimeLimitMs);
    const verdict = await this.#slots[job.kind]
      .use(() =>
        this.#isClosed ? Promise.reject(busy()) : this.#pool(job.kind).run(job, { signal }),
      )
      .catch((err) => {
        if (this.#isClosed) throw busy();
        const where = { tournament: state.snapshot.id, round: job.round };
        log.error({ err, ...where }, `The engine failed to ${job.kind} a round.`);
        const cause = signal.aborted
          ? `the engine ran past its limit of ${pairingTimeLimitMs / 1000} s`
          : `the engine failed (${err.message})`;
        const ways = job.kind === 'pair' ? ' Nothing has changed. Try again, or pair by hand.' : '';
        throw new Refusal(
          'pairing-failed',
          `Round ${job.round} was not ${job.kind}ed: ${cause}.${ways}`,
        );
      });
    if ('done' in verdict) return verdict.done;
    const { message, players } = verdict.deadEnd;
    const ways = job.kind === 'pair' ? ' Pair the round by hand, or finish the tournament.' : '';
    throw new Refusal('dead-end', message + ways, { players: players.map(idByNumber(state)) });
  }

  #pool(kind: Job['kind']): Piscina<Job, Verdict> {
    const known = this.#pools.get(kind);
    if (known) return known;
    const pool = new Piscina<Job, Verdict>({
      filename: (this.#options.worker ?? WORKER).href,
      minThreads: 0,
      maxThreads: THREADS[kind],
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
      execArgv: RUNS_FROM_SOURCE ? ['--import', typeScriptLoader()] : undefined,
    });
    pool.on('error', (err) => this.#options.log.error({ err }, 'A worker thread failed.'));
    this.#pools.set(kind, pool);
    return pool;
  }
}

/** A thread does not inherit the loader that runs the sources. */
function typeScriptLoader(): string {
  const api = JSON.stringify(import.meta.resolve('tsx/esm/api'));
  return `data:text/javascript,import { register } from ${api}; register();`;
}
