import { type Area, fit, type Layout } from './fit.ts';
import type { Column, Listing } from './listings/listing.ts';
import type { NameWidths } from './name-width.ts';

/** In ems, on both sides of a cell together. */
const CELL_PADDING = 0.6;
/** In ems: what a name may lose when columns are cut to whole pixels. */
const ROUNDING = 0.1;
/** Cutting more names short must bring the pages down to this share. */
const WORTH_SHORTENING = 0.7;
/** Optional columns after level 1 cut no more names, and shrink the type to this share at most. */
const SMALLEST_SHARE = 0.75;

export interface ListLayout<Row> extends Layout {
  shown: Column<Row>[];
  /** What each name may take, in ems. */
  maxNameWidth: number;
}

/** Lays a list out, with as many of its optional columns as cost no page. */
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
  const levels = new Set(columns.flatMap(({ optional }) => optional ?? []));
  let best = essentialOnly;
  for (const level of [...levels].sort()) {
    const wanted = columns.filter(
      (column) => best.shown.includes(column) || column.optional === level,
    );
    const fuller = attempt(wanted, names.ample);
    const isReadable =
      level === 1
        ? fuller.maxNameWidth >= names.tight
        : fuller.maxNameWidth >= names.ample - ROUNDING &&
          fuller.fontSize >= best.fontSize * SMALLEST_SHARE;
    if (fuller.pages === essentialOnly.pages && isReadable) best = fuller;
  }
  return best;
}
