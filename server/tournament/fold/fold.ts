import { STANDARD_POINTS } from '../../../engine/index.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { Event, LogEntry } from '../log/events.ts';
import { defaultSettings } from '../settings.ts';
import type { State } from '../state.ts';
import { byeFolds } from './byes.ts';
import { Copies } from './copies.ts';
import type { Authorship, Folds, Step } from './folds.ts';
import { onlineFolds } from './online.ts';
import { playerFolds } from './players.ts';
import { NOTHING_IN_PLAY, roundFolds } from './rounds.ts';
import { scheduleFolds } from './schedule.ts';
import { withStatus } from './status.ts';
import { tournamentFolds } from './tournament.ts';

type Entry = Omit<LogEntry, 'format'>;

const FOLDS: Folds<Event> = {
  ...tournamentFolds,
  ...scheduleFolds,
  ...playerFolds,
  ...byeFolds,
  ...roundFolds,
  ...onlineFolds,
};

/** The state after one more entry of the log. */
export function fold(state: State, entry: Entry): State {
  const folding = new Folding(state);
  folding.add(entry);
  return folding.finish();
}

export function foldEvent(state: State, event: Event, { at, by }: Authorship): State {
  return fold({ ...state, seq: state.seq - 1 }, { at, by, events: [event] });
}

/** Folds any number of entries into a state, which itself stays as it is. */
export class Folding {
  readonly #copies = new Copies();
  #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  /**
   * For a look between two entries: the next changes it in place. `findPlayer` works, but the list
   * of players, their numbers, the requested byes, the links and the status are out of date.
   */
  get rough(): State {
    return this.#state;
  }

  /** As `rough`, with nothing out of date, at a cost that grows with the field. */
  exact(): State {
    this.#copies.flush();
    return withStatus(this.#state);
  }

  add({ at, by, events }: Entry): void {
    const step = { at, by, copies: this.#copies };
    let state = { ...this.#state, seq: this.#state.seq + 1 };
    for (const event of events) {
      const foldOne = FOLDS[event.type] as (state: State, event: Event, step: Step) => State;
      state = keepOpenEnded(foldOne(state, event, step));
    }
    this.#state = state;
  }

  /** A state to keep. Entries that are added later leave it alone. */
  finish(): State {
    this.#copies.release();
    return withStatus(this.#state);
  }
}

/** Until the number of rounds is known, there is always one more. */
function keepOpenEnded(state: State): State {
  const { settings, rounds } = state;
  const planned = Math.min(rounds.length + 1, LIMITS.rounds);
  if (!state.openEnded || settings.rounds === planned) return state;
  return { ...state, settings: { ...settings, rounds: planned } };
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
