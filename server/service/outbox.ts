import { DELIVERY_FAILURES } from '../../shared/delivery-failures.ts';
import type { Checked } from '../../shared/route-types.ts';
import type { Notice, Settlement } from '../../shared/types.ts';
import type { RecordWrite, Store } from '../store/store.ts';
import { after } from '../tournament/after.ts';
import type { Owed } from '../tournament/notices.ts';
import { leaseNotices } from './leasing.ts';
import type { Members } from './members.ts';
import { type Lease, leaseKey, NOTICES, owedKey } from './notice-records.ts';
import type { Tournaments } from './tournaments.ts';

interface Parts {
  store: Store;
  tournaments: Tournaments;
  members: Members;
}

/** Leases run out, and other nodes settle, with no signal. */
const RECHECK_MS = 500;

/** What is owed to Discord's channels and members, and what has become of it. */
export class Outbox {
  readonly #parts: Parts;
  readonly #waiting = new Set<() => void>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Waits for up to `waitSeconds` until something is owed. */
  async lease(request: Checked<'leaseNotices'>['body'], signal: AbortSignal): Promise<Notice[]> {
    const end = performance.now() + request.waitSeconds * 1000;
    let wake = (): void => {};
    const listener = (): void => wake();
    const unsubscribe = this.#parts.store.subscribe(listener);
    this.#waiting.add(listener);
    signal.addEventListener('abort', listener);
    try {
      while (!signal.aborted) {
        const woken = new Promise<void>((resolve) => {
          wake = resolve;
        });
        const notices = await leaseNotices(this.#parts, request);
        const left = end - performance.now();
        if (notices.length > 0 || left <= 0) return notices;
        const timer = setTimeout(listener, Math.min(left, RECHECK_MS));
        await woken;
        clearTimeout(timer);
      }
      return [];
    } finally {
      unsubscribe();
      this.#waiting.delete(listener);
      signal.removeEventListener('abort', listener);
    }
  }

  /** Answers the ids of the notices that the caller no longer holds. */
  async settle(settlements: Settlement[]): Promise<string[]> {
    const lost: string[] = [];
    for (const settlement of settlements) {
      if (!(await this.#settleOne(settlement))) lost.push(settlement.id);
    }
    for (const wake of this.#waiting) wake();
    return lost;
  }

  async erase(tournament: string): Promise<void> {
    const { store } = this.#parts;
    for (const lane of ['channel', 'direct']) {
      const keys = [...(await store.records(NOTICES, `${lane}/${tournament}/`)).keys()];
      if (keys.length > 0)
        await store.writeRecords(
          NOTICES,
          keys.map((key) => ({ key, value: null })),
        );
    }
  }

  async #settleOne(settlement: Settlement): Promise<boolean> {
    const { store } = this.#parts;
    const { id, outcome, attempt } = settlement;
    const [address, seq] = id.split('@');
    const isFinal = outcome !== 'working' && outcome !== 'retry';
    for (;;) {
      const owed = (await store.record(NOTICES, owedKey(address))) as Owed | null;
      const lease = (await store.record(NOTICES, leaseKey(address))) as Lease | null;
      if (!owed || lease?.seq !== Number(seq)) return isFinal;
      // What was sent is recorded even by a bot whose lease has passed on, or it would go again.
      if (!isFinal && attempt !== undefined && attempt !== lease.attempt) return false;
      await this.#remember(owed, settlement);
      const writes: RecordWrite[] = [
        {
          key: leaseKey(address),
          value: isFinal ? null : renewed(lease, settlement),
          expected: lease,
        },
      ];
      if (isFinal && owed.seq === lease.seq) {
        writes.push({ key: owedKey(address), value: null, expected: owed });
      }
      if (await store.writeRecords(NOTICES, writes)) return true;
    }
  }

  async #remember(
    owed: Owed,
    { outcome, cause = 'refused', reason, card, dmChannel }: Settlement,
  ): Promise<void> {
    const { members, tournaments } = this.#parts;
    const { tournament, lane, kind, round = null } = owed;
    const player = lane === 'direct' ? (owed.player ?? null) : null;
    if (card) await members.rememberCard(tournament, card);
    if (dmChannel && player) await members.rememberDmChannel(tournament, player, dmChannel);
    if (outcome !== 'undeliverable' || (player && kind !== 'pairing')) return;
    if (!(await tournaments.find(tournament))) return;
    const missed = { player, round, reason: reason ?? DELIVERY_FAILURES[cause] };
    await tournaments.change(tournament, { role: 'bot' }, (state) => {
      const isKnown = state.missed.some((it) => it.player === player && it.round === round);
      return isKnown ? [] : [{ type: 'notice-missed', missed }];
    });
  }
}

function renewed(lease: Lease, { outcome, afterSeconds = 0, progress }: Settlement): Lease {
  const resting = outcome === 'retry';
  const until = after(Date.now(), resting ? afterSeconds : lease.seconds);
  return { ...lease, progress: progress ?? lease.progress, until, resting };
}
