import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import type { History } from '../../shared/types.ts';
import type { Store } from '../store/store.ts';
import type { State } from '../tournament/state.ts';
import { historyLine } from '../tournament/views/history.ts';
import { busy } from './lane.ts';
import { type Replayed, replayStored, unread } from './stored-replay.ts';

type Line = History['entries'][number];

/** A log is told in parts of so many entries, so that a long one need not be held whole. */
const PART = 10_000;
/** A part also holds the end of the one before, so that every page lies within one part. */
const LONGEST_PAGE = 500;
/** In rough bytes. One part that is larger than this is kept alone. */
const MAX_SIZE = 16_000_000;
const BYTES = { part: 10_000, line: 120, row: 100 };
const IDLE_MS = 10 * 60_000;

/** Each entry is put into words once, and a later call reads only what has come since. */
export class Histories {
  readonly #store: Store;
  readonly #parts = new LRUCache<string, Part>({
    maxSize: MAX_SIZE,
    ttl: IDLE_MS,
    ttlAutopurge: true,
  });

  constructor(store: Store) {
    this.#store = store;
  }

  /** Newest first. */
  async page(state: State, limit: number, before = Infinity): Promise<History> {
    const last = Math.min(state.seq, before - 1);
    if (last < 1) return { entries: [], next: null };
    const first = Math.max(1, last - limit + 1);
    const index = Math.floor((last - 1) / PART);
    const key = `${state.id} ${index}`;
    const part = this.#parts.get(key) ?? new Part(this.#store, state.id, index);
    this.#keep(key, part);
    const lines = await part.lines(state, first, last);
    this.#keep(key, part);
    return { entries: lines.reverse(), next: first > 1 ? first : null };
  }

  /** The cache takes a new size only with a new value, so the part is taken out first. */
  #keep(key: string, part: Part): void {
    this.#parts.delete(key);
    this.#parts.set(key, part, { size: Math.min(part.size, MAX_SIZE) });
  }
}

class Part {
  size = BYTES.part;
  readonly #store: Store;
  readonly #first: number;
  readonly #last: number;
  readonly #queue = pLimit(1);
  #replayed: Replayed;
  #lines: Line[] = [];
  #linesSize = 0;
  /** While the tournament is this very state, the store has nothing new to tell. */
  #levelWith: WeakRef<State> | undefined;

  constructor(store: Store, id: string, index: number) {
    this.#store = store;
    this.#first = Math.max(1, index * PART - LONGEST_PAGE + 1);
    this.#last = (index + 1) * PART;
    this.#replayed = unread(id);
  }

  lines(state: State, first: number, last: number): Promise<Line[]> {
    return this.#queue(async () => {
      if (this.#levelWith?.deref() !== state) await this.#catchUp(state);
      return this.#lines.slice(first - this.#first, last - this.#first + 1);
    });
  }

  async #catchUp(state: State): Promise<void> {
    this.#levelWith = undefined;
    if (!(await this.#readOn())) {
      // A restored backup has put another log in its place.
      [this.#replayed, this.#lines, this.#linesSize] = [unread(state.id), [], 0];
      if (!(await this.#readOn())) throw busy();
    }
    this.#levelWith = new WeakRef(state);
    const { players, rounds } = this.#replayed.state;
    this.size = BYTES.part + this.#linesSize + BYTES.row * players.length * (rounds.length + 3);
  }

  async #readOn(): Promise<boolean> {
    const lines: Line[] = [];
    const replayed = await replayStored(
      this.#store,
      this.#replayed,
      this.#last,
      (entry, before) => {
        if (before.rough.seq + 1 >= this.#first) lines.push(historyLine(entry, before));
      },
    );
    if (!replayed) return false;
    this.#replayed = replayed;
    for (const line of lines) {
      this.#lines.push(line);
      this.#linesSize += BYTES.line + 2 * line.text.length;
    }
    return true;
  }
}
