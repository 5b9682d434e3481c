/** The columns that give a player's rating and score, which several lists have. */
import type { JSX } from 'preact';
import type { Player, PlayerId, Snapshot } from '../../../../shared/index.ts';
import { Points } from '../../common/player-labels.tsx';
import type { Column } from './listing.ts';

type PlayerOf<Row> = (row: Row) => Player | null;

/** None if nobody is rated. */
export function ratingColumns<Row>(
  { players }: Snapshot,
  playerOf: PlayerOf<Row>,
  optional: number,
): Column<Row>[] {
  if (!players.some(({ rating }) => rating)) return [];
  const cell = (row: Row): number | null => playerOf(row)?.rating ?? null;
  return [{ heading: 'Rating', class: 'middle muted rating', width: 3, optional, cell }];
}

export function scoreColumn<Row>(
  scores: Map<PlayerId, number>,
  playerOf: PlayerOf<Row>,
  optional?: number,
): Column<Row> {
  return {
    heading: 'Pts',
    class: 'middle muted score',
    width: 1.9,
    optional,
    cell(row): JSX.Element | null {
      const player = playerOf(row);
      return player && <Points value={scores.get(player.id) ?? 0} />;
    },
  };
}
