import { isRoundRobin } from '../../../engine/vocabulary.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { hasRoundsLeft, takesEntries } from '../../../shared/progress.ts';
import type { NewPlayer } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { Person, PlayerId, PlayerStatus } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import {
  fieldOf,
  findPlayer,
  type Player,
  playerId,
  playerOf,
  refuseIfOver,
  type State,
  wasPaired,
} from '../state.ts';
import {
  birthYearOf,
  entrantFinder,
  type Identified,
  isSameName,
  refuseSharedFideId,
} from './identity.ts';

/** C.04.2, 2.3: once this round is paired, a correction changes no pairing number. */
const LAST_RENUMBERED_ROUND = 4;

const BLANK = { rating: null, title: null, federation: null, club: null, fideId: null, sex: null };

export function nextPlayerId(state: State, offset = 0): PlayerId {
  return playerId(state.playerIdsGiven + 1 + offset);
}

/** An account is no part of a person: it is kept beside the log. */
function toPerson({ birthYear, lichess: _, ...fields }: Partial<NewPlayer>): Partial<Person> {
  return {
    ...fields,
    ...(fields.rating === 0 && { rating: null }),
    ...(birthYear !== undefined && { birthDate: birthYear === null ? null : String(birthYear) }),
  };
}

/** With no round left to pair, an entrant would get a place, and byes, without ever playing. */
export function refuseIfEntriesClosed(state: State): void {
  refuseIfOver(state);
  if (isOpenToEntries(state)) return;
  const cause = hasRoundsLeft(state) ? 'The round robin has begun' : 'The last round is paired';
  throw new Refusal('closed', `${cause}, so entries are closed.`);
}

export function isOpenToEntries(state: State): boolean {
  return takesEntries({ ...state, plannedRounds: state.planned?.rounds ?? null });
}

/** Every way of entering ends here. */
export function addPlayers(state: State, entries: NewPlayer[], isPresent = false): Event[] {
  if (entries.length === 0) return [];
  refuseIfEntriesClosed(state);
  if (state.players.length + entries.length > LIMITS.players) {
    throw new Refusal('too-large', `A tournament holds at most ${LIMITS.players} players.`);
  }
  const players = entries.map((entry, index) => ({
    id: nextPlayerId(state, index),
    name: entry.name,
    ...BLANK,
    birthDate: null,
    ...toPerson(entry),
  }));
  refuseSharedFideId(state, players);
  const status = state.settings.checkIn && !isPresent ? 'expected' : 'active';
  return [{ type: 'players-added', players, status }];
}

/** A player whom an arbiter enters after the start has come to the desk, and needs no check-in. */
export function addAtDesk(state: State, entries: NewPlayer[]): Event[] {
  return addPlayers(state, entries, state.rounds.length > 0);
}

export function register(state: State, entry: NewPlayer): Event[] {
  if (!state.settings.registration) {
    throw new Refusal('closed', 'Registration is closed. Ask the arbiter to enter you.');
  }
  const hasNamesake = state.players.some(({ name }) => isSameName(name, entry.name));
  if (hasNamesake || entrantFinder(state)(entry)) {
    const next = 'If that is you, the arbiter can give you your link';
    throw new Refusal('already-entered', `${entry.name} is already entered. ${next}.`);
  }
  return addPlayers(state, [entry]);
}

export type PlayerEdit = Partial<NewPlayer> & { id: PlayerId };

export function editPlayers(state: State, wanted: PlayerEdit[]): Event[] {
  const newIds: Identified[] = [];
  const edits = wanted.flatMap(({ id, ...fields }) => {
    const player = playerOf(state, id);
    const current = { birthDate: null, ...player, ...state.details.get(id) };
    const person = toPerson(fields);
    if (fields.birthYear === birthYearOf(current)) delete person.birthDate;
    const change: Partial<Person> = Object.fromEntries(
      Object.entries(person).filter(([key, value]) => current[key as keyof Person] !== value),
    );
    if (Object.keys(change).length === 0) return [];
    if (change.fideId !== undefined) newIds.push({ ...player, fideId: change.fideId });
    return { player: id, change, renumber: isRenumberedBy(state, change) };
  });
  refuseSharedFideId(state, newIds);
  return edits.length > 0 ? [{ type: 'players-edited', edits }] : [];
}

function isRenumberedBy({ rounds, settings }: State, change: Partial<Person>): boolean {
  // The 2012 text ranks by rating in every round (A.2, F.7). A round robin's table is fixed.
  const mayMove = isRoundRobin(settings)
    ? rounds.length === 0
    : rounds.length < LAST_RENUMBERED_ROUND || settings.rules === '2012';
  const isReranked =
    'rating' in change || 'title' in change || ('name' in change && rounds.length === 0);
  return mayMove && isReranked;
}

export function removePlayers(state: State, ids: PlayerId[]): Event[] {
  const wasRemoved = (id: PlayerId): boolean =>
    !findPlayer(state, id) && Number(/^p([1-9]\d*)$/.exec(id)?.[1]) <= state.playerIdsGiven;
  const players = [...new Set(ids)].filter((id) => !wasRemoved(id));
  for (const id of players) {
    const { name } = playerOf(state, id);
    const paired = state.rounds.find((round) => wasPaired(round, id));
    if (!paired) continue;
    const cause = `${name} was paired in round ${paired.number}, and can't be removed`;
    throw new Refusal('conflict', `${cause}. Withdraw the player instead.`, { players: [id] });
  }
  return players.length > 0 ? [{ type: 'players-removed', players }] : [];
}

export function statusChange(players: Player[], status: PlayerStatus): Event[] {
  const ids = new Set(players.filter((it) => it.status !== status).map(({ id }) => id));
  return ids.size > 0 ? [{ type: 'status-changed', players: [...ids], status }] : [];
}

export function checkIn(state: State, present: boolean, ids?: PlayerId[]): Event[] {
  const { players, settings, rounds } = state;
  const concerned = (ids?.map((id) => playerOf(state, id)) ?? players).filter(
    ({ status }) => status === (present ? 'expected' : 'active'),
  );
  if (concerned.length === 0) return [];
  if (present) {
    refuseIfEntriesClosed(state);
    return statusChange(concerned, 'active');
  }
  refuseIfOver(state);
  if (!settings.checkIn || rounds.length > 0) {
    const cause = settings.checkIn ? 'Play has begun' : 'This tournament has no check-in';
    throw new Refusal('conflict', `${cause}. Withdraw, or take a bye, instead.`);
  }
  return statusChange(concerned, 'expected');
}

export function withdraw(state: State, id: PlayerId): Event[] {
  const events = statusChange([playerOf(state, id)], 'withdrawn');
  if (events.length > 0) refuseIfOver(state);
  return events;
}

export function rejoin(state: State, id: PlayerId): Event[] {
  const player = playerOf(state, id);
  if (player.status === 'active' || player.status === 'expected') return [];
  refuseIfOver(state);
  const { settings, rounds } = state;
  if (isRoundRobin(settings) && !fieldOf(state).includes(player)) refuseIfEntriesClosed(state);
  return statusChange([player], settings.checkIn && rounds.length === 0 ? 'expected' : 'active');
}
