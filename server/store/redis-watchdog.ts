import { setTimeout as sleep } from 'node:timers/promises';
import { STORE_TIMEOUT_MS } from './store.ts';

const TICK_MS = 50;
/** A tick later than this found our own process busy or asleep, which is no fault of Redis. */
const LATEST_TICK_MS = 250;

/**
 * Times how long Redis has owed an answer and sent nothing. All commands share the one clock, so a
 * request that queued behind another, or that takes several commands, does not wait anew for each.
 */
export class Watchdog {
  /** From a timeout until `reset`. */
  hasTimedOut = false;
  readonly #onTimeout: () => void;
  #waiting = 0;
  #silentSince = 0;
  #isTicking = false;

  constructor(onTimeout: () => void) {
    this.#onTimeout = onTimeout;
  }

  /** There is no timeout before this time, which is on the clock of `performance.now`. */
  get deadline(): number {
    return this.#silentSince + STORE_TIMEOUT_MS;
  }

  async watch<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#waiting++ === 0) this.heard();
    if (!this.#isTicking) void this.#tick();
    try {
      return await work();
    } finally {
      this.#waiting--;
    }
  }

  heard(): void {
    this.#silentSince = performance.now();
  }

  reset(): void {
    if (this.hasTimedOut) this.heard();
    this.hasTimedOut = false;
  }

  async #tick(): Promise<void> {
    this.#isTicking = true;
    while (this.#waiting > 0) {
      const before = performance.now();
      await sleep(TICK_MS, undefined, { ref: false });
      const now = performance.now();
      const ourDelay = Math.max(0, now - before - LATEST_TICK_MS);
      this.#silentSince = Math.min(now, this.#silentSince + ourDelay);
      if (this.#waiting > 0 && now >= this.deadline && !this.hasTimedOut) {
        this.hasTimedOut = true;
        this.#onTimeout();
      }
    }
    this.#isTicking = false;
  }
}
