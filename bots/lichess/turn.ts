/** Lichess's limits count for a whole deployment, so only the bot that has the turn may call it. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Work } from '../../shared/index.ts';
import type { Context } from './context.ts';

const WAIT_SECONDS = { withTurn: 3, without: 25 };
/** An answer later than this has lain in a stopped process or a sleeping laptop. */
const LATE_MS = 2000;
/** No request begins so near the end of the turn. */
const MARGIN_MS = 1000;
/** The work changes with each link and result, and all of it is sent again each time. */
const GAP_MS = { least: 10, most: 500, aGame: 0.5 };
const RETRY_MS = 500;

export class Turn {
  /** Null if there is none, or it is another bot's. It stays while the server is out of reach. */
  work: Work | null = null;
  readonly #context: Context;
  #lease = new AbortController();
  #expiry: NodeJS.Timeout | undefined;
  /** By the time of day, which goes on while a laptop sleeps. */
  #endsAt = 0;
  #pauseEndsAt = -Infinity;
  #isPauseKnown = true;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Aborted when the turn runs out. */
  get signal(): AbortSignal {
    return this.#lease.signal;
  }

  get isHeld(): boolean {
    return this.work !== null && !this.signal.aborted && Date.now() < this.#endsAt - MARGIN_MS;
  }

  get isPaused(): boolean {
    const isOwnPause = this.#context.clock.now < this.#pauseEndsAt;
    return isOwnPause || Date.now() < (this.work?.pausedUntil ?? 0);
  }

  get mayCall(): boolean {
    return this.isHeld && !this.isPaused;
  }

  /** Stops the requests of this bot, and of any that has the turn after it. */
  async pause(seconds: number): Promise<void> {
    this.#pauseEndsAt = this.#context.clock.now + seconds;
    this.#isPauseKnown = false;
    // If this fails, it is tried again before the turn is next renewed.
    await this.#announcePause().catch(() => {});
  }

  /** Asks for work until `stop`. Each answer renews the turn. */
  async keep(stop: AbortSignal): Promise<void> {
    let seen: string | undefined;
    let hasFailed = false;
    while (!stop.aborted) {
      try {
        await this.#announcePause();
        seen = await this.#ask(seen, stop);
        hasFailed = false;
      } catch (err) {
        if (!hasFailed && !stop.aborted) {
          this.#context.logger.warn({ err }, "The Lichess bot can't get its work from the server.");
        }
        [seen, hasFailed] = [undefined, true];
      }
      await sleep(hasFailed ? RETRY_MS : this.#gapMs, null, { signal: stop }).catch(() => {});
    }
  }

  end(): void {
    clearTimeout(this.#expiry);
    this.#lease.abort();
  }

  get #gapMs(): number {
    const games = this.work?.tournaments.reduce((sum, it) => sum + it.games.length, 0) ?? 0;
    return Math.min(GAP_MS.least + games * GAP_MS.aGame, GAP_MS.most);
  }

  /** Answers the version of the work that it has taken. */
  async #ask(seen: string | undefined, stop: AbortSignal): Promise<string | undefined> {
    const { server, runner, wake } = this.#context;
    const waitSeconds = this.work ? WAIT_SECONDS.withTurn : WAIT_SECONDS.without;
    const limitMs = waitSeconds * 1000 + LATE_MS;
    const askedAt = Date.now();
    const poll = new AbortController();
    const abort = (): void => poll.abort();
    const timer = setTimeout(abort, limitMs + LATE_MS);
    stop.addEventListener('abort', abort);
    try {
      const body = { runner, seen, waitSeconds };
      const work = await server.leaseWork({ body, signal: poll.signal });
      if (Date.now() - askedAt > limitMs) return undefined;
      this.work = work.leaseSeconds > 0 ? work : null;
      if (this.work) this.#renew(work.leaseSeconds * 1000);
      wake();
      return work.version;
    } finally {
      clearTimeout(timer);
      stop.removeEventListener('abort', abort);
    }
  }

  #renew(ms: number): void {
    // After a sleep, the timer has yet to run, and the streams are dead without knowing it.
    if (Date.now() > this.#endsAt) this.end();
    if (this.signal.aborted) this.#lease = new AbortController();
    this.#endsAt = Date.now() + ms;
    clearTimeout(this.#expiry);
    this.#expiry = setTimeout(() => this.end(), ms);
  }

  async #announcePause(): Promise<void> {
    if (this.#isPauseKnown) return;
    const { server, clock } = this.#context;
    const seconds = clock.ms(this.#pauseEndsAt - clock.now) / 1000;
    if (seconds > 0) await server.pauseWork({ body: { seconds } });
    this.#isPauseKnown = true;
  }
}
