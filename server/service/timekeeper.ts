/** Finds out what time a tournament's players have lost through no fault of theirs. */
import type { Logger } from '../logger.ts';
import { RESTORED_KEY, type Restored } from '../store/restore.ts';
import type { Store } from '../store/store.ts';
import { type Loss, returnLostTime } from '../tournament/decide/lost-time.ts';
import type { Event } from '../tournament/log/events.ts';
import { notifiedIntegrations, type State } from '../tournament/state.ts';
import { type Timer, timersOf } from '../tournament/timers.ts';
import { noticesAwaited } from '../tournament/waiting-notices.ts';
import { addressOf, noticeKey, queueOf } from './notices/records.ts';
import { type Attendance, BEAT_MS, Presence, SERVER } from './presence.ts';

export interface TimekeeperOptions {
  store: Store;
  logger: Logger;
  /** The shortest absence that is given back; 0 for none. */
  outageMs?: number;
}

const NEVER = Number.MAX_SAFE_INTEGER;
const MAX_TOURNAMENTS = 100_000;

export class Timekeeper {
  readonly presence: Presence;
  readonly #store: Store;
  readonly #outageMs: number;
  readonly #beat: NodeJS.Timeout;
  #isStopped = false;

  /** When an outage has ended, `review` is called for each tournament that has something due. */
  constructor(
    { store, logger, outageMs: shortest }: TimekeeperOptions,
    review: (tournament: string) => Promise<unknown>,
  ) {
    const outageMs = shortest || NEVER;
    this.#store = store;
    this.#outageMs = outageMs;
    // What this misses is given back when the timer would end, only without an early word of it.
    const reviewAll = async (): Promise<void> => {
      for (const id of await store.due(NEVER, MAX_TOURNAMENTS)) {
        if (!this.#isStopped) await review(id);
      }
    };
    const onOutageEnded = (): void =>
      void reviewAll().catch((err) => {
        if (!this.#isStopped) logger.warn({ err }, 'Lost time is not yet given back.');
      });
    this.presence = new Presence({ store, outageMs, onOutageEnded });
    // The store reports its own outages.
    const beat = (): unknown => this.presence.beat().catch(() => {});
    this.#beat = setInterval(beat, BEAT_MS).unref();
    beat();
  }

  stop(): void {
    this.#isStopped = true;
    clearInterval(this.#beat);
  }

  /** `delivering` holds the addresses of the notices that are going out at this moment. */
  async lostTime(state: State, now: number, delivering: string[] = []): Promise<Event[]> {
    const timers = timersOf(state);
    if (timers.length === 0) return [];
    const attendance = await this.presence.current();
    const restored = (await this.#store.record(
      { tournament: state.id },
      RESTORED_KEY,
    )) as Restored | null;
    const losses: Loss[] = [
      ...absences(state, attendance, now),
      ...(restored ? [{ ...restored, cause: 'outage' } as const] : []),
      // It ended before there was any record, as during an upgrade, so it starts anew.
      ...timers
        .filter(({ endsAt }) => endsAt < attendance.since)
        .map(({ id }): Loss => ({ timer: id, from: 0, to: attendance.since, cause: 'outage' })),
      ...(await this.#undelivered(state, timers, now, delivering)),
    ];
    return returnLostTime(state, losses, now, this.#outageMs);
  }

  /** Whether a bot has gone quiet so lately that it is too soon to tell if it is away. */
  async isInDoubt(state: State, now: number): Promise<boolean> {
    const ended = timersOf(state).filter(({ endsAt, stoppedBy }) => endsAt <= now && !stoppedBy);
    if (ended.length === 0 || this.#outageMs === NEVER) return false;
    const { seenAt } = await this.presence.current();
    return notifiedIntegrations(state).some((name) => {
      const seen = seenAt[name] ?? 0;
      return now - seen < this.#outageMs && ended.some(({ endsAt }) => seen < endsAt);
    });
  }

  async #undelivered(
    state: State,
    timers: Timer[],
    now: number,
    delivering: string[],
  ): Promise<Loss[]> {
    const losses: Loss[] = [];
    for (const integration of notifiedIntegrations(state)) {
      for (const timer of timers) {
        for (const { notice, from } of noticesAwaited(state, timer)) {
          const address = addressOf({ ...notice, tournament: state.id, seq: state.seq });
          if (!(await this.#store.record(queueOf(integration), noticeKey(address)))) continue;
          const to = delivering.includes(address) ? now : null;
          losses.push({ timer: timer.id, from, to, cause: 'delivery' });
        }
      }
    }
    return losses;
  }
}

/** Of the server, and of the bots through which the tournament is played. */
function absences(state: State, attendance: Attendance, now: number): Loss[] {
  const { outages, seenAt, since, silenceMs } = attendance;
  const bots = notifiedIntegrations(state);
  const past = outages.filter(({ of }) => of === SERVER || bots.includes(of));
  const present = bots
    .map((name) => ({ from: seenAt[name] ?? since, to: null }))
    .filter(({ from }) => now - from >= silenceMs);
  return [...past, ...present].map(({ from, to }) => ({ from, to, cause: 'outage' }));
}
