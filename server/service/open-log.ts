import { isDeepStrictEqual } from 'node:util';
import type { Update } from '../../shared/types.ts';
import type { Change, ChangedRecord, Store } from '../store/store.ts';
import { updateBetween } from '../tournament/changes.ts';
import { dueAt } from '../tournament/decide/schedule.ts';
import type { Actor, Event, LogEntry } from '../tournament/events.ts';
import { execute } from '../tournament/execute.ts';
import { emptyState, fold, replay } from '../tournament/fold/fold.ts';
import { noticesOwed } from '../tournament/notices.ts';
import type { State } from '../tournament/state.ts';
import { shelfOf, summaryOf } from '../tournament/views/summary.ts';
import { owedRecord } from './notice-records.ts';

export interface Follower {
  update(update: Update): void;
  removed(): void;
  /** The store has lost or replaced entries: no update leads to the snapshot as it now is. */
  reset?(): void;
}

/** Events, and what must be written beside the log in the same step. */
export interface Decision {
  events: Event[];
  records?: ChangedRecord[];
}

/** One tournament's log, folded in memory and kept level with the store. */
export class OpenLog {
  readonly followers = new Set<Follower>();
  /** At `seq` 0, the tournament does not exist. */
  state: State;
  readonly #store: Store;
  #queue: Promise<unknown> = Promise.resolve();
  #reading: Promise<void> | undefined;
  #nextReading: Promise<void> | undefined;
  #lastEntryAt = 0;
  #isInDoubt = false;

  constructor(id: string, store: Store) {
    this.state = emptyState(id);
    this.#store = store;
  }

  /** Commands take turns, so that on one node none has to be decided twice. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  /** Takes in all that was stored before the call. A crowd of callers shares one read. */
  catchUp(): Promise<void> {
    if (!this.#reading) {
      this.#reading = this.#read().finally(() => {
        this.#reading = undefined;
      });
      return this.#reading;
    }
    this.#nextReading ??= this.#reading
      .catch(() => {})
      .then(() => {
        this.#nextReading = undefined;
        return this.catchUp();
      });
    return this.#nextReading;
  }

  /** A Redis without full sync can come back from a crash with a shorter log than we hold. */
  doubt(): void {
    this.#isInDoubt = true;
  }

  /** The new state; or null, with nothing written, if the store has moved on since `before`. */
  async append(
    before: State,
    { events, records = [] }: Decision,
    by: Actor,
  ): Promise<State | null> {
    const { entry, state } = execute(before, events, by, Date.now());
    const change: Change = {
      expectedVersion: before.snapshot.seq,
      entries: [entry],
      records: [...records, ...noticesOwed(before, state, entry.events).map(owedRecord)],
      listing: listingOf(before, state, entry.at),
      dueAt: dueAt(state),
    };
    if (!(await this.#store.append(state.snapshot.id, change))) {
      await this.catchUp();
      if (this.state === before) this.doubt();
      return null;
    }
    if (this.state === before) this.#advance(state, entry);
    return state;
  }

  async #read(): Promise<void> {
    const { id, seq } = this.state.snapshot;
    const lastEntryAt = this.#lastEntryAt;
    const overlap = this.#isInDoubt && seq > 0 ? 1 : 0;
    const entries = (await this.#store.read(id, seq - overlap)) as LogEntry[] | null;
    if (entries === null) return seq > 0 ? this.#forget() : undefined;
    if (this.state.snapshot.seq === 0) this.#load(entries);
    else if (overlap && entries[0]?.at !== lastEntryAt) await this.#reload();
    else {
      // An append of our own may have ended during the read.
      const taken = overlap + this.state.snapshot.seq - seq;
      for (const entry of entries.slice(taken)) this.#advance(fold(this.state, entry), entry);
    }
    if (overlap) this.#isInDoubt = false;
  }

  async #reload(): Promise<void> {
    const entries = (await this.#store.read(this.state.snapshot.id)) as LogEntry[] | null;
    if (entries === null) this.#forget();
    else this.#load(entries);
  }

  #load(entries: LogEntry[]): void {
    this.state = replay(this.state.snapshot.id, entries);
    this.#lastEntryAt = entries[entries.length - 1].at;
    for (const follower of [...this.followers]) follower.reset?.();
  }

  #forget(): void {
    this.state = emptyState(this.state.snapshot.id);
    for (const follower of [...this.followers]) follower.removed();
  }

  #advance(state: State, entry: LogEntry): void {
    const before = this.state;
    this.state = state;
    this.#lastEntryAt = entry.at;
    if (this.followers.size === 0) return;
    const update = updateBetween(before.snapshot, state.snapshot);
    for (const follower of [...this.followers]) follower.update(update);
  }
}

function listingOf(before: State, { snapshot }: State, at: number): Change['listing'] {
  const summary = summaryOf(snapshot);
  if (isDeepStrictEqual(summary, summaryOf(before.snapshot))) return undefined;
  const shelf = shelfOf(snapshot);
  return { shelf, order: snapshot.createdAt, summary: { ...summary, updatedAt: at } };
}
