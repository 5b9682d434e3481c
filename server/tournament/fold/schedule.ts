import type { EventOf, ScheduleEvent } from '../log/events.ts';
import type { GameReports, State } from '../state.ts';
import { gameOfClosingTimer } from '../timers.ts';
import { type Folds, type Step, withInPlay, withItem, withRound, withTimer } from './folds.ts';

export const scheduleFolds: Folds<ScheduleEvent> = {
  'schedule-changed'(state, { change: { startsAt, deadline, paused } }, step) {
    const { at } = step;
    const afresh = { stalled: null, waitsUntil: null, failures: 0 };
    const next = {
      ...state,
      ...(startsAt !== undefined && { startsAt }),
      ...(paused !== undefined && { pausedAt: paused ? at : null, ...afresh }),
      // So close to the start, the news of it is call enough.
      ...(startsAt && { called: startsAt - at <= state.settings.callSeconds * 1000 }),
    };
    if (deadline === undefined) return next;
    const timed = withTimer(withRound(next, next.rounds.length, { deadline }), step, 'deadline');
    return withInPlay(timed, { reminded: false, deadlinePassed: false });
  },

  'players-called': (state) => ({ ...state, called: true }),

  'pairing-failed'(state, { failure, retryAt, waitsUntil }, step) {
    const next = {
      ...state,
      failures: state.failures + 1,
      ...(retryAt === null ? { stalled: failure } : { startsAt: retryAt }),
    };
    return waitsUntil === undefined ? next : withTimer({ ...next, waitsUntil }, step, 'players');
  },

  'wait-ended': (state) => ({ ...state, stalled: null, failures: 0 }),
  'cut-short': (state, { cause }) => ({ ...state, cutShortBy: cause, stalled: null }),

  'timer-stopped': (state, { timer, since, cause }, step) =>
    withTimer(state, step, timer, since, cause),
  'time-returned': (state, event, step) =>
    withTimer(withLaterEnd(state, step, event), step, event.timer),

  reminded: (state) => withInPlay(state, { reminded: true }),
  'deadline-passed': (state) => withInPlay(state, { deadlinePassed: true }),
};

function withLaterEnd(
  state: State,
  step: Step,
  { timer, endsAt, lost }: EventOf<'time-returned'>,
): State {
  const { reports, lostMs } = state.inPlay;
  if (timer === 'players') return { ...state, waitsUntil: endsAt };
  if (timer === 'deadline') {
    const later = withRound(state, state.rounds.length, { deadline: endsAt });
    return withInPlay(later, { lostMs: lostMs + lost });
  }
  const late = gameOfClosingTimer(timer);
  if (late) return withItem(state, step, 'closings', late, endsAt);
  const onGame = { ...(reports[timer] as GameReports), confirmsAt: endsAt };
  return withItem(state, step, 'reports', timer, onGame);
}
