/** A timer decides something only if we were there while it ran. What it lost, it gets back. */
import type { Event } from '../log/events.ts';
import type { LossCause, TimerId } from '../log/values.ts';
import { addSeconds } from '../settings.ts';
import type { State } from '../state.ts';
import { type Timer, timersOf } from '../timers.ts';

/** A time during which players could not act, or did not know that they should. */
export interface Loss {
  from: number;
  /** Null while it lasts. */
  to: number | null;
  cause: LossCause;
  /** Left out, it concerns every timer. */
  timer?: TimerId;
}

/** Those who are told of a timer's new end have at least a quarter of its length, up to this. */
const NOTICE_SECONDS = 60;

/** A loss of less than `shortestMs` is an ordinary delay, and is not given back. */
export function returnLostTime(
  state: State,
  losses: Loss[],
  now: number,
  shortestMs: number,
): Event[] {
  return timersOf(state).flatMap((timer): Event[] => {
    const { id, countedTo, stoppedBy, endsAt } = timer;
    const own = losses.filter(
      ({ from, to, timer = id }) =>
        timer === id && (to ?? now) - Math.max(from, countedTo) >= shortestMs,
    );
    if (own.length === 0 && !stoppedBy) return [];
    const isOutage = stoppedBy === 'outage' || own.some(({ cause }) => cause === 'outage');
    const cause = isOutage ? 'outage' : 'delivery';
    const lost = stoppedBy ? now - countedTo : lengthOf(own, countedTo, now);
    if (own.every(({ to }) => to !== null)) {
      return [{ type: 'time-returned', timer: id, lost, endsAt: newEnd(timer, lost, now), cause }];
    }
    // One entry when it would have ended, and one when it goes on, however long that takes.
    const mustStop = !stoppedBy && endsAt <= now;
    return mustStop ? [{ type: 'timer-stopped', timer: id, since: now - lost, cause }] : [];
  });
}

/** Between `start` and `now`. Where losses overlap, the time counts once. */
function lengthOf(losses: Loss[], start: number, now: number): number {
  let [length, counted] = [0, start];
  for (const { from, to } of losses.toSorted((a, b) => a.from - b.from)) {
    const end = Math.max(counted, Math.min(to ?? now, now));
    length += Math.max(0, end - Math.max(from, counted));
    counted = end;
  }
  return length;
}

function newEnd({ endsAt, seconds }: Timer, lost: number, now: number): number {
  return Math.max(endsAt + lost, addSeconds(now, Math.min(NOTICE_SECONDS, seconds / 4)));
}
