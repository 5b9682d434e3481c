import type { JSX } from 'preact';
import type { Player, PlayerId, Snapshot } from '../../../shared/index.ts';
import { withPlayers } from './players.ts';
import { useLazyRows } from './use-lazy-rows.tsx';

export interface RowFilter {
  /** Which players to list; by default, all. */
  only?(player: Player): boolean;
  /** Players to show above the rest as well. */
  pinned?: PlayerId[];
}

export interface Ranked<Row> {
  row: Row;
  player: Player;
}

/** What to render of standings or a crosstable, and the button that goes under it. */
export function useRankedRows<Row extends { player: PlayerId }>(
  snapshot: Pick<Snapshot, 'players'>,
  rows: Row[],
  { only, pinned = [] }: RowFilter,
): { pinnedRows: Ranked<Row>[]; shown: Ranked<Row>[]; more: JSX.Element | null } {
  const matching = only
    ? withPlayers(snapshot, rows).flatMap(({ row, player }) => (only(player) ? [row] : []))
    : rows;
  const [shown, more] = useLazyRows(matching);
  const pinnedRows =
    pinned.length > 0 ? matching.filter(({ player }) => pinned.includes(player)) : [];
  return {
    pinnedRows: withPlayers(snapshot, pinnedRows),
    shown: withPlayers(snapshot, shown),
    more,
  };
}
