import { withAdjustment } from '../../../engine/points.ts';
import { isRoundRobin } from '../../../engine/vocabulary.ts';
import type { PlayerEvent } from '../log/events.ts';
import type { Person, PlayerId, RequestedBye } from '../log/values.ts';
import {
  linkedPlayers,
  type Player,
  type PrivateDetails,
  playerOf,
  type Round,
  type State,
} from '../state.ts';
import { type Folds, withRound } from './folds.ts';
import { insertByRank, renumbered } from './numbering.ts';

export function splitPerson<T extends Person>(
  person: T,
): [Omit<T, keyof PrivateDetails>, PrivateDetails] {
  const { fideId, birthDate, sex, ...shown } = person;
  return [shown, { fideId, birthDate, sex }];
}

export const playerFolds: Folds<PlayerEvent> = {
  'players-added'(state, { players, status }) {
    const details = new Map(state.details);
    const added = players.map(splitPerson).map(([shown, hidden]) => {
      details.set(shown.id, hidden);
      return { ...shown, number: 0, status };
    });
    return {
      ...state,
      details,
      playerIdsGiven: state.playerIdsGiven + added.length,
      players: insertByRank(state.players, added),
      rounds: withLateEntryByes(state, added),
    };
  },

  'players-edited'(state, { edits }) {
    const details = new Map(state.details);
    const editOf = new Map(edits.map((edit) => [edit.player, edit]));
    const moved: Player[] = [];
    const players = state.players.map((before) => {
      const edit = editOf.get(before.id);
      if (!edit) return before;
      const hiddenBefore = details.get(before.id) as PrivateDetails;
      const [player, hidden] = splitPerson({ ...before, ...hiddenBefore, ...edit.change });
      details.set(player.id, hidden);
      if (edit.renumber) moved.push(player);
      return player;
    });
    return {
      ...state,
      details,
      players: moved.length > 0 ? insertByRank(players, moved) : players,
    };
  },

  'players-removed'(state, { players: ids }) {
    const { players, rounds, lastInGroupA } = state;
    const removed = new Set(ids);
    const stays = (id: PlayerId): boolean => !removed.has(id);
    const forbidden = state.forbidden
      .map((group) => ({ ...group, players: group.players.filter(stays) }))
      .filter((group) => group.players.length > 1);
    const links = Object.keys(state.links).map((integration) => [
      integration,
      linkedPlayers(state, integration).filter(stays),
    ]);
    const groupA = players.slice(0, players.findIndex(({ id }) => id === lastInGroupA) + 1);
    return {
      ...state,
      details: new Map([...state.details].filter(([id]) => stays(id))),
      forbidden,
      links: Object.fromEntries(links),
      requestedByes: state.requestedByes.filter(({ player }) => stays(player)),
      lastInGroupA: groupA.findLast(({ id }) => stays(id))?.id ?? null,
      players: renumbered(players.filter(({ id }) => stays(id))),
      rounds: rounds.map((it) => ({ ...it, byes: it.byes.filter(({ player }) => stays(player)) })),
    };
  },

  'status-changed'(state, { players: ids, status }) {
    const changed = new Set(ids);
    const { players } = state;
    // To check in or out moves a player in the ranking; any other change leaves them in place.
    const moved = players
      .filter((it) => changed.has(it.id) && [it.status, status].includes('expected'))
      .map((player) => ({ ...player, status }));
    const inPlace = players.map((it) => (changed.has(it.id) ? { ...it, status } : it));
    return {
      ...state,
      players: moved.length > 0 ? insertByRank(inPlace, moved) : inPlace,
      rounds: withLateEntryByes(state, moved),
    };
  },

  'link-changed'(state, { integration, player, linked }) {
    const before = linkedPlayers(state, integration);
    const now = linked ? [...before, player] : before.filter((other) => other !== player);
    return { ...state, links: { ...state.links, [integration]: now } };
  },

  'bye-requested': (state, { bye }) => ({
    ...state,
    requestedByes: [...otherRequests(state, bye), bye],
  }),

  'bye-cancelled': (state, bye) => ({ ...state, requestedByes: otherRequests(state, bye) }),

  // As a request too, it counts towards the limit, and holds if the round is taken back.
  'bye-corrected'(state, { bye }) {
    const { player, kind, round } = bye;
    const byes = state.rounds[round - 1].byes.map((it) =>
      it.player === player ? { player, kind } : it,
    );
    return {
      ...withRound(state, round, { byes }),
      requestedByes: [...otherRequests(state, bye), bye],
    };
  },

  'points-adjusted'(state, { player: id, adjustment }) {
    const player = playerOf(state, id);
    const adjustments = withAdjustment(player.adjustments ?? [], adjustment);
    const { players } = state;
    return { ...state, players: players.with(players.indexOf(player), { ...player, adjustments }) };
  },
};

/** They are given once, on joining the participants: to leave and come back earns nothing. */
function withLateEntryByes({ rounds, settings }: State, entrants: Player[]): Round[] {
  // In a round robin the missed games are made up, so they earn nothing either.
  const earned = isRoundRobin(settings) ? 'zero' : settings.lateEntryBye;
  const byes = entrants
    .filter(({ status }) => status !== 'expected')
    .map(({ id, status }) => ({
      player: id,
      kind: status === 'active' ? earned : ('zero' as const),
    }));
  if (byes.length === 0) return rounds;
  return rounds.map((round) => ({ ...round, byes: [...round.byes, ...byes] }));
}

function otherRequests(
  { requestedByes }: State,
  { player, round }: Pick<RequestedBye, 'player' | 'round'>,
): RequestedBye[] {
  return requestedByes.filter((bye) => bye.player !== player || bye.round !== round);
}
