import { setTimeout as sleep } from 'node:timers/promises';
import type { Notice, Settlement } from '../../../shared/index.ts';
import type { Server } from '../server.ts';

/** How long the notices of a bot that has died wait before another takes them. */
const LEASE_SECONDS = 15;
const RENEW_MS = 4000;
/** The server knows by the channel lane's requests that the bot is there, so they are short. */
const POLL_SECONDS = { channel: 1, direct: 15 };
const POLL_TIMEOUT_MS = 30_000;
const MAX_SETTLEMENTS = 500;
const RETRY_MS = 1000;

export type DeliveryOutcome = Omit<Settlement, 'id' | 'attempt' | 'reason'>;

/** The notices that this bot has taken from the server, until the server knows their outcome. */
export class Leases {
  #server: Server;
  #held = new Map<string, Notice>();
  #unreported = new Map<string, Settlement>();
  #reporting: Promise<void> | null = null;
  #isClosed = false;
  #renewal = setInterval(() => this.#renew(), RENEW_MS).unref();

  constructor(server: Server) {
    this.#server = server;
  }

  /** Waits a while for notices. One that this bot already has is not returned again. */
  async take(lane: Notice['lane'], limit: number, stop: AbortSignal): Promise<Notice[]> {
    stop.throwIfAborted();
    const poll = new AbortController();
    const abortPoll = (): void => poll.abort();
    const timer = setTimeout(abortPoll, POLL_TIMEOUT_MS);
    stop.addEventListener('abort', abortPoll);
    try {
      const body = { lane, limit, seconds: LEASE_SECONDS, waitSeconds: POLL_SECONDS[lane] };
      const { notices } = await this.#server.leaseNotices({ body, signal: poll.signal });
      const fresh = notices.filter(({ id }) => !this.#held.has(id) && !this.#unreported.has(id));
      for (const notice of notices) {
        const isSettled = this.#unreported.has(notice.id) && !this.holds(notice);
        if (!isSettled) this.#held.set(notice.id, notice);
      }
      return fresh;
    } finally {
      clearTimeout(timer);
      stop.removeEventListener('abort', abortPoll);
    }
  }

  holds({ id }: Notice): boolean {
    return this.#held.has(id);
  }

  /** `sent` is always reported; any other outcome only while this bot holds the lease. */
  settle(notices: Notice[], outcome: DeliveryOutcome): void {
    for (const { id } of notices) {
      const attempt = this.#held.get(id)?.attempt;
      if (attempt === undefined && outcome.outcome !== 'sent') continue;
      this.#unreported.set(id, { ...this.#unreported.get(id), ...outcome, id, attempt });
      if (outcome.outcome !== 'working') this.#held.delete(id);
    }
    if (this.#unreported.size > 0) this.#reporting ??= this.#report();
  }

  /** Hands back what is still held, so that the next bot need not wait for it. */
  async close(): Promise<void> {
    clearInterval(this.#renewal);
    this.#isClosed = true;
    this.settle([...this.#held.values()], { outcome: 'retry', afterSeconds: 0 });
    await this.#reporting;
  }

  #renew(): void {
    this.settle([...this.#held.values()], { outcome: 'working' });
  }

  async #report(): Promise<void> {
    while (this.#unreported.size > 0) {
      const notices = [...this.#unreported.values()].slice(0, MAX_SETTLEMENTS);
      try {
        const { lost } = await this.#server.settleNotices({ body: { notices } });
        for (const reported of notices) {
          if (this.#unreported.get(reported.id) === reported) this.#unreported.delete(reported.id);
          const isSameLease = this.#held.get(reported.id)?.attempt === reported.attempt;
          if (isSameLease && lost.includes(reported.id)) this.#held.delete(reported.id);
        }
      } catch {
        // The lanes log an outage: they meet the same one when they ask for notices.
        if (this.#isClosed) break;
        await sleep(RETRY_MS, null, { ref: false });
      }
    }
    this.#reporting = null;
  }
}
