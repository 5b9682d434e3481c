import { Piscina } from 'piscina';
import type { Logger } from '../logger.ts';
import type { Job, JobResult } from './pairing-worker.ts';
import { workerFile, workerFlags } from './worker-files.ts';

const WORKER = workerFile('pairing-worker');
const IDLE_MS = 10 * 60_000;
const HEAP_MB = 1024;

/** One worker thread, for one job at a time. It starts when it is needed, and ends when idle. */
export class EngineThread {
  readonly #logger: Logger;
  readonly #worker: URL;
  #pool: Piscina<Job | null, JobResult> | undefined;

  constructor(logger: Logger, worker = WORKER) {
    this.#logger = logger;
    this.#worker = worker;
  }

  get isStarted(): boolean {
    return (this.#pool?.threads.length ?? 0) > 0;
  }

  /** Resolves once the engine is loaded, so that a job's time is that of the job alone. */
  async start(signal: AbortSignal): Promise<void> {
    if (!this.isStarted) await this.#run(null, { name: 'ready', signal });
  }

  run(job: Job, signal: AbortSignal): Promise<JobResult> {
    return this.#run(job, { signal });
  }

  async stop(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    await pool?.destroy();
  }

  /** After a failure the thread may be dead, or about to be, so the next job gets a new one. */
  async #run(job: Job | null, options: { name?: string; signal: AbortSignal }): Promise<JobResult> {
    this.#pool ??= this.#newPool();
    try {
      return await this.#pool.run(job, options);
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  #newPool(): Piscina<Job | null, JobResult> {
    const pool = new Piscina<Job | null, JobResult>({
      filename: this.#worker.href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
      execArgv: workerFlags(),
    });
    pool.on('error', (err) => this.#logger.error({ err }, 'A worker thread failed.'));
    return pool;
  }
}
