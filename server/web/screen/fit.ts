/** Chooses columns, type size and page length for a list, from the area that the screen has. */

export interface Area {
  width: number;
  height: number;
  /** The shorter side of the whole screen, which stands in for how far away its readers are. */
  shortSide: number;
}

/** Lengths are in pixels. */
export interface Layout {
  columns: number;
  columnWidth: number;
  columnGap: number;
  rowsPerColumn: number;
  rowHeight: number;
  fontSize: number;
  pages: number;
}

/** In ems. A column's headings take one row. */
const ROW_HEIGHT = { tight: 1.44, loose: 1.9 };
const COLUMN_GAP = { narrowest: 1.4, widest: 2.6 };
/** Past this multiple of what a row needs, the eye loses its way from one end to the other. */
const MAX_STRETCH = 1.5;

/** Smaller type cannot be read across a hall: a longer list gets more pages instead. */
function minimumFontSize(shortSide: number): number {
  return Math.max(16, Math.ceil(shortSide * 0.025));
}

/** The fewest pages that hold `count` whole rows, each `rowWidth` ems wide, in the largest type. */
export function fit(count: number, rowWidth: number, { width, height, shortSide }: Area): Layout {
  const gap = COLUMN_GAP.narrowest;
  const smallest = minimumFontSize(shortSide);
  const largest = Math.max(smallest, shortSide * 0.048);
  const maxColumns = Math.max(1, Math.floor((width / smallest + gap) / (rowWidth + gap)));
  const maxRows = Math.max(1, Math.floor(height / (smallest * ROW_HEIGHT.tight)) - 1);
  const perPage = Math.ceil(count / Math.ceil(count / (maxColumns * maxRows))) || 1;

  let best = { columns: 1, rowsPerColumn: 1, fontSize: 0 };
  for (let columns = Math.ceil(perPage / maxRows); columns <= maxColumns; columns++) {
    const rowsPerColumn = Math.ceil(perPage / columns);
    const byWidth = width / (columns * (rowWidth + gap) - gap);
    const byHeight = height / ((rowsPerColumn + 1) * ROW_HEIGHT.tight);
    const fontSize = Math.max(smallest, Math.floor(Math.min(largest, byWidth, byHeight)));
    if (fontSize > best.fontSize) best = { columns, rowsPerColumn, fontSize };
  }

  const { columns, rowsPerColumn, fontSize } = best;
  const needed = rowWidth * fontSize;
  const spare = columns > 1 ? (width - columns * needed) / (columns - 1) : 0;
  const columnGap = Math.floor(Math.min(spare, fontSize * COLUMN_GAP.widest));
  const share = (width - columnGap * (columns - 1)) / columns;
  return {
    ...best,
    columnGap,
    columnWidth: Math.floor(columns > 1 ? share : Math.min(share, needed * MAX_STRETCH)),
    rowHeight: Math.floor(Math.min(height / (rowsPerColumn + 1), fontSize * ROW_HEIGHT.loose)),
    pages: Math.max(1, Math.ceil(count / (columns * rowsPerColumn))),
  };
}
