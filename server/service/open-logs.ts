import { LRUCache } from 'lru-cache';
import type { Store } from '../store/store.ts';
import { OpenLog } from './open-log.ts';

/** In rows of a table: a player, or a player's round. Some 100 bytes each. */
const MAX_IDLE_ROWS = 500_000;
const ROWS_PER_TOURNAMENT = 100;
const IDLE_MS = 10 * 60_000;

/** The logs in memory: those in use, and as many of those lately used as fit. */
export class OpenLogs {
  readonly #store: Store;
  readonly #inUse = new Map<string, { log: OpenLog; users: number }>();
  readonly #idle = new LRUCache<string, OpenLog>({
    maxSize: MAX_IDLE_ROWS,
    sizeCalculation: ({ state }) => {
      const rows = state.players.length * (state.rounds.length + 3);
      return Math.min(ROWS_PER_TOURNAMENT + rows, MAX_IDLE_ROWS);
    },
    ttl: IDLE_MS,
    ttlAutopurge: true,
  });

  constructor(store: Store) {
    this.#store = store;
  }

  /** The log stays in memory until it is released. It may be behind the store, or not yet read. */
  hold(id: string): { log: OpenLog; release(): void } {
    const held = this.#inUse.get(id) ?? {
      log: this.#idle.get(id) ?? new OpenLog(id, this.#store),
      users: 0,
    };
    held.users++;
    this.#idle.delete(id);
    this.#inUse.set(id, held);
    const release = (): void => {
      if (--held.users > 0) return;
      this.#inUse.delete(id);
      if (held.log.state.seq > 0) this.#idle.set(id, held.log);
    };
    return { log: held.log, release };
  }

  inUse(id: string): OpenLog | undefined {
    return this.#inUse.get(id)?.log;
  }

  allInUse(): OpenLog[] {
    return [...this.#inUse.values()].map(({ log }) => log);
  }

  dropIdle(id?: string): void {
    if (id === undefined) this.#idle.clear();
    else this.#idle.delete(id);
  }
}
