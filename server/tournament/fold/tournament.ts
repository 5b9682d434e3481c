import { pointSystem } from '../../../engine/index.ts';
import type { TournamentEvent } from '../log/events.ts';
import type { Format, Settings } from '../log/values.ts';
import { nextRound, type State } from '../state.ts';
import type { Folds } from './folds.ts';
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
    planned: plannedAfter(state, change),
    pointSystem: change.points ? pointSystem(change.points) : state.pointSystem,
    openEnded: state.openEnded && change.rounds === undefined,
    clubsApartFrom: change.separateClubs ? nextRound(state) : state.clubsApartFrom,
    stalled: change.automatic === false ? null : state.stalled,
    cutShortBy: change.rounds === undefined ? state.cutShortBy : null,
  }),

  'format-fitted': (state, { format: { pairingBye, ...format }, planned }) => ({
    ...state,
    settings: { ...state.settings, ...format, points: { ...state.settings.points, pairingBye } },
    planned,
    pointSystem: { ...state.pointSystem, byes: { ...state.pointSystem.byes, pairing: pairingBye } },
    openEnded: false,
  }),

  announced: (state, { text }) => ({ ...state, announcement: text }),
  'forbidden-set': (state, { groups }) => ({ ...state, forbidden: groups }),
  ended: (state, { as }) => ({ ...state, ended: as, draft: null, startsAt: null, stalled: null }),
  reopened: (state) => ({ ...state, ended: null, cutShortBy: null, waitsUntil: null }),
  'token-issued': (state) => state,

  'integration-added': (state, { integration, notified }) => ({
    ...state,
    integrations: { ...state.integrations, [integration]: { notified } },
  }),

  'notice-missed'(state, { missed }, { copies }) {
    const missedNotices = copies.list(state.missedNotices);
    missedNotices.push(missed);
    return { ...state, missedNotices };
  },
};

/** While a small field plays all-play-all, an organiser's changes are changes to the plan. */
function plannedAfter({ planned, settings }: State, change: Partial<Settings>): Format | null {
  if (!planned || change.system) return null;
  const { rounds = planned.rounds, tiebreaks = planned.tiebreaks, points } = change;
  const isNewBye = points && points.pairingBye !== settings.points.pairingBye;
  const pairingBye = isNewBye ? points.pairingBye : planned.pairingBye;
  return { ...planned, rounds, tiebreaks, pairingBye };
}
