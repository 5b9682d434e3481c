import { setTimeout as sleep } from 'node:timers/promises';
import type { Snapshot } from '../../shared/types.ts';
import type { Store, StoreSignal } from '../store/store.ts';
import { actOnTime } from '../tournament/decide/schedule.ts';
import type { Actor, Event, LogEntry } from '../tournament/events.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';
import { type EngineOptions, EngineThreads } from './engine-threads.ts';
import type { Decision, Follower, OpenLog } from './open-log.ts';
import { OpenLogs } from './open-logs.ts';
import { startScheduler } from './scheduler.ts';

export interface TournamentsOptions extends EngineOptions {
  store: Store;
}

export interface Feed {
  /** At the `seq` of the last update given. The same object until that changes. */
  snapshot(): Snapshot;
  stop(): void;
}

/** It runs again, on the newer state, if another node appends first. */
export type Decide = (state: State, now: number) => Decided | Promise<Decided>;
type Decided = Event[] | Decision;

/** Anything else in an address is kept out of the store's keys. */
const ID = /^[\w-]{1,64}$/;
const MOST_ATTEMPTS = 30;

export function createTournaments(options: TournamentsOptions): Tournaments {
  return new Tournaments(options);
}

function noSuchTournament(): Refusal {
  return new Refusal('not-found', 'There is no such tournament. Check the link.');
}

/** The one path for every change: decide, append if the log is unchanged, then tell followers. */
export class Tournaments {
  readonly engine: EngineThreads;
  readonly #options: TournamentsOptions;
  readonly #logs: OpenLogs;
  readonly #unsubscribe: () => void;
  readonly #stopScheduler: () => void;

  constructor(options: TournamentsOptions) {
    this.#options = options;
    this.#logs = new OpenLogs(options.store);
    this.engine = new EngineThreads(options);
    this.#unsubscribe = options.store.subscribe((signal) => this.#hear(signal));
    this.#stopScheduler = startScheduler(options, (id) =>
      this.change(id, { role: 'schedule' }, (state, now) =>
        actOnTime(state, now, this.engine.pair),
      ),
    );
  }

  /** With every change that any node has acknowledged. Null if there is no such tournament. */
  async find(id: string): Promise<State | null> {
    if (!ID.test(id)) return null;
    return this.#using(id, async (log) => {
      await log.catchUp();
      return log.state.snapshot.seq > 0 ? log.state : null;
    });
  }

  async state(id: string): Promise<State> {
    const state = await this.find(id);
    if (!state) throw noSuchTournament();
    return state;
  }

  async snapshot(id: string): Promise<Snapshot | null> {
    return (await this.find(id))?.snapshot ?? null;
  }

  async entries(id: string): Promise<LogEntry[]> {
    const entries = await this.#options.store.read(id);
    if (!entries) throw noSuchTournament();
    return entries as LogEntry[];
  }

  /** Null if the tournament exists, or a record is not as expected. */
  create(id: string, by: Actor, decision: Decision): Promise<State | null> {
    return this.#using(id, (log) =>
      log.inTurn(async () => {
        await log.catchUp();
        return log.state.snapshot.seq > 0 ? null : log.append(log.state, decision, by);
      }),
    );
  }

  /** Resolves to the state that the command leaves, once that is durable. */
  change(id: string, by: Actor, decide: Decide): Promise<State> {
    return this.#using(id, (log) =>
      log.inTurn(async () => {
        for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
          await log.catchUp();
          const before = log.state;
          if (before.snapshot.seq === 0) throw noSuchTournament();
          const decided = await decide(before, Date.now());
          const decision = Array.isArray(decided) ? { events: decided } : decided;
          if (decision.events.length === 0) return before;
          const after = await log.append(before, decision, by);
          if (after) return after;
          await sleep(Math.random() * attempt * 2);
        }
        throw new Refusal('busy', 'Too many changes came at once. Try again.');
      }),
    );
  }

  /** Keeps the tournament in memory until the feed is stopped. Null if there is none. */
  follow(id: string, follower: Follower): Promise<Feed | null> {
    return this.#using(id, async (log) => {
      await log.catchUp();
      if (log.state.snapshot.seq === 0) return null;
      const { release } = this.#logs.hold(id);
      log.followers.add(follower);
      return {
        snapshot: () => log.state.snapshot,
        stop() {
          if (log.followers.delete(follower)) release();
        },
      };
    });
  }

  /** Lets the commands that have begun finish. */
  async close(): Promise<void> {
    this.#stopScheduler();
    await Promise.all(this.#logs.allInUse().map((log) => log.inTurn(async () => {})));
    this.#unsubscribe();
    this.#logs.dropIdle();
    await this.engine.close();
  }

  async #using<T>(id: string, work: (log: OpenLog) => Promise<T>): Promise<T> {
    const { log, release } = this.#logs.hold(id);
    try {
      return await work(log);
    } finally {
      release();
    }
  }

  #hear(signal: StoreSignal): void {
    if (signal.kind === 'resumed') {
      this.#logs.dropIdle();
      for (const log of this.#logs.allInUse()) {
        log.doubt();
        this.#refresh(log, Infinity);
      }
      return;
    }
    if (signal.kind === 'removed') this.#logs.dropIdle(signal.tournament);
    const log = this.#logs.inUse(signal.tournament);
    if (log) this.#refresh(log, signal.kind === 'appended' ? signal.version : Infinity);
  }

  /** In turn, by when an append of our own has been taken in and needs no read. */
  #refresh(log: OpenLog, version: number): void {
    log
      .inTurn(async () => (log.state.snapshot.seq < version ? log.catchUp() : undefined))
      .catch((err) => {
        const tournament = log.state.snapshot.id;
        this.#options.log.warn({ err, tournament }, "A tournament's latest changes can't be read.");
      });
  }
}
