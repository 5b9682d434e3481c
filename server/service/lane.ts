import { Refusal } from '../tournament/refusal.ts';

const MAX_WAITING = 2000;

interface Waiter<Thread> {
  start(thread: Thread): void;
  refuse(): void;
}

export function busy(): Refusal {
  return new Refusal('busy', 'The server is busy. Try again in a moment.');
}

/** A few threads for one kind of job, and the queue for them. */
export class Lane<Thread> {
  readonly threads: readonly Thread[];
  /** The one that worked last is taken first, because it is warm. */
  readonly #free: Thread[];
  readonly #urgent = new Set<Waiter<Thread>>();
  readonly #others = new Set<Waiter<Thread>>();
  readonly #maxWaitMs: number;

  constructor(threads: Thread[], maxWaitMs: number) {
    this.threads = threads;
    this.#free = [...threads];
    this.#maxWaitMs = maxWaitMs;
  }

  /** Refuses with `busy` if no thread comes free in time. An urgent job goes before all others. */
  async run<T>(isUrgent: boolean, work: (thread: Thread) => Promise<T>): Promise<T> {
    const thread = this.#free.pop() ?? (await this.#wait(isUrgent ? this.#urgent : this.#others));
    try {
      return await work(thread);
    } finally {
      const [next] = this.#urgent.size > 0 ? this.#urgent : this.#others;
      if (next) next.start(thread);
      else this.#free.push(thread);
    }
  }

  refuseWaiting(): void {
    for (const waiter of [...this.#urgent, ...this.#others]) waiter.refuse();
  }

  #wait(queue: Set<Waiter<Thread>>): Promise<Thread> {
    if (queue.size >= MAX_WAITING) return Promise.reject(busy());
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        queue.delete(waiter);
        clearTimeout(timer);
      };
      const waiter: Waiter<Thread> = {
        start(thread) {
          leave();
          resolve(thread);
        },
        refuse() {
          leave();
          reject(busy());
        },
      };
      const timer = setTimeout(waiter.refuse, this.#maxWaitMs);
      queue.add(waiter);
    });
  }
}
