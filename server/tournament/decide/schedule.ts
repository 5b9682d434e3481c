/** What time decides. All of it follows from the log, so any node may act, and one append wins. */
import { hasRoundsLeft, isOver } from '../../../shared/progress.ts';
import type { Event } from '../log/events.ts';
import type { ScheduleChange } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { addSeconds } from '../settings.ts';
import { nextRound, openGames, refuseIfOver, type State } from '../state.ts';
import { type Timer, timersOf } from '../timers.ts';
import { closeGame, closeRound } from './deadline.ts';
import { type Pairer, pairRound } from './rounds.ts';
import { cutShort, endWait, onPairingFailure } from './stalls.ts';

export function setSchedule(state: State, wanted: ScheduleChange, now: number): Event[] {
  const { startsAt, pausedAt, stalled, rounds } = state;
  const deadline = rounds.at(-1)?.deadline ?? null;
  const change: ScheduleChange = {};
  if (wanted.startsAt !== undefined && wanted.startsAt !== startsAt) {
    change.startsAt = wanted.startsAt;
  }
  if (wanted.paused !== undefined && (wanted.paused !== (pausedAt !== null) || stalled)) {
    change.paused = wanted.paused;
  }
  if (wanted.deadline !== undefined && wanted.deadline !== deadline) {
    if (rounds.length === 0) throw new Refusal('conflict', 'No round is in play yet.');
    change.deadline = wanted.deadline;
  } else if (change.paused === false && pausedAt !== null && deadline !== null) {
    // The players get back the time for which the round was paused.
    const since = Math.max(pausedAt, rounds[rounds.length - 1].publishedAt);
    if (deadline > since) change.deadline = deadline + now - since;
  }
  if (Object.keys(change).length === 0) return [];
  refuseIfOver(state);
  return [{ type: 'schedule-changed', change }];
}

function awaitsAutomaticRound(state: State): boolean {
  const { settings, rounds } = state;
  return settings.automatic && hasRoundsLeft(state) && openGames(rounds.at(-1)).length === 0;
}

/** The times that follow from any command, counted from the moment when it is stored. */
export function reschedule(before: State, state: State, events: Event[], now: number): Event[] {
  const isPublished = events.some(({ type }) => type === 'round-published');
  const change = isPublished ? startRound(state, now) : startBreak(before, state, now);
  if (Object.keys(change).length === 0) return endWait(before, state, now);
  return [{ type: 'schedule-changed', change }];
}

function startRound(state: State, now: number): ScheduleChange {
  const { settings, startsAt } = state;
  // Every game of the round was forfeited ahead, so nobody needs a break.
  if (awaitsAutomaticRound(state)) return { startsAt: now };
  // In a hall, pairings go up before play starts, and the screens count down to it.
  const isAnnounced = !settings.automatic && startsAt !== null && startsAt > now;
  const start = isAnnounced ? startsAt : now;
  return {
    ...(startsAt !== null && !isAnnounced && { startsAt: null }),
    ...(settings.roundSeconds !== null && { deadline: addSeconds(start, settings.roundSeconds) }),
  };
}

/** The break begins with whatever leaves an automatic tournament between two rounds. */
function startBreak(before: State, state: State, now: number): ScheduleChange {
  const { settings, rounds, startsAt } = state;
  const hasStarted = state.publications.length > 0;
  if (!hasStarted || awaitsAutomaticRound(before) || !awaitsAutomaticRound(state)) return {};
  const from = Math.max(now, settings.waitForDeadline ? (rounds.at(-1)?.deadline ?? 0) : 0);
  const end = addSeconds(from, settings.breakSeconds);
  return (startsAt ?? 0) >= end ? {} : { startsAt: end };
}

function runningTimers(state: State): Timer[] {
  return timersOf(state).filter(({ stoppedBy }) => !stoppedBy);
}

/** When each step that is no timer's end falls due; `Infinity` for never. */
function stepTimes(state: State): Record<'call' | 'reminder' | 'round', number> {
  const times = { call: Infinity, reminder: Infinity, round: Infinity };
  const { settings, rounds, pausedAt, stalled, startsAt, called } = state;
  if (isOver(state) || pausedAt !== null) return times;
  if (!stalled && startsAt !== null && awaitsAutomaticRound(state)) {
    times.round = startsAt;
    const isOwed = settings.callSeconds > 0 && rounds.length === 0 && !called;
    if (isOwed) times.call = addSeconds(startsAt, -settings.callSeconds);
  }
  const deadline = runningTimers(state).find(({ id }) => id === 'deadline');
  if (!deadline || state.inPlay.reminded) return times;
  const reminder = addSeconds(deadline.endsAt, -settings.reminderSeconds);
  if (reminder > rounds[rounds.length - 1].publishedAt) times.reminder = reminder;
  return times;
}

export function dueAt(state: State): number | null {
  const ends = runningTimers(state).map(({ endsAt }) => endsAt);
  const first = Math.min(...ends, ...Object.values(stepTimes(state)));
  return first === Infinity ? null : first;
}

export async function runSchedule(state: State, now: number, pairer: Pairer): Promise<Event[]> {
  const ended = runningTimers(state).filter(({ endsAt }) => endsAt <= now);
  if (ended.some(({ id }) => id === 'deadline')) return closeRound(state, now);
  if (ended.length > 0) {
    return ended.flatMap(({ game }) =>
      game ? closeGame(state, game) : cutShort(state, 'too-few-players'),
    );
  }
  const times = stepTimes(state);
  if (times.reminder <= now) return [{ type: 'reminded' }];
  if (times.round > now) return times.call <= now ? [{ type: 'players-called' }] : [];
  return pairRound(state, nextRound(state), pairer).catch((error) =>
    onPairingFailure(state, error, now),
  );
}
