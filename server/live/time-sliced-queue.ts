import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 2;

/**
 * Runs short jobs in order, and lets the event loop go round every few milliseconds, so that a
 * result is answered while thousands of watchers wait for their snapshots.
 */
export class TimeSlicedQueue {
  #waiting: (() => void)[] = [];
  #running = false;

  add<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push(() => {
        try {
          resolve(job());
        } catch (error) {
          reject(error);
        }
      });
      if (!this.#running) void this.#run();
    });
  }

  async #run(): Promise<void> {
    this.#running = true;
    while (this.#waiting.length > 0) {
      await setImmediate();
      const end = performance.now() + SLICE_MS;
      do this.#waiting.shift()?.();
      while (this.#waiting.length > 0 && performance.now() < end);
    }
    this.#running = false;
  }
}
