import { type Area, fit, type Layout } from './fit.ts';
import type { Column, Listing } from './listings/listing.ts';
import type { NameWidths } from './name-width.ts';

/** In ems, on both sides of a cell together. */
const CELL_PADDING = 0.6;
/** Cutting more names short must bring the pages down to this share. */
const WORTH_SHORTENING = 0.7;

export interface ListLayout<Row> extends Layout {
  shown: Column<Row>[];
  /** What each name may take, in ems. */
  maxNameWidth: number;
}

/** Lays a list out, with its optional columns if they cost no page. */
export function layOut<Row>(
  { rows, columns }: Listing<Row>,
  names: NameWidths,
  area: Area,
): ListLayout<Row> {
  function attempt(shown: Column<Row>[], nameWidth: number): ListLayout<Row> {
    const fixed = shown.reduce((sum, column) => sum + ('width' in column ? column.width : 0), 0);
    const nameColumns = shown.filter((column) => 'player' in column).length;
    const layout = fit(rows.length, fixed + nameColumns * (nameWidth + CELL_PADDING), area);
    const maxNameWidth =
      (layout.columnWidth / layout.fontSize - fixed) / nameColumns - CELL_PADDING;
    return { ...layout, shown, maxNameWidth };
  }
  const essential = columns.filter(({ optional }) => !optional);
  const essentialOnly = attempt(essential, names.ample);
  const tight = attempt(essential, names.tight);
  if (tight.pages <= essentialOnly.pages * WORTH_SHORTENING) return tight;
  const full = attempt(columns, names.ample);
  return full.pages === essentialOnly.pages && full.maxNameWidth >= names.tight
    ? full
    : essentialOnly;
}
