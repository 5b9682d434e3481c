const FIRST_RETRY_SECONDS = 0.25;
const LAST_RETRY_SECONDS = 20;
/** The fourth failure comes about two seconds after the first. */
const PERSISTENT_FAILURES = 4;
const FORGOTTEN_SECONDS = 120;

/** Measures the bot's waits, whatever is done to the time of day. */
export class Clock {
  readonly #scale: number;

  constructor(scale: number) {
    this.#scale = scale;
  }

  /** In seconds. */
  get now(): number {
    return performance.now() / this.ms(1);
  }

  ms(seconds: number): number {
    return seconds * 1000 * this.#scale;
  }

  /** Without end, for something that has not happened. */
  since(moment = -Infinity): number {
    return this.now - moment;
  }
}

/** Waits twice as long after each failure in a row. */
export class Backoff {
  readonly #clock: Clock;
  #failures = 0;
  #retryAt = -Infinity;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get isWaiting(): boolean {
    return this.#clock.now < this.#retryAt;
  }

  get isPersistent(): boolean {
    return this.#recentFailures >= PERSISTENT_FAILURES;
  }

  get #recentFailures(): number {
    return this.#clock.since(this.#retryAt) < FORGOTTEN_SECONDS ? this.#failures : 0;
  }

  /** A request that timed out has lasted long enough to be persistent by itself. */
  fail({ isTimeout = false } = {}): void {
    this.#failures = Math.max(this.#recentFailures + 1, isTimeout ? PERSISTENT_FAILURES : 0);
    this.wait(Math.min(FIRST_RETRY_SECONDS * 2 ** (this.#failures - 1), LAST_RETRY_SECONDS));
  }

  wait(seconds: number): void {
    this.#retryAt = this.#clock.now + seconds;
  }

  reset(): void {
    this.#failures = 0;
  }
}
