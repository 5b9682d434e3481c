const TICK_MS = 1000;
/** A tick this late means that the machine slept, or the process was stopped. */
const SLEEP_MS = 5000;
/** Discord answers a heartbeat about every 41 seconds. */
const SILENCE_MS = 45_000;
/** In ticks, which another sleep cannot use up. */
const ANSWER_TICKS = 4;

export interface LivenessHooks {
  /** Sends a heartbeat. */
  ask(): void;
  onAlive(): void;
  onDead(): void;
}

/**
 * Whether a socket that looks open still leads to Discord. After a sleep or a long silence, it
 * counts as closed until a heartbeat is answered: discord.js needs up to two minutes to notice.
 */
export class Liveness {
  #hooks: LivenessHooks;
  #checkedAt = Date.now();
  #heardAt = Date.now();
  /** Null while no answer is awaited. */
  #ticksLeft: number | null = null;
  #timer = setInterval(() => this.#tick(), TICK_MS).unref();

  constructor(hooks: LivenessHooks) {
    this.#hooks = hooks;
  }

  /** It looks at the clock itself, since after a sleep a caller may come before the next tick. */
  check(): boolean {
    const now = Date.now();
    const isInDoubt = now - this.#checkedAt > SLEEP_MS || now - this.#heardAt > SILENCE_MS;
    this.#checkedAt = now;
    if (isInDoubt && this.#ticksLeft === null) {
      this.#ticksLeft = ANSWER_TICKS;
      this.#hooks.ask();
    }
    return this.#ticksLeft === null;
  }

  heard(): void {
    this.#heardAt = Date.now();
    if (this.#ticksLeft === null) return;
    this.#ticksLeft = null;
    this.#checkedAt = this.#heardAt;
    this.#hooks.onAlive();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #tick(): void {
    if (this.#ticksLeft === null) this.check();
    else if (--this.#ticksLeft === 0) this.#hooks.onDead();
  }
}
