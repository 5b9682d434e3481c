/** What time decides. All of it follows from the log, so any node may act, and one append wins. */
import type { Result } from '../../../shared/results.ts';
import { openBoards } from '../../../shared/scores.ts';
import type { Board, Schedule } from '../../../shared/types.ts';
import { after } from '../after.ts';
import type { Event } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { isOver, nextRound, playerOf, refuseIfOver, type State } from '../state.ts';
import { reportOn, waitingReports } from './reports.ts';
import { setResult } from './results.ts';
import { type Pairer, pairRound } from './rounds.ts';

const PAIRING_ATTEMPTS = 3;
const RETRY_SECONDS = 2;
const AT_DEADLINE = { 'double-forfeit': '-/-', draw: '1/2-1/2', adjourn: 'adjourned' } as const;

export function setSchedule(state: State, wanted: Schedule, now: number): Event[] {
  const { startsAt, paused, stalled, rounds } = state.snapshot;
  const deadline = rounds.at(-1)?.deadline ?? null;
  const change: Schedule = {};
  if (wanted.startsAt !== undefined && wanted.startsAt !== startsAt) {
    change.startsAt = wanted.startsAt;
  }
  if (wanted.paused !== undefined && (wanted.paused !== paused || stalled)) {
    change.paused = wanted.paused;
  }
  if (wanted.deadline !== undefined && wanted.deadline !== deadline) {
    if (rounds.length === 0) throw new Refusal('conflict', 'No round is in play yet.');
    change.deadline = wanted.deadline;
  } else if (change.paused === false && state.pausedAt !== null && deadline !== null) {
    // The players get back the time for which the round was paused.
    const since = Math.max(state.pausedAt, rounds[rounds.length - 1].publishedAt);
    if (deadline > since) change.deadline = deadline + now - since;
  }
  if (Object.keys(change).length === 0) return [];
  refuseIfOver(state);
  return [{ type: 'schedule-changed', change }];
}

function awaitsAutomaticRound(state: State): boolean {
  const { settings, rounds } = state.snapshot;
  const hasMore = !isOver(state) && rounds.length < settings.rounds;
  return settings.automatic && hasMore && openBoards(rounds.at(-1)).length === 0;
}

/** The times that follow from any command, counted from the moment when it is stored. */
export function reschedule(before: State, state: State, events: Event[], now: number): Event[] {
  const isPublished = events.some(({ type }) => type === 'round-published');
  const change = isPublished ? startRound(state, now) : startBreak(before, state, now);
  return Object.keys(change).length > 0 ? [{ type: 'schedule-changed', change }] : [];
}

function startRound({ snapshot: { settings, startsAt } }: State, now: number): Schedule {
  // In a hall, pairings go up before play starts, and the screens count down to it.
  const isAnnounced = !settings.automatic && startsAt !== null && startsAt > now;
  const start = isAnnounced ? startsAt : now;
  return {
    ...(startsAt !== null && !isAnnounced && { startsAt: null }),
    ...(settings.roundSeconds !== null && { deadline: after(start, settings.roundSeconds) }),
  };
}

/** The break begins with whatever leaves an automatic tournament between two rounds. */
function startBreak(before: State, state: State, now: number): Schedule {
  const { settings, rounds, startsAt } = state.snapshot;
  const hasStarted = state.publications.length > 0;
  if (!hasStarted || awaitsAutomaticRound(before) || !awaitsAutomaticRound(state)) return {};
  const from = Math.max(now, settings.waitForDeadline ? (rounds.at(-1)?.deadline ?? 0) : 0);
  const end = after(from, settings.breakSeconds);
  return (startsAt ?? 0) >= end ? {} : { startsAt: end };
}

/** When each timed step falls due; `Infinity` for never. */
function timetable(state: State): Record<'report' | 'reminder' | 'deadline' | 'round', number> {
  const times = { report: Infinity, reminder: Infinity, deadline: Infinity, round: Infinity };
  const { settings, rounds, paused, stalled, startsAt } = state.snapshot;
  if (isOver(state)) return times;
  times.report = Math.min(...waitingReports(state).map((it) => it.confirmsAt ?? Infinity));
  if (paused) return times;
  if (!stalled && awaitsAutomaticRound(state)) times.round = startsAt ?? Infinity;
  const round = rounds.at(-1);
  if (!round?.deadline || state.inPlay.deadlinePassed || openBoards(round).length === 0) {
    return times;
  }
  times.deadline = round.deadline;
  const reminder = after(round.deadline, -settings.reminderSeconds);
  if (!state.inPlay.reminded && reminder > round.publishedAt) times.reminder = reminder;
  return times;
}

export function dueAt(state: State): number | null {
  const first = Math.min(...Object.values(timetable(state)));
  return first === Infinity ? null : first;
}

export async function actOnTime(state: State, now: number, pairer: Pairer): Promise<Event[]> {
  const times = timetable(state);
  if (times.deadline <= now) return closeRound(state);
  if (times.report <= now) {
    return waitingReports(state)
      .filter(({ confirmsAt }) => confirmsAt !== null && confirmsAt <= now)
      .flatMap((report) => setResult(state, report, { result: report.result }));
  }
  if (times.reminder <= now) return [{ type: 'reminded' }];
  if (times.round > now) return [];
  return pairRound(state, nextRound(state), pairer).catch((error) => failed(state, error, now));
}

/** A dead end stops the schedule at once; a failure of the engine, after a few attempts. */
function failed(state: State, error: unknown, now: number): Event[] {
  if (!(error instanceof Refusal) || error.code === 'busy') throw error;
  const mayPass = error.code === 'pairing-failed' && state.failures + 1 < PAIRING_ATTEMPTS;
  const retryAt = mayPass ? after(now, RETRY_SECONDS * state.failures) : null;
  return [{ type: 'pairing-failed', reason: error.message, retryAt }];
}

function closeRound(state: State): Event[] {
  const { rounds, settings } = state.snapshot;
  const policy = settings.atDeadline === 'wait' ? null : AT_DEADLINE[settings.atDeadline];
  const results = openBoards(rounds.at(-1)).flatMap((board): Event[] => {
    const address = { round: rounds.length, board: board.board };
    const report = reportOn(state, rounds.length, board);
    if (report?.state !== 'conflict') {
      const result = report?.result ?? walkover(state, board) ?? policy;
      return setResult(state, address, { result });
    }
    // Both players came, so neither counts as absent.
    return policy ? [{ type: 'result-set', ...address, result: policy }] : [];
  });
  return [{ type: 'deadline-passed' }, ...results];
}

/** Who has left the tournament, with no word of their game, has forfeited it. */
function walkover(state: State, { white, black }: Board): Result | null {
  const hasLeft = (id: string): boolean => playerOf(state, id).status === 'withdrawn';
  if (hasLeft(white)) return hasLeft(black) ? '-/-' : '-/+';
  return hasLeft(black) ? '+/-' : null;
}
