import { setTimeout as sleep } from 'node:timers/promises';
import type { Notice, Settlement } from '../../../shared/index.ts';
import type { Server } from '../server.ts';

/** How long the notices of a bot that has died wait before another takes them. */
const LEASE_SECONDS = 15;
const RENEW_MS = 4000;
const POLL_SECONDS = 15;
const POLL_TIMEOUT_MS = 30_000;
const MAX_SETTLEMENTS = 500;
const RETRY_MS = 1000;

export type Outcome = Omit<Settlement, 'id' | 'attempt'>;

/** The notices that this bot has taken from the server, until the server knows their fate. */
export class Leases {
  #server: Server;
  #held = new Map<string, Notice>();
  #untold = new Map<string, Settlement>();
  #telling: Promise<void> | null = null;
  #isClosed = false;
  #renewal = setInterval(() => this.#renew(), RENEW_MS).unref();

  constructor(server: Server) {
    this.#server = server;
  }

  /** Waits a while for notices. One whose lease lapsed in our own hands is not given out twice. */
  async take(lane: Notice['lane'], limit: number, stop: AbortSignal): Promise<Notice[]> {
    const poll = new AbortController();
    const giveUp = (): void => poll.abort();
    const timer = setTimeout(giveUp, POLL_TIMEOUT_MS);
    stop.addEventListener('abort', giveUp);
    try {
      const body = { lane, limit, seconds: LEASE_SECONDS, waitSeconds: POLL_SECONDS };
      const { notices } = await this.#server.leaseNotices({ body, signal: poll.signal });
      const fresh = notices.filter(({ id }) => !this.#held.has(id) && !this.#untold.has(id));
      for (const notice of notices) {
        const isSettled = this.#untold.has(notice.id) && !this.holds(notice);
        if (!isSettled) this.#held.set(notice.id, notice);
      }
      return fresh;
    } finally {
      clearTimeout(timer);
      stop.removeEventListener('abort', giveUp);
    }
  }

  holds({ id }: Notice): boolean {
    return this.#held.has(id);
  }

  /** What was sent stays sent. On all else, a bot whose lease has passed on has no say. */
  settle(notices: Notice[], outcome: Outcome): void {
    for (const { id } of notices) {
      const attempt = this.#held.get(id)?.attempt;
      if (attempt === undefined && outcome.outcome !== 'sent') continue;
      this.#untold.set(id, { ...this.#untold.get(id), ...outcome, id, attempt });
      if (outcome.outcome !== 'working') this.#held.delete(id);
    }
    if (this.#untold.size > 0) this.#telling ??= this.#tell();
  }

  /** Hands back what is still held, so that the next bot need not wait for it. */
  async close(): Promise<void> {
    clearInterval(this.#renewal);
    this.#isClosed = true;
    this.settle([...this.#held.values()], { outcome: 'retry', afterSeconds: 0 });
    await this.#telling;
  }

  #renew(): void {
    this.settle([...this.#held.values()], { outcome: 'working' });
  }

  async #tell(): Promise<void> {
    while (this.#untold.size > 0) {
      const notices = [...this.#untold.values()].slice(0, MAX_SETTLEMENTS);
      try {
        const { lost } = await this.#server.settleNotices({ body: { notices } });
        for (const told of notices) {
          if (this.#untold.get(told.id) === told) this.#untold.delete(told.id);
          const isSameLease = this.#held.get(told.id)?.attempt === told.attempt;
          if (isSameLease && lost.includes(told.id)) this.#held.delete(told.id);
        }
      } catch {
        // The courier logs an outage: it meets the same one when it asks for notices.
        if (this.#isClosed) break;
        await sleep(RETRY_MS, null, { ref: false });
      }
    }
    this.#telling = null;
  }
}
