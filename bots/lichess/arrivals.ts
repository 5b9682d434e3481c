import type { Work } from '../../shared/index.ts';
import { Backoff } from './clock.ts';
import { type Context, keepOnly, linkedGames } from './context.ts';
import type { Findings } from './findings.ts';
import { isRefusal, type Lichess, nullIfRefused } from './lichess.ts';
import type { Job, Task } from './queue.ts';

const SHORTEST_INTERVAL_SECONDS = 15;
const SECONDS_A_LINK = 2;

/** Asks who has come to a game that should have begun. */
export class Arrivals implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 10;
  readonly #context: Context;
  readonly #lichess: Lichess;
  readonly #findings: Findings;
  readonly #askedAt = new Map<string, number>();
  #isRefused = false;

  constructor(context: Context, lichess: Lichess, findings: Findings) {
    this.backoff = new Backoff(context.clock);
    this.#context = context;
    this.#lichess = lichess;
    this.#findings = findings;
  }

  next({ tournaments }: Work): Job | null {
    if (this.#isRefused) return null;
    const late = tournaments
      .flatMap(linkedGames)
      .filter(
        ({ status, absentAt }) => status === 'waiting' && Date.now() >= (absentAt ?? Infinity),
      )
      .map(({ link }) => link)
      .filter((link) => !this.#findings.hasBegun(link));
    keepOnly(this.#askedAt, late);
    const interval = Math.max(SHORTEST_INTERVAL_SECONDS, late.length * SECONDS_A_LINK);
    const link = late.find((it) => this.#context.clock.since(this.#askedAt.get(it)) > interval);
    return link ? () => this.#ask(link) : null;
  }

  async #ask(link: string): Promise<void> {
    const { clock, logger } = this.#context;
    this.#askedAt.set(link, clock.now);
    const at = Date.now();
    try {
      const account = await this.#lichess.waitingAt(link).catch(nullIfRefused(404));
      this.#findings.note(link, { waiting: account ? { account, at } : undefined });
    } catch (error) {
      if (!isRefusal(error, 401, 403)) throw error;
      this.#isRefused = true;
      const cause =
        'Lichess says who has come to a game only to a LICHESS_TOKEN with challenge:read';
      logger.info({}, `${cause}. Players report an absent opponent themselves.`);
    }
  }
}
