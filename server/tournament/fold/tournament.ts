import { pointSystem } from '../../../engine/index.ts';
import type { TournamentEvent } from '../log/events.ts';
import { nextRound } from '../state.ts';
import { type Folds, withInPlay, withRound } from './folds.ts';
import { splitPerson } from './players.ts';
import { onBoards } from './rounds.ts';

export const tournamentFolds: Folds<TournamentEvent> = {
  created: (state, { name, settings }, { at }) => ({
    ...state,
    name,
    settings,
    createdAt: at,
    pointSystem: pointSystem(settings.points),
  }),

  imported(state, { type: _, players, rounds, ...rest }, { at }) {
    const people = players.map(splitPerson);
    return {
      ...state,
      ...rest,
      players: people.map(([shown]) => shown),
      details: new Map(people.map(([{ id }, hidden]) => [id, hidden])),
      playerIdsGiven: players.at(-1)?.number ?? 0,
      rounds: rounds.map(({ games, byes }, index) => ({
        number: index + 1,
        ...onBoards(games),
        byes,
        publishedAt: at,
        deadline: null,
      })),
      gameIdsGiven: rounds.reduce((count, { games }) => count + games.length, 0),
      publications: rounds.map(() => ({ first: state.seq, last: state.seq })),
    };
  },

  'settings-changed': (state, { change: { name, ...change } }) => ({
    ...state,
    name: name ?? state.name,
    settings: { ...state.settings, ...change },
    pointSystem: change.points ? pointSystem(change.points) : state.pointSystem,
    openEnded: state.openEnded && change.rounds === undefined,
    clubsApartFrom: change.separateClubs ? nextRound(state) : state.clubsApartFrom,
    stalled: change.automatic === false ? null : state.stalled,
  }),

  'schedule-changed'(state, { change: { startsAt, deadline, paused } }, { at }) {
    const next = {
      ...state,
      ...(startsAt !== undefined && { startsAt }),
      ...(paused !== undefined && { pausedAt: paused ? at : null, stalled: null, failures: 0 }),
    };
    if (deadline === undefined) return next;
    const timed = withRound(next, next.rounds.length, { deadline });
    return withInPlay(timed, { reminded: false, deadlinePassed: false });
  },

  announced: (state, { text }) => ({ ...state, announcement: text }),
  'forbidden-set': (state, { groups }) => ({ ...state, forbidden: groups }),
  ended: (state, { as }) => ({ ...state, ended: as, draft: null, startsAt: null, stalled: null }),
  reopened: (state) => ({ ...state, ended: null }),
  'token-issued': (state) => state,

  'pairing-failed': (state, { failure, retryAt }) => ({
    ...state,
    failures: state.failures + 1,
    ...(retryAt === null ? { stalled: failure } : { startsAt: retryAt }),
  }),

  'integration-added': (state, { integration, notified }) => ({
    ...state,
    integrations: { ...state.integrations, [integration]: { notified } },
  }),

  'notice-missed': (state, { missed }) => ({
    ...state,
    missedNotices: [...state.missedNotices, missed],
  }),
};
