import type { Colour, Tournament } from '../tournament.ts';

export type Namer = (player: number) => string;

/** Names players by pairing number, as in "Ada Byron (7)". */
export function namerFor({ players }: Tournament): Namer {
  const names = new Map(players.map(({ number, name }) => [number, name]));
  return (player) => (names.get(player) ? `${names.get(player)} (${player})` : `player ${player}`);
}

export const pointsText = (points: number): string => `${points} point${points === 1 ? '' : 's'}`;

export const colourName = (colour: Colour): string => (colour === 'white' ? 'White' : 'Black');
