import type { JSX } from 'preact';
import type { Player, PlayerId, Snapshot } from '../../../shared/index.ts';
import { withPlayers } from './roster.ts';
import { useFirstRows } from './use-first-rows.tsx';

export interface Selection {
  /** Which players to list; by default, all. */
  only?(player: Player): boolean;
  /** Players to show above the rest as well. */
  pinned?: PlayerId[];
}

export interface Ranked<Row> {
  row: Row;
  player: Player;
}

/** What to draw of standings or a crosstable, and the button that goes under it. */
export function useRankedRows<Row extends { player: PlayerId }>(
  snapshot: Snapshot,
  rows: Row[],
  { only = () => true, pinned = [] }: Selection,
): { onTop: Ranked<Row>[]; shown: Ranked<Row>[]; more: JSX.Element | null } {
  const listed = withPlayers(snapshot, rows).filter(({ player }) => only(player));
  const [shown, more] = useFirstRows(listed);
  return { onTop: listed.filter(({ player }) => pinned.includes(player.id)), shown, more };
}
