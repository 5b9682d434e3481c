import { setTimeout as sleep } from 'node:timers/promises';
import type { Snapshot } from '../../shared/types.ts';
import { moveRecordsFor } from '../games/records.ts';
import type { Integration, Sources } from '../integrations/integration.ts';
import type { ChangedRecord, StoreSignal } from '../store/store.ts';
import { runSchedule } from '../tournament/decide/schedule.ts';
import { execute } from '../tournament/execute.ts';
import type { Event } from '../tournament/log/events.ts';
import type { Actor } from '../tournament/log/values.ts';
import { noticesOwed } from '../tournament/notices.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';
import { snapshotOf } from '../tournament/views/snapshot.ts';
import { HEAP_BYTES, refuseIfTooLarge, rowsOf, type Size, sizeOf } from './capacity.ts';
import { type EngineOptions, EngineThreads } from './engine-threads.ts';
import { noticeRecord } from './notices/records.ts';
import type { Follower, OpenLog } from './open-log.ts';
import { type Held, OpenLogs } from './open-logs.ts';
import { startScheduler } from './scheduler.ts';
import { Timekeeper, type TimekeeperOptions } from './timekeeper.ts';
import type { Version } from './view-cache.ts';

export interface TournamentsOptions extends EngineOptions, TimekeeperOptions {
  integrations: readonly Integration[];
  /** The memory to stay within. By default, what the process has. */
  heapBytes?: number;
}

export interface Feed {
  /** At the `seq` of the last update given. The same object until that changes. */
  snapshot(): Snapshot;
  state(): State;
  /** With `seq`, it tells two histories apart. */
  lastEntryAt(): number;
  stop(): void;
}

/** Events, and what must be written beside the log in the same step. */
export interface Decision {
  events: Event[];
  records?: ChangedRecord[];
}

/** It runs again, on the newer state, if another node appends first. */
export type Decide = (state: State, now: number) => Decided | Promise<Decided>;
type Decided = Event[] | Decision;

/** Anything else in an address is kept out of the store's keys. */
const ID = /^[\w-]{1,64}$/;
const MAX_ATTEMPTS = 30;
const SCHEDULE: Actor = { role: 'schedule' };

function noSuchTournament(): Refusal {
  return new Refusal('not-found', 'There is no such tournament. Check the link.');
}

/** The one path for every change: decide, append if the log is unchanged, then tell followers. */
export class Tournaments {
  readonly engine: EngineThreads;
  readonly heapBytes: number;
  readonly sources: Sources;
  readonly timekeeper: Timekeeper;
  readonly #options: TournamentsOptions;
  readonly #logs: OpenLogs;
  readonly #unsubscribe: () => void;
  readonly #stopScheduler: () => void;

  constructor(options: TournamentsOptions) {
    this.#options = options;
    this.sources = { store: options.store, findTournament: (id) => this.find(id) };
    this.heapBytes = options.heapBytes ?? HEAP_BYTES;
    this.#logs = new OpenLogs(options.store, this.heapBytes);
    this.engine = new EngineThreads(options);
    this.#unsubscribe = options.store.subscribe((signal) => this.#onSignal(signal));
    this.timekeeper = new Timekeeper(options, (id) => this.returnLostTime(id));
    this.#stopScheduler = startScheduler(options, (id) =>
      this.change(id, SCHEDULE, async (state, now) => {
        const lostTime = await this.timekeeper.lostTime(state, now);
        if (lostTime.length > 0 || (await this.timekeeper.isInDoubt(state, now))) return lostTime;
        return runSchedule(state, now, this.engine.pair);
      }),
    );
  }

  /** As `find`, once its timers have back what they lost. See `Timekeeper` for `delivering`. */
  async returnLostTime(id: string, delivering?: string[]): Promise<State | null> {
    const decide = (state: State, now: number): Promise<Event[]> =>
      this.timekeeper.lostTime(state, now, delivering);
    // Mostly nothing is lost, and then there is no need to queue behind a slow command.
    const state = await this.find(id);
    if (!state || (await decide(state, Date.now())).length === 0) return state;
    return this.change(id, SCHEDULE, decide);
  }

  /** With every change that any node has acknowledged. Null if there is no such tournament. */
  async find(id: string): Promise<State | null> {
    if (!ID.test(id)) return null;
    return this.#using(id, async (log) => {
      await log.catchUp();
      return log.state.seq > 0 ? log.state : null;
    });
  }

  async state(id: string): Promise<State> {
    const state = await this.find(id);
    if (!state) throw noSuchTournament();
    return state;
  }

  /**
   * Keeps the tournament in memory, and counted there, while `work` reads it. `latest` gives at
   * least what `find` would have.
   */
  async reading<T>(id: string, work: (latest: () => Version) => Promise<T>): Promise<T> {
    if (!ID.test(id)) throw noSuchTournament();
    return this.#using(id, async (log, { refuseUnlessViewsFit }) => {
      await log.catchUp();
      refuseUnlessViewsFit();
      return work(() => {
        const { state, lastEntryAt } = log;
        if (state.seq === 0) throw noSuchTournament();
        return { state, tag: `${state.seq}-${lastEntryAt.toString(36)}` };
      });
    });
  }

  /** Waits until there is memory for a new tournament of this size, and keeps it for `work`. */
  withRoom<T>(size: Size, work: () => Promise<T>): Promise<T> {
    return this.#logs.withRoom(rowsOf(size), work);
  }

  async snapshot(id: string): Promise<Snapshot | null> {
    const state = await this.find(id);
    return state && snapshotOf(state);
  }

  /** Null if the tournament exists, or a record is not as expected. */
  create(id: string, by: Actor, decision: Decision): Promise<State | null> {
    return this.#using(id, (log) =>
      log.enqueue(async () => {
        await log.catchUp();
        return log.state.seq > 0 ? null : this.#commit(log, log.state, decision, by);
      }),
    );
  }

  /** Resolves to the state that the command leaves, once that is durable. */
  change(id: string, by: Actor, decide: Decide): Promise<State> {
    return this.#using(id, (log) =>
      log.enqueue(async () => {
        for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
          await log.catchUp();
          const before = log.state;
          if (before.seq === 0) throw noSuchTournament();
          const decided = await decide(before, Date.now());
          const decision = Array.isArray(decided) ? { events: decided } : decided;
          if (decision.events.length === 0) return before;
          const after = await this.#commit(log, before, decision, by);
          if (after) return after;
          await sleep(Math.random() * attempt * 2);
        }
        throw new Refusal('busy', 'Too many changes came at once. Try again.');
      }),
    );
  }

  /** Keeps the tournament in memory until the feed is stopped. Null if there is none. */
  follow(id: string, follower: Follower): Promise<Feed | null> {
    return this.#using(id, async (log, { refuseUnlessViewsFit }) => {
      await log.catchUp();
      if (log.state.seq === 0) return null;
      refuseUnlessViewsFit();
      const { release } = this.#logs.hold(id);
      log.followers.add(follower);
      return {
        snapshot: () => snapshotOf(log.state),
        state: () => log.state,
        lastEntryAt: () => log.lastEntryAt,
        stop() {
          if (log.followers.delete(follower)) release();
        },
      };
    });
  }

  /** Lets the commands that have begun finish. */
  async close(): Promise<void> {
    this.#stopScheduler();
    this.timekeeper.stop();
    const last = (id: string): Promise<void> =>
      this.#using(id, (log) => log.enqueue(async () => {}));
    await Promise.allSettled(this.#logs.idsHeld().map(last));
    this.#unsubscribe();
    this.#logs.dropIdle();
    await this.engine.close();
  }

  /** Stores a decision with all that follows from it. Null if it must be decided again. */
  async #commit(log: OpenLog, before: State, decision: Decision, by: Actor): Promise<State | null> {
    const { entry, state } = execute(before, decision.events, by, Date.now());
    if (rowsOf(sizeOf(state)) > rowsOf(sizeOf(before))) {
      refuseIfTooLarge(sizeOf(state), this.heapBytes, 'Nothing was changed.');
    }
    const besideLog = await Promise.all([
      ...this.#options.integrations.map((it) => it.recordsFor(before, state, this.sources)),
      moveRecordsFor(before, state, this.#options.store),
    ]);
    const records = [
      ...(decision.records ?? []),
      ...besideLog.flat(),
      ...noticesOwed(before, state, entry.events).map(noticeRecord),
    ];
    return (await log.append(before, { entry, state }, records)) ? state : null;
  }

  async #using<T>(id: string, work: (log: OpenLog, held: Held) => Promise<T>): Promise<T> {
    const held = this.#logs.hold(id);
    try {
      await held.admitted;
      return await work(held.log, held);
    } finally {
      held.release();
    }
  }

  #onSignal(signal: StoreSignal): void {
    if (signal.kind === 'resumed') {
      this.#logs.dropIdle();
      for (const log of this.#logs.allInUse()) {
        log.markStale();
        this.#refresh(log, Infinity);
      }
      return;
    }
    if (signal.kind === 'removed') this.#logs.dropIdle(signal.tournament);
    const log = this.#logs.inUse(signal.tournament);
    if (log) this.#refresh(log, signal.kind === 'appended' ? signal.version : Infinity);
  }

  /** It waits behind our own commands, whose appends are then in the state and need no read. */
  #refresh(log: OpenLog, version: number): void {
    log
      .enqueue(async () => (log.state.seq < version ? log.catchUp() : undefined))
      .catch((err) => {
        const tournament = log.state.id;
        this.#options.logger.warn(
          { err, tournament },
          "A tournament's latest changes can't be read.",
        );
      });
  }
}
