/** What time decides. All of it follows from the log, so any node may act, and one append wins. */
import { hasRoundsLeft, isOver } from '../../../shared/progress.ts';
import type { Event } from '../log/events.ts';
import type { BoardResult, ScheduleChange, Settings } from '../log/values.ts';
import { PairingRefusal } from '../pairing-refusal.ts';
import { Refusal } from '../refusal.ts';
import { addSeconds } from '../settings.ts';
import { type Game, nextRound, openGames, playerOf, refuseIfOver, type State } from '../state.ts';
import { DRAW, reportOn, waitingReports } from './reports.ts';
import { changeResult } from './results.ts';
import { type Pairer, pairRound } from './rounds.ts';

const PAIRING_ATTEMPTS = 3;
const RETRY_SECONDS = 2;

const AT_DEADLINE: Record<Settings['atDeadline'], BoardResult | null> = {
  'double-forfeit': { kind: 'forfeit', winner: null },
  draw: DRAW,
  adjourn: { kind: 'adjourned' },
  wait: null,
};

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
  return Object.keys(change).length > 0 ? [{ type: 'schedule-changed', change }] : [];
}

function startRound({ settings, startsAt }: State, now: number): ScheduleChange {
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

/** When each timed step falls due; `Infinity` for never. */
function dueTimes(state: State): Record<'report' | 'reminder' | 'deadline' | 'round', number> {
  const times = { report: Infinity, reminder: Infinity, deadline: Infinity, round: Infinity };
  const { settings, rounds, pausedAt, stalled, startsAt } = state;
  if (isOver(state)) return times;
  times.report = Math.min(...waitingReports(state).map((it) => it.confirmsAt ?? Infinity));
  if (pausedAt !== null) return times;
  if (!stalled && awaitsAutomaticRound(state)) times.round = startsAt ?? Infinity;
  const round = rounds.at(-1);
  if (!round?.deadline || state.inPlay.deadlinePassed || openGames(round).length === 0) {
    return times;
  }
  times.deadline = round.deadline;
  const reminder = addSeconds(round.deadline, -settings.reminderSeconds);
  if (!state.inPlay.reminded && reminder > round.publishedAt) times.reminder = reminder;
  return times;
}

export function dueAt(state: State): number | null {
  const first = Math.min(...Object.values(dueTimes(state)));
  return first === Infinity ? null : first;
}

export async function runSchedule(state: State, now: number, pairer: Pairer): Promise<Event[]> {
  const times = dueTimes(state);
  if (times.deadline <= now) return closeRound(state);
  if (times.report <= now) {
    return waitingReports(state)
      .filter(({ confirmsAt }) => confirmsAt !== null && confirmsAt <= now)
      .flatMap(({ game, result }) => changeResult(state, state.rounds.length, game, result));
  }
  if (times.reminder <= now) return [{ type: 'reminded' }];
  if (times.round > now) return [];
  return pairRound(state, nextRound(state), pairer).catch((error) =>
    onPairingFailure(state, error, now),
  );
}

/** A dead end stops the schedule at once; a failure of the engine, after a few attempts. */
function onPairingFailure(state: State, error: unknown, now: number): Event[] {
  if (!(error instanceof PairingRefusal)) throw error;
  const isTransient = error.code === 'pairing-failed' && state.failures + 1 < PAIRING_ATTEMPTS;
  const retryAt = isTransient ? addSeconds(now, RETRY_SECONDS * state.failures) : null;
  return [{ type: 'pairing-failed', failure: error.failure, retryAt }];
}

function closeRound(state: State): Event[] {
  const round = state.rounds.length;
  const policy = AT_DEADLINE[state.settings.atDeadline];
  const results = openGames(state.rounds.at(-1)).flatMap((game): Event[] => {
    const report = reportOn(state, game);
    if (report?.state !== 'conflict') {
      const result = report?.result ?? forfeitOfWithdrawn(state, game) ?? policy;
      return changeResult(state, round, game, result);
    }
    // Both players came, so neither counts as absent.
    return policy ? [{ type: 'result-set', round, game: game.id, result: policy }] : [];
  });
  return [{ type: 'deadline-passed' }, ...results];
}

/** A player who has left the tournament, with no word of their game, has forfeited it. */
function forfeitOfWithdrawn(state: State, game: Game): BoardResult | null {
  const colours = ['white', 'black'] as const;
  const staying = colours.filter((colour) => playerOf(state, game[colour]).status !== 'withdrawn');
  return staying.length === 2 ? null : { kind: 'forfeit', winner: staying.at(0) ?? null };
}
