/** Lichess takes one request at a time, so everything that the bot asks of it waits here. */
import { ApiError, type Work } from '../../shared/index.ts';
import type { Backoff } from './clock.ts';
import type { Context } from './context.ts';
import { LichessError, Postponed } from './requests.ts';

/** One request, or the few that belong together. */
export type Job = () => Promise<void>;

/** One kind of thing to ask. Each backs off by itself, so that its failures hold up no other. */
export interface Task {
  readonly backoff: Backoff;
  /** After waiting this long, it goes ahead of those that are more urgent. */
  readonly maxWaitSeconds: number;
  next(work: Work): Job | null;
}

const SERVER_RETRY_SECONDS = 1;

export class Queue {
  readonly #context: Context;
  readonly #tasks: Task[];
  readonly #waitingSince = new Map<Task, number>();
  #running: Promise<void> | null = null;

  /** The most urgent task comes first. */
  constructor(context: Context, tasks: Task[]) {
    this.#context = context;
    this.#tasks = tasks;
  }

  /** Begins the next job, unless one is running. */
  advance(work: Work): void {
    if (this.#running) return;
    const { clock, wake } = this.#context;
    const ready = this.#tasks.flatMap((task) => {
      const job = task.backoff.isWaiting ? null : task.next(work);
      if (!job) this.#waitingSince.delete(task);
      else if (!this.#waitingSince.has(task)) this.#waitingSince.set(task, clock.now);
      return job ? { task, job } : [];
    });
    const isOverdue = (task: Task): boolean =>
      clock.since(this.#waitingSince.get(task)) > task.maxWaitSeconds;
    const chosen = ready.find(({ task }) => isOverdue(task)) ?? ready.at(0);
    if (!chosen) return;
    this.#waitingSince.delete(chosen.task);
    this.#running = this.#run(chosen.task, chosen.job).then(() => {
      this.#running = null;
      wake();
    });
  }

  async idle(): Promise<void> {
    await this.#running;
  }

  async #run({ backoff }: Task, job: Job): Promise<void> {
    const { logger } = this.#context;
    const wasPersistent = backoff.isPersistent;
    try {
      await job();
      backoff.reset();
    } catch (error) {
      if (error instanceof Postponed) return;
      // The loop that asks for work meets the same outage of the server, and logs it.
      if (isServerFailure(error)) return backoff.wait(SERVER_RETRY_SECONDS);
      backoff.fail(error instanceof LichessError ? error : {});
      if (!(error instanceof LichessError)) logger.error({ err: error }, 'The Lichess bot failed.');
      else if (backoff.isPersistent && !wasPersistent) {
        logger.warn({}, `${error.message} The bot keeps trying.`);
      }
    }
  }
}

function isServerFailure(error: unknown): boolean {
  return error instanceof ApiError || (error as Error).name === 'TimeoutError';
}
