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
  snapshot: Snapshot,
  rows: Row[],
  { only = () => true, pinned = [] }: RowFilter,
): { pinnedRows: Ranked<Row>[]; shown: Ranked<Row>[]; more: JSX.Element | null } {
  const matching = withPlayers(snapshot, rows).filter(({ player }) => only(player));
  const [shown, more] = useLazyRows(matching);
  return { pinnedRows: matching.filter(({ player }) => pinned.includes(player.id)), shown, more };
}
