import type * as Wire from '../../../shared/types.ts';
import type { RecordWrite, Store } from '../../store/store.ts';
import type { Notice } from '../../tournament/notices.ts';
import { addSeconds } from '../../tournament/settings.ts';
import type { State } from '../../tournament/state.ts';
import { missNotice } from '../../tournament/waiting-notices.ts';
import { longPoll } from '../long-poll.ts';
import type { Tournaments } from '../tournaments.ts';
import { type LeaseRequest, leaseNotices } from './leasing.ts';
import {
  LANES,
  type Lease,
  leaseKey,
  noticeKey,
  noticeRecord,
  queueOf,
  readNotice,
  type StoredNotice,
} from './records.ts';

interface Dependencies {
  store: Store;
  tournaments: Tournaments;
}

/** Lets an integration keep what a delivery has taught it, before the notice is settled. */
export type OnSettle = (notice: Notice, settlement: Wire.Settlement) => Promise<void>;

/** A timer stands until one of these is delivered. */
const AWAITED_KINDS: string[] = ['round', 'reminder', 'claim'];

/** The queues of notices, one for each integration, and what has become of each notice. */
export class Outbox {
  readonly #dependencies: Dependencies;
  readonly #waiting = new Set<() => void>();

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  /** Waits for up to `waitSeconds` until something is owed. */
  async lease(
    integration: string,
    request: LeaseRequest,
    signal: AbortSignal,
  ): Promise<Wire.Notice[]> {
    if (signal.aborted) return [];
    // Only a client that is ready to post counts as there: it asks for DMs less often.
    const leave = request.lane === 'channel' ? this.#arrive(integration) : undefined;
    const onSettled = (wake: () => void): (() => void) => {
      this.#waiting.add(wake);
      return () => this.#waiting.delete(wake);
    };
    return longPoll({
      look: () => leaseNotices(this.#dependencies, integration, request),
      isReady: (notices) => notices.length > 0,
      wakers: [this.#dependencies.store.subscribe, onSettled],
      waitSeconds: request.waitSeconds,
      signal,
    }).finally(leave);
  }

  /** Answers the ids of the notices that the caller no longer holds. */
  async settle(
    integration: string,
    settlements: Wire.Settlement[],
    onSettle?: OnSettle,
  ): Promise<string[]> {
    this.#arrive(integration)();
    const lost: string[] = [];
    for (const settlement of settlements) {
      if (!(await this.#settleOne(integration, settlement, onSettle))) lost.push(settlement.id);
    }
    for (const wake of this.#waiting) wake();
    return lost;
  }

  /** Has the overview shown again, though nothing in it has changed. */
  async oweOverview(integration: string, { id: tournament, seq }: State): Promise<void> {
    const { key, value } = noticeRecord({
      kind: 'overview',
      integration,
      tournament,
      seq,
      place: 0,
    });
    // One that is owed already will do.
    await this.#dependencies.store.writeRecords(queueOf(integration), [
      { key, value, expected: null },
    ]);
    for (const wake of this.#waiting) wake();
  }

  async erase(integration: string, tournament: string): Promise<void> {
    const { store } = this.#dependencies;
    const queue = queueOf(integration);
    for (const lane of LANES) {
      const keys = [...(await store.records(queue, `${lane}/${tournament}/`)).keys()];
      const erasures = keys.map((key) => ({ key, value: null }));
      if (erasures.length > 0) await store.writeRecords(queue, erasures);
    }
  }

  #arrive(integration: string): () => void {
    return this.#dependencies.tournaments.timekeeper.presence.arrive(integration);
  }

  async #settleOne(
    integration: string,
    settlement: Wire.Settlement,
    onSettle?: OnSettle,
  ): Promise<boolean> {
    const { store, tournaments } = this.#dependencies;
    const queue = queueOf(integration);
    const { id, outcome, attempt } = settlement;
    const [address, seq] = id.split('@');
    const isFinal = outcome !== 'working' && outcome !== 'retry';
    for (;;) {
      const stored = (await store.record(queue, noticeKey(address))) as StoredNotice | null;
      const lease = (await store.record(queue, leaseKey(address))) as Lease | null;
      if (!stored || lease?.seq !== Number(seq)) return isFinal;
      // What was sent is recorded even by a client whose lease has passed on, or it would go again.
      if (!isFinal && attempt !== undefined && attempt !== lease.attempt) return false;
      const startsTimer = isFinal && AWAITED_KINDS.includes(stored.kind);
      const state = await (startsTimer
        ? tournaments.returnLostTime(stored.tournament, [address])
        : tournaments.find(stored.tournament));
      if (state) {
        const notice = readNotice(stored, state);
        await onSettle?.(notice, settlement);
        if (outcome === 'undeliverable') await this.#recordMissed(notice, settlement);
      }
      const next = isFinal ? null : renewed(lease, settlement);
      const writes: RecordWrite[] = [{ key: leaseKey(address), value: next, expected: lease }];
      if (isFinal && stored.seq === lease.seq) {
        writes.push({ key: noticeKey(address), value: null, expected: stored });
      }
      if (await store.writeRecords(queue, writes)) return true;
    }
  }

  async #recordMissed(notice: Notice, { cause: code, reason }: Wire.Settlement): Promise<void> {
    const { integration, tournament } = notice;
    const cause = reason && !code ? { text: reason } : { code: code ?? 'refused' };
    const by = { role: 'integration', integration } as const;
    await this.#dependencies.tournaments.change(tournament, by, (state) =>
      missNotice(state, notice, cause),
    );
  }
}

function renewed(lease: Lease, { outcome, afterSeconds = 0, progress }: Wire.Settlement): Lease {
  const resting = outcome === 'retry';
  const until = addSeconds(Date.now(), resting ? afterSeconds : lease.seconds);
  return { ...lease, progress: progress ?? lease.progress, until, resting };
}
