/** When two entries are one person. */
import { comparableText } from '../../../engine/plain-text.ts';
import type { Entry, NewPlayer } from '../../../shared/types.ts';
import type { Person, PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import type { Player, PrivateDetails, State } from '../state.ts';

export function birthYearOf({ birthDate }: Pick<Person, 'birthDate'>): number | null {
  return birthDate === null ? null : Number.parseInt(birthDate, 10);
}

/** A player as the API's entry forms show them. */
export function entryOf({ details }: State, player: Player): Entry {
  const { fideId, birthDate, sex } = details.get(player.id) as PrivateDetails;
  const { name, rating, title, federation, club } = player;
  const birthYear = birthYearOf({ birthDate });
  return { name, rating, title, federation, club, fideId, birthYear, sex };
}

/** Leading zeros don't count, and some programs write 0 for a player who has no id. */
export function fideNumber(fideId: string | null | undefined): number | null {
  return Number(fideId) || null;
}

/** Two entries are one person if they share a FIDE id, or if nothing tells them apart. */
function identityOf(entry: NewPlayer): number | string {
  const { fideId, name, rating, title, federation, club, birthYear, sex } = entry;
  const details = [rating || null, title, federation, club, birthYear, sex];
  return fideNumber(fideId) ?? JSON.stringify([comparableText(name), ...details]);
}

/** Gives the way to find the player, if any, who an entry is. */
export function entrantFinder(state: State): (entry: NewPlayer) => Player | undefined {
  const players = new Map(state.players.map((it) => [identityOf(entryOf(state, it)), it]));
  return (entry) => players.get(identityOf(entry));
}

export function isSameName(a: string, b: string): boolean {
  return comparableText(a) === comparableText(b);
}

export type Identified = Pick<Person, 'name' | 'fideId'> & { id: PlayerId };

/** Each of `people` whose FIDE id an earlier one has, with that one. */
export function sharedFideIds<T extends Pick<Person, 'fideId'>>(
  people: T[],
): { first: T; other: T }[] {
  const holders = new Map<number, T>();
  return people.flatMap((other) => {
    const number = fideNumber(other.fideId);
    if (number === null) return [];
    const first = holders.get(number);
    if (!first) holders.set(number, other);
    return first ? [{ first, other }] : [];
  });
}

/** For players who are about to be entered or given another FIDE id. */
export function refuseSharedFideId(state: State, changed: Identified[]): void {
  if (changed.every(({ fideId }) => fideId === null)) return;
  const ids = new Set(changed.map(({ id }) => id));
  const others = state.players
    .filter(({ id }) => !ids.has(id))
    .map(({ id, name }) => ({ id, name, fideId: state.details.get(id)?.fideId ?? null }));
  const shared = sharedFideIds([...others, ...changed]).find(({ other }) => ids.has(other.id));
  if (!shared) return;
  const { id, name, fideId } = shared.first;
  const detail = `${name} is already entered with the FIDE id ${fideId}.`;
  throw new Refusal('already-entered', detail, { players: [id] });
}
