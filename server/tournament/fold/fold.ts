import { STANDARD_POINTS } from '../../../engine/index.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { openBoards } from '../../../shared/scores.ts';
import type { Snapshot } from '../../../shared/types.ts';
import { DEFAULT_SETTINGS } from '../defaults.ts';
import type { Event, LogEntry } from '../events.ts';
import type { State } from '../state.ts';
import { entryFolds } from './entries.ts';
import { NOTHING_IN_PLAY, roundFolds } from './rounds.ts';
import { type Folds, withPublic } from './step.ts';
import { tournamentFolds } from './tournament.ts';

type Addition = Extract<Event, { type: 'players-added' }>;

const FOLDS: Folds<Event> = { ...tournamentFolds, ...entryFolds, ...roundFolds };

/** The state after one more entry of the log. */
export function fold(state: State, entry: LogEntry): State {
  const numbered = withPublic(state, { seq: state.snapshot.seq + 1 });
  return entry.events.reduce((before, event) => foldEvent(before, event, entry), numbered);
}

function foldEvent(state: State, event: Event, entry: Pick<LogEntry, 'at' | 'by'>): State {
  const step = FOLDS[event.type] as (state: State, event: Event, stamp: typeof entry) => State;
  const next = keepOpenEnded(step(state, event, entry));
  return withPublic(next, { status: statusOf(next) });
}

export function replay(id: string, entries: readonly LogEntry[]): State {
  let state = emptyState(id);
  for (let index = 0; index < entries.length; ) {
    const run = runOfAdditions(entries, index);
    const entry = run.length > 1 ? asOneAddition(entries[index], run) : entries[index];
    index += Math.max(1, run.length);
    state = withPublic(fold(state, entry), { seq: index });
  }
  return state;
}

/** Each addition renumbers the field, so thousands in a row would take seconds to fold. */
function runOfAdditions(entries: readonly LogEntry[], from: number): Addition[] {
  const run: Addition[] = [];
  for (let index = from; index < entries.length; index++) {
    const [event, other] = entries[index].events;
    if (other || event.type !== 'players-added' || event.status !== (run[0] ?? event).status) break;
    run.push(event);
  }
  return run;
}

function asOneAddition(first: LogEntry, run: Addition[]): LogEntry {
  return { ...first, events: [{ ...run[0], players: run.flatMap(({ players }) => players) }] };
}

/** Until the number of rounds is known, there is always one more. */
function keepOpenEnded(state: State): State {
  const { settings, rounds } = state.snapshot;
  const planned = Math.min(rounds.length + 1, LIMITS.rounds);
  if (!state.openEnded || settings.rounds === planned) return state;
  return withPublic(state, { settings: { ...settings, rounds: planned } });
}

function statusOf({ ended, snapshot: { rounds, settings } }: State): Snapshot['status'] {
  if (ended) return ended;
  if (rounds.length === 0) return 'entries';
  if (rounds.length < settings.rounds || openBoards(rounds.at(-1)).length > 0) return 'playing';
  const adjourned = rounds.some(({ boards }) => boards.some((it) => it.result === 'adjourned'));
  return adjourned ? 'playing' : 'finished';
}

export function emptyState(id: string): State {
  return {
    snapshot: {
      id,
      seq: 0,
      name: '',
      createdAt: 0,
      status: 'entries',
      settings: DEFAULT_SETTINGS,
      pointSystem: STANDARD_POINTS,
      announcement: null,
      startsAt: null,
      paused: false,
      stalled: null,
      players: [],
      rounds: [],
    },
    madeByBot: false,
    bound: false,
    linked: [],
    missed: [],
    details: new Map(),
    idsGiven: 0,
    requestedByes: [],
    forbidden: [],
    clubsApartFrom: 1,
    colourless: [],
    virtualPoints: null,
    lastInGroupA: null,
    openEnded: false,
    ended: null,
    draft: null,
    publications: [],
    inPlay: NOTHING_IN_PLAY,
    pausedAt: null,
    failures: 0,
  };
}
