import type { Colour, Tournament } from '../tournament.ts';

const MOST_NAMED = 8;

export type Namer = (player: number) => string;

/** Names players by pairing number, as in "Ada Byron (7)". */
export function namerFor({ players }: Tournament): Namer {
  const names = new Map(players.map(({ number, name }) => [number, name]));
  return (player) => (names.get(player) ? `${names.get(player)} (${player})` : `player ${player}`);
}

/** "A, B and C", cut short where there are too many to read. */
export function listed(items: string[], conjunction: 'and' | 'or' = 'and'): string {
  const shown =
    items.length > MOST_NAMED + 1
      ? [...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} others`]
      : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export const pointsText = (points: number): string => `${points} point${points === 1 ? '' : 's'}`;

export const colourName = (colour: Colour): string => (colour === 'white' ? 'White' : 'Black');
