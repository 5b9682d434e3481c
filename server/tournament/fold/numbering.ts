import { byInitialOrder } from '../../../engine/index.ts';
import type { Player } from '../state.ts';

/** Those who have not checked in come last, so that they shift nobody's number. */
function byRank(a: Player, b: Player): number {
  return Number(a.status === 'expected') - Number(b.status === 'expected') || byInitialOrder(a, b);
}

/**
 * Puts each entrant where A.2 ranks them. The others keep their order, even where it is not that
 * of A.2, as after a late correction of a rating or in an imported file.
 */
export function insertByRank(players: Player[], entrants: Player[]): Player[] {
  const waiting = entrants.toSorted(byRank).reverse();
  const ids = new Set(entrants.map(({ id }) => id));
  const merged: Player[] = [];
  for (const player of players) {
    if (ids.has(player.id)) continue;
    while (waiting.length > 0 && byRank(waiting[waiting.length - 1], player) < 0) {
      merged.push(...waiting.splice(-1));
    }
    merged.push(player);
  }
  return renumbered(merged.concat(waiting.reverse()));
}

export function renumbered(players: Player[]): Player[] {
  return players.map((player, index) =>
    player.number === index + 1 ? player : { ...player, number: index + 1 },
  );
}
