/** One player's game in a crosstable. */
import type { Cell, Player } from '../../../shared/index.ts';
import { SIDE_MARKS } from '../../../shared/results.ts';
import { COLOUR_NAMES, SIDE_RESULT_NAMES } from '../common/formatting.ts';

type Game = Extract<Cell, { kind: 'board' }>;

/** An empty square would hide that the cell is a link. */
const PENDING_MARK = '·';

export function markOf({ result }: Game): string {
  return SIDE_MARKS[result] || PENDING_MARK;
}

export function describeGame({ result, colour }: Game, opponent: Player | undefined): string {
  return `${SIDE_RESULT_NAMES[result]} with ${COLOUR_NAMES[colour]} against ${opponent?.name}`;
}
