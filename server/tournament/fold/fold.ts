import { STANDARD_POINTS } from '../../../engine/index.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { Event, LogEntry } from '../log/events.ts';
import { defaultSettings } from '../settings.ts';
import { isFinal, type State } from '../state.ts';
import type { Authorship, Folds } from './folds.ts';
import { onlineFolds } from './online.ts';
import { playerFolds } from './players.ts';
import { NOTHING_IN_PLAY, roundFolds } from './rounds.ts';
import { scheduleFolds } from './schedule.ts';
import { tournamentFolds } from './tournament.ts';

const FOLDS: Folds<Event> = {
  ...tournamentFolds,
  ...scheduleFolds,
  ...playerFolds,
  ...roundFolds,
  ...onlineFolds,
};

/** The state after one more entry of the log. */
export function fold(state: State, entry: LogEntry): State {
  const numbered = { ...state, seq: state.seq + 1 };
  return entry.events.reduce((before, event) => foldEvent(before, event, entry), numbered);
}

export function foldEvent(state: State, event: Event, entry: Authorship): State {
  const step = FOLDS[event.type] as (state: State, event: Event, entry: Authorship) => State;
  const next = keepOpenEnded(step(state, event, entry));
  const status = statusOf(next);
  return status === next.status ? next : { ...next, status };
}

/** Until the number of rounds is known, there is always one more. */
function keepOpenEnded(state: State): State {
  const { settings, rounds } = state;
  const planned = Math.min(rounds.length + 1, LIMITS.rounds);
  if (!state.openEnded || settings.rounds === planned) return state;
  return { ...state, settings: { ...settings, rounds: planned } };
}

function statusOf({ ended, rounds, settings }: State): State['status'] {
  if (ended) return ended;
  if (rounds.length === 0) return 'entries';
  if (rounds.length < settings.rounds) return 'playing';
  const unfinished = rounds.findLast(({ games }) => games.some(({ result }) => !isFinal(result)));
  return unfinished ? 'playing' : 'finished';
}

export function emptyState(id: string): State {
  return {
    id,
    seq: 0,
    name: '',
    createdAt: 0,
    status: 'entries',
    ended: null,
    cutShortBy: null,
    settings: defaultSettings(),
    planned: null,
    pointSystem: STANDARD_POINTS,
    virtualPoints: null,
    lastInGroupA: null,
    openEnded: false,
    announcement: null,
    players: [],
    details: new Map(),
    playerIdsGiven: 0,
    requestedByes: [],
    forbidden: [],
    clubsApartFrom: 1,
    rounds: [],
    gameIdsGiven: 0,
    publications: [],
    draft: null,
    inPlay: NOTHING_IN_PLAY,
    startsAt: null,
    called: false,
    pausedAt: null,
    stalled: null,
    waitsUntil: null,
    failures: 0,
    integrations: {},
    siteDown: false,
    links: {},
    missedNotices: [],
  };
}
