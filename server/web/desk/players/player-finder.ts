import type { Player } from '../../../../shared/index.ts';
import { matcher } from '../../common/search.ts';

/** A test for the player with that pairing number, or for those of that name or club. */
export function playerFinder(query: string): (player: Player) => boolean {
  if (/^\s*\d+\s*$/.test(query)) return ({ number }) => number === Number(query);
  const matches = matcher(query);
  return ({ name, club }) => matches(`${name} ${club ?? ''}`);
}
