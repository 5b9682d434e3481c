/** Plurals, lists and names, for every message of every part. */
import type { Colour, Tournament } from './tournament.ts';

// Made on first use: loading Intl's data would slow every start of the command line.
let plurals: Intl.PluralRules | undefined;
let lists: Intl.ListFormat | undefined;

/** @example plural(2, 'has', 'have') // 'have' */
export function plural(count: number, one: string, many = `${one}s`): string {
  plurals ??= new Intl.PluralRules('en-GB');
  return plurals.select(count) === 'one' ? one : many;
}

/** @example counted(1, 'board') // '1 board' */
export function counted(count: number, one: string, many?: string): string {
  return `${count} ${plural(count, one, many)}`;
}

/**
 * A list that is much longer than `most` ends with a count of the rest.
 * @example listed([3, 7, 9]) // '3, 7 and 9'
 */
export function listed(items: readonly (string | number)[], most = 8): string {
  const isCut = items.length > most + 1;
  const shown = (isCut ? [...items.slice(0, most), `${items.length - most} more`] : items).map(
    String,
  );
  // Names are often written "Last, First".
  const comma = shown.some((item) => item.includes(',')) ? ';' : ',';
  lists ??= new Intl.ListFormat('en-GB');
  return lists
    .formatToParts(shown)
    .map(({ type, value }) => (type === 'literal' ? value.replace(',', comma) : value))
    .join('');
}

/** @example adjustmentName(-1) // 'penalty of 1 point' */
export function adjustmentName(points: number): string {
  return `${points < 0 ? 'penalty' : 'bonus'} of ${counted(Math.abs(points), 'point')}`;
}

export const colourName = (colour: Colour): string => (colour === 'white' ? 'White' : 'Black');

export type PlayerNamer = (player: number) => string;

/** Names players by pairing number, as in "Ada Byron (7)". */
export function playerNamer({ players }: Tournament): PlayerNamer {
  const names = new Map(players.map(({ number, name }) => [number, name]));
  return (player) => (names.get(player) ? `${names.get(player)} (${player})` : `player ${player}`);
}
