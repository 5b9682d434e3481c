import { isDeepStrictEqual } from 'node:util';
import pLimit from 'p-limit';
import type { Update } from '../../shared/types.ts';
import type { Append, ChangedRecord, Store } from '../store/store.ts';
import { dueAt } from '../tournament/decide/schedule.ts';
import type { Executed } from '../tournament/execute.ts';
import { emptyState, fold } from '../tournament/fold/fold.ts';
import { type StoredEntry, upgrade } from '../tournament/log/upgrade.ts';
import type { State } from '../tournament/state.ts';
import { snapshotOf } from '../tournament/views/snapshot.ts';
import { shelfOf, summaryOf } from '../tournament/views/summary.ts';
import { updateBetween } from '../tournament/views/update.ts';
import { replayStored, unread } from './stored-replay.ts';

export interface Follower {
  update(update: Update): void;
  removed(): void;
  /** The store has lost or replaced entries: no update leads to the snapshot as it now is. */
  reset?(): void;
}

/**
 * One tournament's log, folded in memory and kept level with the store.
 *
 * Its state moves forward in two ways: by an append of this node, and by a read of what any node
 * has appended. Appends wait in a queue, but reads don't, so that a slow pairing holds up no
 * reader. The two can therefore overlap, and each checks on its return that the other has not
 * already taken in the same entry. Followers get every entry once, in order.
 */
export class OpenLog {
  readonly followers = new Set<Follower>();
  state: State;
  /** The time of the last entry, by which the store's entry of that `seq` is known to be ours. */
  lastEntryAt = 0;
  readonly #store: Store;
  readonly #queue = pLimit(1);
  /** The read that is under way, and the one that will follow it. */
  #currentRead: Promise<void> | undefined;
  #nextRead: Promise<void> | undefined;
  #isStale = false;

  constructor(id: string, store: Store) {
    this.state = emptyState(id);
    this.#store = store;
  }

  /** Runs commands one at a time, so that on one node none has to be decided twice. */
  enqueue<T>(work: () => Promise<T>): Promise<T> {
    return this.#queue(work);
  }

  /**
   * Takes in all that was stored before the call. A read that is already under way may have missed
   * the newest entry, so the caller waits for the next one, which all who arrive meanwhile share.
   */
  catchUp(): Promise<void> {
    if (!this.#currentRead) {
      this.#currentRead = this.#read().finally(() => {
        this.#currentRead = undefined;
      });
      return this.#currentRead;
    }
    this.#nextRead ??= this.#currentRead
      .catch(() => {})
      .then(() => {
        this.#nextRead = undefined;
        return this.catchUp();
      });
    return this.#nextRead;
  }

  /**
   * Has the next read check that the store still holds our last entry. It may not: a Redis without
   * full sync can come back from a crash with a shorter log, and a backup can be restored.
   */
  markStale(): void {
    this.#isStale = true;
  }

  /** False, with nothing written, if the log or a record has changed since `before`. */
  async append(
    before: State,
    { entry, state }: Executed,
    records: ChangedRecord[],
  ): Promise<boolean> {
    const append: Append = {
      expectedVersion: before.seq,
      entries: [entry],
      records,
      listing: listingOf(before, state, entry.at),
      dueAt: dueAt(state),
    };
    if (!(await this.#store.append(state.id, append))) {
      await this.catchUp();
      // The store has nothing newer, so perhaps it has less than we do.
      if (this.state === before) this.markStale();
      return false;
    }
    // A read may have brought the entry in while the append's answer was on its way.
    if (this.state === before) this.#advance(state, entry.at);
    return true;
  }

  async #read(): Promise<void> {
    const { lastEntryAt } = this;
    const { id, seq } = this.state;
    if (seq === 0) return this.#load();
    // When stale, read our last entry again too, to compare it.
    const overlap = this.#isStale ? 1 : 0;
    const entries = (await this.#store.read(id, seq - overlap)) as StoredEntry[] | null;
    if (entries === null) return this.#forget();
    if (overlap && entries[0]?.at !== lastEntryAt) await this.#load();
    else {
      // An append of our own may have ended during the read, and its entry is in the state.
      const known = overlap + this.state.seq - seq;
      for (const entry of entries.slice(known)) {
        this.#advance(fold(this.state, upgrade(entry, this.state)), entry.at);
      }
    }
    if (overlap) this.#isStale = false;
  }

  /** Takes the whole log in place of whatever was held. */
  async #load(): Promise<void> {
    const { id, seq } = this.state;
    const replayed = await replayStored(this.#store, unread(id));
    // This node created the tournament during the read.
    if (seq === 0 && this.state.seq > 0) return this.#read();
    if (!replayed) return seq > 0 ? this.#forget() : undefined;
    this.state = replayed.state;
    this.lastEntryAt = replayed.lastEntryAt;
    for (const follower of [...this.followers]) follower.reset?.();
  }

  /** The tournament was deleted. */
  #forget(): void {
    this.state = emptyState(this.state.id);
    for (const follower of [...this.followers]) follower.removed();
  }

  /** Moves on by one entry. */
  #advance(state: State, entryAt: number): void {
    const before = this.state;
    this.state = state;
    this.lastEntryAt = entryAt;
    if (this.followers.size === 0) return;
    const update = updateBetween(snapshotOf(before), snapshotOf(state));
    for (const follower of [...this.followers]) follower.update(update);
  }
}

/** Undefined if the tournament's line in the lists stays as it is. */
function listingOf(before: State, state: State, at: number): Append['listing'] {
  const summary = summaryOf(state);
  if (isDeepStrictEqual(summary, summaryOf(before))) return undefined;
  return { shelf: shelfOf(state), order: state.createdAt, summary: { ...summary, updatedAt: at } };
}
