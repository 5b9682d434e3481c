import { styled } from './terminal.ts';

export interface Column {
  heading: string;
  /** Numbers stand to the right. */
  right?: boolean;
}

/** Latin letters and signs take one cell of a terminal each. The soft hyphen, U+00AD, takes none. */
const ONE_CELL_EACH = /^[ -~\u00a0-\u00ac\u00ae-\u02ff]*$/;

/** Loading `string-width` takes as long as pairing 1,000 players, so it waits for a need. */
async function widthMeasure(rows: string[][]): Promise<(text: string) => number> {
  if (rows.every((row) => ONE_CELL_EACH.test(row.join('')))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => (ONE_CELL_EACH.test(text) ? text.length : stringWidth(text));
}

/** Aligned lines under a heading. A column with nothing in it is left out. */
export async function table(columns: Column[], rows: string[][]): Promise<string[]> {
  const widthOf = await widthMeasure(rows);
  const shown = columns.flatMap(({ heading, right }, index) => {
    const widest = rows.reduce((width, row) => Math.max(width, widthOf(row[index] ?? '')), 0);
    return widest > 0 ? { index, right, width: Math.max(widest, heading.length) } : [];
  });
  const line = (cells: string[]): string =>
    shown
      .map(({ index, right, width }) => {
        const cell = cells[index] ?? '';
        const padding = ' '.repeat(width - widthOf(cell));
        return right ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd();
  return [styled('dim', line(columns.map(({ heading }) => heading))), ...rows.map(line)];
}
