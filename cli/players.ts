/** How the commands name a tournament and its players. */

import { listed, playerNamer } from '../engine/english.ts';
import { quoted } from '../engine/plain-text.ts';
import type { Player, Tournament } from '../engine/tournament.ts';
import { CliError } from './errors.ts';
import { styled } from './terminal.ts';

/** Looks players up by pairing number. */
export function playerLookup({ players }: Tournament): (number: number) => Player {
  const byNumber = new Map(players.map((player) => [player.number, player]));
  return (number) => {
    const player = byNumber.get(number);
    if (!player) throw new CliError(`There is no player ${number}.`);
    return player;
  };
}

export function heading({ name }: Tournament, subject: string): string {
  const alone = `${subject[0].toUpperCase()}${subject.slice(1)}`;
  return styled('bold', name ? `${name}: ${subject}` : alone);
}

/** The player with this pairing number, or the only one with this in their name. */
export function findPlayer(tournament: Tournament, text: string): Player {
  if (/^\d+$/.test(text)) return playerLookup(tournament)(Number(text));
  const bare = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const found = tournament.players.filter(({ name }) => bare(name).includes(bare(text)));
  if (found.length === 1) return found[0];
  if (found.length === 0) throw new CliError(`No player has ${quoted(text)} in their name.`);
  const names = found.map(({ number }) => number).map(playerNamer(tournament));
  throw new CliError(
    `${found.length} players have ${quoted(text)} in their name. Give a number: ${listed(names, 5)}.`,
  );
}
