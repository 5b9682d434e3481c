/** Chooses columns, type size and page length for a list, from the room that the screen has. */

export interface Room {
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
const COLUMN_GAP = 1.4;
/** Past this multiple of what a row needs, the eye loses its way from one end to the other. */
const MAX_STRETCH = { alone: 1.5, inColumns: 1.15 };

/** Smaller type cannot be read across a hall: a longer list gets more pages instead. */
export function minimumFontSize(shortSide: number): number {
  return Math.max(16, Math.ceil(shortSide * 0.025));
}

/** The fewest pages that hold `count` whole rows, each `rowWidth` ems wide, in the largest type. */
export function fit(count: number, rowWidth: number, { width, height, shortSide }: Room): Layout {
  const smallest = minimumFontSize(shortSide);
  const largest = Math.max(smallest, shortSide * 0.048);
  const maxColumns = Math.max(
    1,
    Math.floor((width / smallest + COLUMN_GAP) / (rowWidth + COLUMN_GAP)),
  );
  const maxRows = Math.max(1, Math.floor(height / (smallest * ROW_HEIGHT.tight)) - 1);
  const perPage = Math.ceil(count / Math.ceil(count / (maxColumns * maxRows))) || 1;

  let best = { columns: 1, rowsPerColumn: 1, fontSize: 0 };
  for (let columns = Math.ceil(perPage / maxRows); columns <= maxColumns; columns++) {
    const rowsPerColumn = Math.ceil(perPage / columns);
    const byWidth = width / (columns * (rowWidth + COLUMN_GAP) - COLUMN_GAP);
    const byHeight = height / ((rowsPerColumn + 1) * ROW_HEIGHT.tight);
    const fontSize = Math.max(smallest, Math.floor(Math.min(largest, byWidth, byHeight)));
    if (fontSize > best.fontSize) best = { columns, rowsPerColumn, fontSize };
  }

  const { columns, rowsPerColumn, fontSize } = best;
  const share = (width - fontSize * COLUMN_GAP * (columns - 1)) / columns;
  const stretch = columns > 1 ? MAX_STRETCH.inColumns : MAX_STRETCH.alone;
  const columnWidth = Math.floor(Math.min(share, rowWidth * fontSize * stretch));
  return {
    ...best,
    columnWidth,
    columnGap: columns > 1 ? Math.floor((width - columns * columnWidth) / (columns - 1)) : 0,
    rowHeight: Math.floor(Math.min(height / (rowsPerColumn + 1), fontSize * ROW_HEIGHT.loose)),
    pages: Math.max(1, Math.ceil(count / (columns * rowsPerColumn))),
  };
}
