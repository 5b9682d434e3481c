/**
 * When the server was there, and when each integration was. Every node writes to one record, so
 * there is an outage only when all nodes are away: stopped, asleep, or cut off from the store.
 */
import type { Store } from '../store/store.ts';

const PRESENCE = { collection: 'presence' } as const;
const KEY = 'seen';
export const SERVER = 'server';

export interface Attendance {
  /** When the record began. Of earlier times nothing is known. */
  since: number;
  /** A longer silence is an outage. It grows while nothing is due soon, to spare the disk. */
  silenceMs: number;
  /** By `SERVER`, or the name of an integration. */
  seenAt: Partial<Record<string, number>>;
  outages: { of: string; from: number; to: number }[];
}

export const BEAT_MS = 500;
const IDLE_BEAT_MS = 30_000;
const SOON_MS = 3_600_000;
const MAX_OUTAGES = 100;

interface PresenceOptions {
  store: Store;
  /** The shortest silence that counts. */
  outageMs: number;
  onOutageEnded(): void;
}

export class Presence {
  readonly #options: PresenceOptions;
  /** What this node has seen of each integration: its calls in progress, and its last one. */
  readonly #clients = new Map<string, { calls: number; seenAt: number }>();
  /** The record as this node last saw it, and when that was. */
  #last: { attendance: Attendance; at: number } | null = null;
  #beating: Promise<Attendance> | null = null;

  constructor(options: PresenceOptions) {
    this.#options = options;
  }

  /** The integration counts as there until the function that this returns is called. */
  arrive(integration: string): () => void {
    const client = this.#clients.get(integration) ?? { calls: 0, seenAt: 0 };
    this.#clients.set(integration, client);
    client.calls++;
    return () => {
      client.calls--;
      client.seenAt = Date.now();
    };
  }

  /** The record, with all that this node has learnt since it was written. */
  async current(): Promise<Attendance> {
    const last = this.#last;
    const isFresh = last && Math.abs(Date.now() - last.at) < 2 * BEAT_MS;
    const known = isFresh ? last.attendance : await this.beat();
    return this.#updated(known, Date.now(), known.silenceMs);
  }

  /** Says that this node is there. It must be called every `BEAT_MS`. */
  beat(): Promise<Attendance> {
    this.#beating ??= this.#write().finally(() => {
      this.#beating = null;
    });
    return this.#beating;
  }

  /** Whoever is seen again after a silence of `silenceMs` has had an outage. */
  #updated(known: Attendance, now: number, silenceMs: number): Attendance {
    const seenAt = { ...known.seenAt };
    const outages = [...known.outages];
    const clients = [...this.#clients].map(
      ([name, it]) => [name, it.calls > 0 ? now : it.seenAt] as const,
    );
    for (const [of, to] of [[SERVER, now] as const, ...clients]) {
      const from = seenAt[of] ?? known.since;
      if (to - from >= silenceMs) outages.push({ of, from, to });
      seenAt[of] = Math.max(from, to);
    }
    return { ...known, seenAt, outages: outages.slice(-MAX_OUTAGES) };
  }

  async #write(): Promise<Attendance> {
    const { store, outageMs, onOutageEnded } = this.#options;
    for (;;) {
      const now = Date.now();
      const isBusy = (await store.due(now + SOON_MS, 1)).length > 0;
      const stored = (await store.record(PRESENCE, KEY)) as Attendance | null;
      const silenceMs = isBusy ? outageMs : Math.max(outageMs, 2 * IDLE_BEAT_MS);
      const known = stored ?? { since: now, silenceMs, seenAt: {}, outages: [] };
      // A node that has itself been away may have gone just before it could note that it was busy.
      const wasAway = isBusy && now - (this.#last?.at ?? 0) >= outageMs;
      const updated = this.#updated(known, now, wasAway ? outageMs : known.silenceMs);
      const attendance = { ...updated, silenceMs };
      const hasEnded = attendance.outages.at(-1) !== known.outages.at(-1);
      const isNews =
        hasEnded ||
        stored?.silenceMs !== silenceMs ||
        hasMovedBy(isBusy ? BEAT_MS / 2 : IDLE_BEAT_MS, stored, attendance);
      const writes = [{ key: KEY, value: attendance, expected: stored }];
      if (isNews && !(await store.writeRecords(PRESENCE, writes))) continue;
      this.#last = { attendance, at: now };
      if (hasEnded) onOutageEnded();
      return attendance;
    }
  }
}

function hasMovedBy(ms: number, before: Attendance, { seenAt }: Attendance): boolean {
  return Object.entries(seenAt).some(([name, at = 0]) => at - (before.seenAt[name] ?? 0) >= ms);
}
