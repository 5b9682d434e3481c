import type { ComponentChildren } from 'preact';
import type { Board, Player } from '../../../../shared/index.ts';
import type { ScreenSettings } from '../settings.ts';

interface Heading {
  heading: string;
  class: string;
  /** Set if it is shown only where there is room: the lower the number, the sooner it gets it. */
  optional?: number;
}

/** A column of figures has a width in ems. Columns of names share what is left. */
export type Column<Row> =
  | (Heading & { width: number; cell(row: Row): ComponentChildren })
  | (Heading & { player(row: Row): Player | string; emphasised?(row: Row): boolean });

/** A list for the screen to page through. */
export interface Listing<Row> {
  rows: Row[];
  columns: Column<Row>[];
  /** What a page holds, such as "boards 41–80". */
  describe(rows: Row[]): string;
  /** What to say when there are no rows. */
  empty: string;
  /** The board whose new result marks the row. */
  board?(row: Row): Board | undefined;
}

/** @example rangeLabel('board', 41, 80) // 'boards 41–80' */
export function rangeLabel(noun: string, first: number | string, last: number | string): string {
  return first === last ? `${noun} ${first}` : `${noun}s ${first}–${last}`;
}

/** The width in ems of a column that counts up to `highest`. */
export function numberWidth(highest: number): number {
  return 0.7 + 0.54 * Math.max(2, String(highest).length);
}

export function isWithin(board: number, range: ScreenSettings['boards']): boolean {
  return !range || (board >= range[0] && board <= range[1]);
}
