/** How the commands name a tournament and its players. */
import type { Player, Tournament } from '../engine/tournament.ts';
import { CliError } from './errors.ts';
import { styled } from './terminal.ts';

/** Looks players up by pairing number. */
export function directory({ players }: Tournament): (number: number) => Player {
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
