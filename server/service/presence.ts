/**
 * When the server was there, and when each integration was. Every node writes to one record, so
 * there is an outage only when all nodes are away: stopped, asleep, or cut off from the store.
 */
import type { Store } from '../store/store.ts';

export const PRESENCE = { collection: 'presence' } as const;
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
  #attendance: Attendance | null = null;
  /** When this node last looked at the record; the second is set back to have it look again. */
  #lastBeatAt = 0;
  #checkedAt = 0;
  #check: Promise<Attendance> | null = null;

  constructor(options: PresenceOptions) {
    this.#options = options;
  }

  /** The integration counts as there until the function that this returns is called. */
  arrive(integration: string): () => void {
    const client = this.#clients.get(integration) ?? { calls: 0, seenAt: 0 };
    this.#clients.set(integration, client);
    const now = Date.now();
    // Its return ends an outage, which must be on record before anything is decided.
    if (client.calls === 0 && now - client.seenAt > BEAT_MS) this.#checkedAt = 0;
    client.calls++;
    client.seenAt = now;
    return () => {
      client.calls--;
      // A call that spans a sleep of this node says nothing of the time after it.
      if (!this.#hasBeenAway(Date.now())) client.seenAt = Date.now();
    };
  }

  /** The record, with all that this node knows in it. */
  async current(): Promise<Attendance> {
    if (this.#check) await this.#check;
    const isFresh = Math.abs(Date.now() - this.#checkedAt) < BEAT_MS;
    const attendance = (isFresh && this.#attendance) || (await this.beat());
    return { ...attendance, seenAt: this.#seenAt(attendance, Date.now()) };
  }

  /** Says that this node is there. It must be called every `BEAT_MS`. */
  beat(): Promise<Attendance> {
    this.#check ??= this.#write().finally(() => {
      this.#check = null;
    });
    return this.#check;
  }

  #hasBeenAway(now: number): boolean {
    return now - this.#lastBeatAt >= this.#options.outageMs;
  }

  #seenAt(stored: Attendance | null, now: number): Attendance['seenAt'] {
    const seenAt = { ...stored?.seenAt, [SERVER]: now };
    for (const [name, client] of this.#clients) {
      const own = client.calls > 0 ? now : client.seenAt;
      Object.assign(seenAt, { [name]: Math.max(own, stored?.seenAt[name] ?? 0) });
    }
    return seenAt;
  }

  async #write(): Promise<Attendance> {
    const { store, outageMs, onOutageEnded } = this.#options;
    for (;;) {
      const now = Date.now();
      const isBusy = (await store.due(now + SOON_MS, 1)).length > 0;
      const stored = (await store.record(PRESENCE, KEY)) as Attendance | null;
      const silenceMs = isBusy ? outageMs : Math.max(outageMs, 2 * IDLE_BEAT_MS);
      // A node that has itself been away can't count on a promise that it made while idle.
      const allowed = isBusy && this.#hasBeenAway(now) ? outageMs : stored?.silenceMs;
      const seenAt = this.#seenAt(stored, now);
      const ended = stored ? outagesEnded(stored, seenAt, allowed ?? outageMs) : [];
      const outages = [...(stored?.outages ?? []), ...ended].slice(-MAX_OUTAGES);
      const value = { since: stored?.since ?? now, silenceMs, seenAt, outages };
      const canSkip =
        stored?.silenceMs === silenceMs &&
        ended.length === 0 &&
        Object.entries(seenAt).every(
          ([name, at = 0]) =>
            Math.abs(at - (stored.seenAt[name] ?? 0)) < (isBusy ? BEAT_MS / 2 : IDLE_BEAT_MS),
        );
      const writes = [{ key: KEY, value, expected: stored }];
      if (!canSkip && !(await store.writeRecords(PRESENCE, writes))) continue;
      this.#attendance = value;
      this.#checkedAt = now;
      this.#lastBeatAt = now;
      if (ended.length > 0 || !stored) onOutageEnded();
      return value;
    }
  }
}

function outagesEnded(
  stored: Attendance,
  seenAt: Attendance['seenAt'],
  silenceMs: number,
): Attendance['outages'] {
  return Object.entries(seenAt)
    .map(([of, to = 0]) => ({ of, from: stored.seenAt[of] ?? stored.since, to }))
    .filter(({ from, to }) => to - from >= silenceMs);
}
