import type { EventOf, ScheduleEvent } from '../log/events.ts';
import type { GameReports, State } from '../state.ts';
import { gameOfClosingTimer } from '../timers.ts';
import { type Folds, withInPlay, withRound, withTimer } from './folds.ts';

export const scheduleFolds: Folds<ScheduleEvent> = {
  'schedule-changed'(state, { change: { startsAt, deadline, paused } }, { at }) {
    const afresh = { stalled: null, waitsUntil: null, failures: 0 };
    const next = {
      ...state,
      ...(startsAt !== undefined && { startsAt }),
      ...(paused !== undefined && { pausedAt: paused ? at : null, ...afresh }),
      // So close to the start, the news of it is call enough.
      ...(startsAt && { called: startsAt - at <= state.settings.callSeconds * 1000 }),
    };
    if (deadline === undefined) return next;
    const timed = withTimer(withRound(next, next.rounds.length, { deadline }), 'deadline', at);
    return withInPlay(timed, { reminded: false, deadlinePassed: false });
  },

  'players-called': (state) => ({ ...state, called: true }),

  'pairing-failed'(state, { failure, retryAt, waitsUntil }, { at }) {
    const next = {
      ...state,
      failures: state.failures + 1,
      ...(retryAt === null ? { stalled: failure } : { startsAt: retryAt }),
    };
    return waitsUntil === undefined ? next : withTimer({ ...next, waitsUntil }, 'players', at);
  },

  'wait-ended': (state) => ({ ...state, stalled: null, failures: 0 }),
  'cut-short': (state, { cause }) => ({ ...state, cutShortBy: cause, stalled: null }),

  'timer-stopped': (state, { timer, since, cause }) => withTimer(state, timer, since, cause),
  'time-returned': (state, event, { at }) => withTimer(withLaterEnd(state, event), event.timer, at),

  reminded: (state) => withInPlay(state, { reminded: true }),
  'deadline-passed': (state) => withInPlay(state, { deadlinePassed: true }),
};

function withLaterEnd(state: State, { timer, endsAt, lost }: EventOf<'time-returned'>): State {
  const { reports, closings, lostMs } = state.inPlay;
  if (timer === 'players') return { ...state, waitsUntil: endsAt };
  if (timer === 'deadline') {
    const later = withRound(state, state.rounds.length, { deadline: endsAt });
    return withInPlay(later, { lostMs: lostMs + lost });
  }
  const late = gameOfClosingTimer(timer);
  if (late) return withInPlay(state, { closings: { ...closings, [late]: endsAt } });
  const onGame = { ...(reports[timer] as GameReports), confirmsAt: endsAt };
  return withInPlay(state, { reports: { ...reports, [timer]: onGame } });
}
