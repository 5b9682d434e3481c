import { LIMITS } from '../../../shared/limits.ts';
import { seatOf } from '../../../shared/scores.ts';
import type { Entry, NewPlayer, Player, PlayerId } from '../../../shared/types.ts';
import type { Event, Person } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { findPlayer, type PrivateDetails, playerOf, refuseIfOver, type State } from '../state.ts';

/** C.04.2, 2.3: once this round is paired, a correction changes no pairing number. */
const LAST_RENUMBERED_ROUND = 4;

const BLANK = { rating: null, title: null, federation: null, club: null, fideId: null, sex: null };

export function nextId(state: State, offset = 0): PlayerId {
  return `p${state.idsGiven + 1 + offset}`;
}

function toPerson({ birthYear, ...fields }: Partial<Entry>): Partial<Person> {
  return {
    ...fields,
    ...(fields.rating === 0 && { rating: null }),
    ...(birthYear !== undefined && { birthDate: birthYear === null ? null : String(birthYear) }),
  };
}

function birthYearOf({ birthDate }: Pick<Person, 'birthDate'>): number | null {
  return birthDate === null ? null : Number.parseInt(birthDate, 10);
}

/** Two entries are one person if they share a FIDE id, or if nothing tells them apart. */
export function identityOf(entry: NewPlayer): string {
  const { fideId, name, rating, title, federation, club, birthYear, sex } = entry;
  const details = [rating || null, title, federation, club, birthYear, sex];
  return fideId ?? JSON.stringify([name.toLowerCase(), ...details]);
}

export function entryOf({ details }: State, player: Player): Entry {
  const { fideId, birthDate, sex } = details.get(player.id) as PrivateDetails;
  const { name, rating, title, federation, club } = player;
  return {
    name,
    rating,
    title,
    federation,
    club,
    fideId,
    birthYear: birthYearOf({ birthDate }),
    sex,
  };
}

/** Who is entered, by identity. */
export function entered(state: State): Map<string, Player> {
  return new Map(state.snapshot.players.map((it) => [identityOf(entryOf(state, it)), it]));
}

export function addPlayers(state: State, entries: NewPlayer[], present = false): Event[] {
  if (entries.length === 0) return [];
  refuseIfOver(state);
  const { players, settings } = state.snapshot;
  if (players.length + entries.length > LIMITS.players) {
    throw new Refusal('too-large', `A tournament holds at most ${LIMITS.players} players.`);
  }
  const added = entries.map((entry, index) => ({
    id: nextId(state, index),
    name: entry.name,
    ...BLANK,
    birthDate: null,
    ...toPerson(entry),
  }));
  const status = settings.checkIn && !present ? 'expected' : 'active';
  return [{ type: 'players-added', players: added, status }];
}

/** Whom an arbiter enters after the start has come to the desk, and needs no check-in. */
export function admitPlayers(state: State, entries: NewPlayer[]): Event[] {
  return addPlayers(state, entries, state.snapshot.rounds.length > 0);
}

export function register(state: State, entry: NewPlayer): Event[] {
  const { settings, players } = state.snapshot;
  if (!settings.registration) {
    throw new Refusal('closed', 'Registration is closed. Ask the arbiter to enter you.');
  }
  const name = entry.name.toLowerCase();
  if (
    players.some((it) => it.name.toLowerCase() === name) ||
    entered(state).has(identityOf(entry))
  ) {
    const next = 'If that is you, the arbiter can give you your link';
    throw new Refusal('already-entered', `${entry.name} is already entered. ${next}.`);
  }
  return addPlayers(state, [entry]);
}

export function editPlayer(state: State, id: PlayerId, fields: Partial<Entry>): Event[] {
  const player = playerOf(state, id);
  const current = { birthDate: null, ...player, ...state.details.get(id) };
  const wanted = toPerson(fields);
  if (fields.birthYear === birthYearOf(current)) delete wanted.birthDate;
  const change: Partial<Person> = Object.fromEntries(
    Object.entries(wanted).filter(([key, value]) => current[key as keyof Person] !== value),
  );
  if (Object.keys(change).length === 0) return [];
  const { rounds, settings } = state.snapshot;
  // The 2012 text ranks by rating in every round (A.2, F.7).
  const mayMove = rounds.length < LAST_RENUMBERED_ROUND || settings.rules === '2012';
  const isReranked =
    'rating' in change || 'title' in change || ('name' in change && rounds.length === 0);
  return [{ type: 'player-edited', player: id, change, renumber: mayMove && isReranked }];
}

export function removePlayer(state: State, id: PlayerId): Event[] {
  const wasRemoved =
    !findPlayer(state, id) && Number(/^p([1-9]\d*)$/.exec(id)?.[1]) <= state.idsGiven;
  if (wasRemoved) return [];
  const { name } = playerOf(state, id);
  const paired = state.snapshot.rounds.find(
    (round) =>
      seatOf(round, id) || round.byes.some((bye) => bye.player === id && bye.kind === 'pairing'),
  );
  if (paired) {
    const cause = `${name} was paired in round ${paired.round}, and can't be removed`;
    throw new Refusal('conflict', `${cause}. Withdraw the player instead.`, { players: [id] });
  }
  return [{ type: 'player-removed', player: id }];
}

export function statusChange(players: Player[], status: Player['status']): Event[] {
  const ids = new Set(players.filter((it) => it.status !== status).map(({ id }) => id));
  return ids.size > 0 ? [{ type: 'status-changed', players: [...ids], status }] : [];
}

export function checkIn(state: State, present: boolean, ids?: PlayerId[]): Event[] {
  const { players, settings, rounds } = state.snapshot;
  const concerned = (ids?.map((id) => playerOf(state, id)) ?? players).filter(
    ({ status }) => status === (present ? 'expected' : 'active'),
  );
  if (concerned.length === 0) return [];
  refuseIfOver(state);
  if (!present && (!settings.checkIn || rounds.length > 0)) {
    const cause = settings.checkIn ? 'Play has begun' : 'This tournament has no check-in';
    throw new Refusal('conflict', `${cause}. Withdraw, or take a bye, instead.`);
  }
  return statusChange(concerned, present ? 'active' : 'expected');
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
  const { settings, rounds } = state.snapshot;
  return statusChange([player], settings.checkIn && rounds.length === 0 ? 'expected' : 'active');
}
