import { LRUCache } from 'lru-cache';
import type { Summary } from '../../shared/types.ts';
import type { Store } from '../store/store.ts';
import { maxRows, refuseIfTooLarge, rowsOf, sizeOf } from './capacity.ts';
import { OpenLog } from './open-log.ts';
import { type Claim, noRoom, RowBudget } from './row-budget.ts';

/** However much memory there is, no more than this is kept for tournaments that nobody uses. */
const MAX_IDLE_ROWS = 500_000;
const ROWS_PER_TOURNAMENT = 100;
const IDLE_MS = 10 * 60_000;

export interface Held {
  log: OpenLog;
  /** Resolves when there is memory for the log. Only then may it be read. */
  admitted: Promise<void>;
  /** A change needs only the state. A reader or a watcher needs memory for its views too. */
  refuseUnlessViewsFit(): void;
  release(): void;
}

interface InUse extends Claim {
  log: OpenLog;
  users: number;
  /** What the store says of a log that has not been read yet. */
  storedRows: number;
  admitted?: Promise<void>;
}

const rowsIn = ({ state }: OpenLog): number => rowsOf(sizeOf(state));

/** The logs in memory: those in use, and as many of those lately used as fit. */
export class OpenLogs {
  readonly #store: Store;
  readonly #heapBytes: number;
  readonly #budget: RowBudget;
  readonly #inUse = new Map<string, InUse>();
  readonly #idle: LRUCache<string, OpenLog>;

  constructor(store: Store, heapBytes: number) {
    this.#store = store;
    this.#heapBytes = heapBytes;
    this.#budget = new RowBudget(maxRows(heapBytes));
    const maxSize = Math.min(MAX_IDLE_ROWS, maxRows(heapBytes));
    this.#idle = new LRUCache({
      maxSize,
      sizeCalculation: (log) => Math.min(ROWS_PER_TOURNAMENT + rowsIn(log), maxSize),
      ttl: IDLE_MS,
      ttlAutopurge: true,
    });
  }

  /** The log stays in memory until it is released. It may be behind the store, or not yet read. */
  hold(id: string): Held {
    const held = this.#inUse.get(id) ?? this.#use(id);
    held.users++;
    held.admitted ??= this.#admit(held);
    const release = (): void => {
      if (--held.users === 0) this.#setAside(id, held);
      // A log that is still held may now be a watched one, which nobody waits for.
      this.#budget.grantWaiting();
    };
    const refuseUnlessViewsFit = (): void => {
      if (!this.#budget.fitsWithViews(held)) throw noRoom();
    };
    return { log: held.log, admitted: held.admitted, refuseUnlessViewsFit, release };
  }

  /** Does work that needs the memory of so many rows. */
  async withRoom<T>(rows: number, work: () => Promise<T>): Promise<T> {
    const claim = { rows: () => rows, isLasting: () => false };
    await this.#budget.take(claim);
    try {
      this.#makeRoom();
      return await work();
    } finally {
      this.#budget.giveBack(claim);
    }
  }

  /** One that still waits for memory is left out, since it may not be read yet. */
  inUse(id: string): OpenLog | undefined {
    const held = this.#inUse.get(id);
    return held && this.#budget.isGranted(held) ? held.log : undefined;
  }

  allInUse(): OpenLog[] {
    return this.idsHeld().flatMap((id) => this.inUse(id) ?? []);
  }

  idsHeld(): string[] {
    return [...this.#inUse.keys()];
  }

  dropIdle(id?: string): void {
    if (id === undefined) this.#idle.clear();
    else this.#idle.delete(id);
  }

  #use(id: string): InUse {
    const log = this.#idle.get(id) ?? new OpenLog(id, this.#store);
    const held: InUse = {
      log,
      users: 0,
      storedRows: 0,
      rows: () => (log.state.seq > 0 ? rowsIn(log) : held.storedRows),
      isLasting: () => log.followers.size > 0,
    };
    this.#idle.delete(id);
    this.#inUse.set(id, held);
    return held;
  }

  #setAside(id: string, held: InUse): void {
    this.#inUse.delete(id);
    if (held.log.state.seq > 0) this.#idle.set(id, held.log);
    this.#budget.giveBack(held);
  }

  async #admit(held: InUse): Promise<void> {
    const { id, seq } = held.log.state;
    if (seq > 0) return this.#budget.grant(held);
    const summary = (await this.#store.summary(id)) as Summary | null;
    const size = { players: summary?.players ?? 0, rounds: summary?.round ?? 0 };
    refuseIfTooLarge(size, this.#heapBytes, "This tournament is safe, but it can't be opened.");
    held.storedRows = rowsOf(size);
    await this.#budget.take(held);
    this.#makeRoom();
  }

  #makeRoom(): void {
    const free = this.#budget.free();
    while (this.#idle.size > 0 && this.#idle.calculatedSize > free) this.#idle.pop();
    // A log that is larger than the whole cache is alone in it, and counted as smaller than it is.
    const [first] = this.#idle.values();
    if (first && rowsIn(first) > free) this.#idle.clear();
  }
}
