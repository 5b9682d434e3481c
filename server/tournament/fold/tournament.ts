import { pointSystem } from '../../../engine/index.ts';
import type { TournamentEvent } from '../events.ts';
import { nextRound } from '../state.ts';
import { splitPerson } from './entries.ts';
import { type Folds, withInPlay, withPublic, withRound } from './step.ts';

export const tournamentFolds: Folds<TournamentEvent> = {
  created: (state, { name, settings, bound }, { at, by }) =>
    withPublic(
      { ...state, bound, madeByBot: by.role === 'bot' },
      { name, settings, createdAt: at, pointSystem: pointSystem(settings.points) },
    ),

  imported(state, { type: _, players, rounds, pointSystem, ...rest }, { at }) {
    const { seq } = state.snapshot;
    const people = players.map(splitPerson);
    const details = new Map(people.map(([{ id }, hidden]) => [id, hidden]));
    const publications = rounds.map(() => ({ first: seq, last: seq }));
    return withPublic(
      { ...state, ...rest, details, publications, idsGiven: players.at(-1)?.number ?? 0 },
      {
        pointSystem,
        players: people.map(([shown]) => shown),
        rounds: rounds.map((seating, index) => ({
          round: index + 1,
          ...seating,
          publishedAt: at,
          deadline: null,
        })),
      },
    );
  },

  'settings-changed'(state, { change: { name, ...change } }) {
    const { snapshot } = state;
    return withPublic(
      {
        ...state,
        openEnded: state.openEnded && change.rounds === undefined,
        clubsApartFrom: change.separateClubs ? nextRound(state) : state.clubsApartFrom,
      },
      {
        name: name ?? snapshot.name,
        stalled: change.automatic === false ? null : snapshot.stalled,
        settings: { ...snapshot.settings, ...change },
        pointSystem: change.points ? pointSystem(change.points) : snapshot.pointSystem,
      },
    );
  },

  'schedule-changed'(state, { change: { startsAt, deadline, paused } }, { at }) {
    let next = startsAt === undefined ? state : withPublic(state, { startsAt });
    if (paused !== undefined) {
      next = { ...next, pausedAt: paused ? at : null, failures: 0 };
      next = withPublic(next, { paused, stalled: null });
    }
    if (deadline === undefined) return next;
    next = withRound(next, next.snapshot.rounds.length, { deadline });
    return withInPlay(next, { reminded: false, deadlinePassed: false });
  },

  announced: (state, { text }) => withPublic(state, { announcement: text }),
  'forbidden-set': (state, { groups }) => ({ ...state, forbidden: groups }),
  ended: (state, { as }) =>
    withPublic({ ...state, ended: as, draft: null }, { startsAt: null, stalled: null }),
  reopened: (state) => ({ ...state, ended: null }),
  'token-issued': (state) => state,

  'pairing-failed': (state, { reason, retryAt }) =>
    withPublic(
      { ...state, failures: state.failures + 1 },
      retryAt === null ? { stalled: reason } : { startsAt: retryAt },
    ),

  'notice-missed': (state, { missed }) => ({ ...state, missed: [...state.missed, missed] }),
};
