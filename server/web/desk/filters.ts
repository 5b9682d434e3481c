/** What the desk's search fields find. */
import type { Board, Player, Snapshot } from '../../../shared/index.ts';
import { matcher } from '../common/search.ts';
import { nameOf } from './player-names.ts';

const NUMBER = /^\s*\d+\s*$/;

/** A test for the board with that number, or for those with a player of that name. */
export function boardFilter(
  snapshot: Snapshot,
  query: string,
): (board: Omit<Board, 'result'>) => boolean {
  if (NUMBER.test(query)) return ({ board }) => board === Number(query);
  const matches = matcher(query);
  return ({ white, black }) => matches(nameOf(snapshot, white)) || matches(nameOf(snapshot, black));
}

/** A test for the player with that pairing number, or for those of that name or club. */
export function playerFilter(query: string): (player: Player) => boolean {
  if (NUMBER.test(query)) return ({ number }) => number === Number(query);
  const matches = matcher(query);
  return ({ name, club }) => matches(`${name} ${club ?? ''}`);
}
