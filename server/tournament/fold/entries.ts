import type { Player, PlayerId, Round } from '../../../shared/types.ts';
import type { EntryEvent, Person } from '../events.ts';
import { type PrivateDetails, playerOf, type State } from '../state.ts';
import { numbered, slotIn } from './numbering.ts';
import { type Folds, withPublic } from './step.ts';

export function splitPerson<T extends Person>(
  person: T,
): [Omit<T, keyof PrivateDetails>, PrivateDetails] {
  const { fideId, birthDate, sex, ...shown } = person;
  return [shown, { fideId, birthDate, sex }];
}

export const entryFolds: Folds<EntryEvent> = {
  'players-added'(state, { players, status }) {
    const details = new Map(state.details);
    const added = players.map(splitPerson).map(([shown, hidden]) => {
      details.set(shown.id, hidden);
      return { ...shown, number: 0, status };
    });
    return withPublic(
      { ...state, details, idsGiven: state.idsGiven + added.length },
      { players: slotIn(state.snapshot.players, added), rounds: withMissedRounds(state, added) },
    );
  },

  'player-edited'(state, { player: id, change, renumber }) {
    const before = playerOf(state, id);
    const hiddenBefore = state.details.get(id) as PrivateDetails;
    const [player, hidden] = splitPerson({ ...before, ...hiddenBefore, ...change });
    const { players } = state.snapshot;
    return withPublic(
      { ...state, details: new Map(state.details).set(id, hidden) },
      {
        players: renumber
          ? slotIn(players, [player])
          : players.with(players.indexOf(before), player),
      },
    );
  },

  'player-removed'(state, { player: id }) {
    const { players, rounds } = state.snapshot;
    const index = players.findIndex((player) => player.id === id);
    const details = new Map(state.details);
    details.delete(id);
    const forbidden = state.forbidden
      .map((group) => ({ ...group, players: group.players.filter((other) => other !== id) }))
      .filter((group) => group.players.length > 1);
    return withPublic(
      {
        ...state,
        details,
        forbidden,
        linked: state.linked.filter((other) => other !== id),
        requestedByes: state.requestedByes.filter(({ player }) => player !== id),
        lastInGroupA:
          state.lastInGroupA === id ? (players[index - 1]?.id ?? null) : state.lastInGroupA,
      },
      {
        players: numbered(players.toSpliced(index, 1)),
        rounds: rounds.map((round) => withoutBye(round, id)),
      },
    );
  },

  'status-changed'(state, { players: ids, status }) {
    const changed = new Set(ids);
    const { players } = state.snapshot;
    const moved = players
      .filter((it) => changed.has(it.id) && [it.status, status].includes('expected'))
      .map((player) => ({ ...player, status }));
    const inPlace = players.map((it) => (changed.has(it.id) ? { ...it, status } : it));
    return withPublic(state, {
      players: moved.length > 0 ? slotIn(inPlace, moved) : inPlace,
      rounds: withMissedRounds(state, moved),
    });
  },

  'link-changed': (state, { player, linked }) => ({
    ...state,
    linked: linked ? [...state.linked, player] : state.linked.filter((id) => id !== player),
  }),

  'bye-requested': (state, { bye }) => ({
    ...state,
    requestedByes: [...otherRequests(state, bye), bye],
  }),

  'bye-cancelled': (state, bye) => ({ ...state, requestedByes: otherRequests(state, bye) }),
};

/** A late entrant's byes are given once, on admission: to leave and come back earns nothing. */
function withMissedRounds({ snapshot }: State, entrants: Player[]): Round[] {
  const byes = entrants
    .filter(({ status }) => status !== 'expected')
    .map(({ id, status }) => ({
      player: id,
      kind: status === 'active' ? snapshot.settings.lateEntryBye : ('zero' as const),
    }));
  if (byes.length === 0) return snapshot.rounds;
  return snapshot.rounds.map((round) => ({ ...round, byes: [...round.byes, ...byes] }));
}

function withoutBye(round: Round, id: PlayerId): Round {
  return { ...round, byes: round.byes.filter(({ player }) => player !== id) };
}

function otherRequests(
  { requestedByes }: State,
  { player, round }: { player: PlayerId; round: number },
): State['requestedByes'] {
  return requestedByes.filter((bye) => bye.player !== player || bye.round !== round);
}
