import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';

const MAX_GAP_MS = 2000;
const RECOVERY_FACTOR = 0.95;
const FIRST_PAUSE_MS = 2000;
const MAX_PAUSE_MS = 300_000;

/** Spaces requests out, slows down when told to, and speeds up again by itself. */
export class RateLimiter {
  #minGap: number;
  #gap: number;
  #nextAt = 0;
  #pause = { length: 0, endsAt: Number.NEGATIVE_INFINITY };
  #oneAtATime = pLimit(1);

  constructor(perSecond: number) {
    this.#minGap = 1000 / perSecond;
    this.#gap = this.#minGap;
  }

  /** Resolves when the next request may go. */
  wait(signal: AbortSignal): Promise<void> {
    return this.#oneAtATime(async () => {
      signal.throwIfAborted();
      while (performance.now() < this.#nextAt) {
        await sleep(this.#nextAt - performance.now(), null, { signal });
      }
      this.#nextAt = performance.now() + this.#gap;
      this.#gap = Math.max(this.#minGap, this.#gap * RECOVERY_FACTOR);
    });
  }

  slowDown(): void {
    this.#gap = Math.min(MAX_GAP_MS, this.#gap * 2);
  }

  /** Stops everything for a while, and for twice as long if the last pause did not help. */
  pause(): void {
    const now = performance.now();
    const last = this.#pause;
    if (now < last.endsAt) return;
    const didNotHelp = now < last.endsAt + last.length;
    const length = didNotHelp ? Math.min(MAX_PAUSE_MS, last.length * 2) : FIRST_PAUSE_MS;
    this.#pause = { length, endsAt: now + length };
    this.#nextAt = now + length;
    this.slowDown();
  }
}
