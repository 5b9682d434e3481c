import { styled } from './terminal.ts';

export interface Column {
  heading: string;
  /** Numbers stand to the right. */
  right?: boolean;
}

/** Latin, Greek and Cyrillic, without the soft hyphen and the combining marks, which take no cell. */
const ONE_CELL_EACH = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f]*$/;

/** Loading `string-width` takes as long as pairing 1,000 players, so it waits for a need. */
async function widthMeasure(rows: string[][]): Promise<(text: string) => number> {
  if (rows.every((row) => ONE_CELL_EACH.test(row.join('')))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => (ONE_CELL_EACH.test(text) ? text.length : stringWidth(text));
}

/** Aligned lines under a heading. A column with nothing in it is left out. */
export async function table(columns: Column[], rows: string[][]): Promise<string[]> {
  const widthOf = await widthMeasure(rows);
  const headings = columns.map(({ heading }) => heading);
  const [top, ...body] = [headings, ...rows].map((row) => ({ row, widths: row.map(widthOf) }));
  const shown = columns.flatMap(({ right }, index) => {
    const widest = body.reduce((width, { widths }) => Math.max(width, widths[index] ?? 0), 0);
    return widest > 0 ? { index, right, width: Math.max(widest, top.widths[index]) } : [];
  });
  const line = ({ row, widths }: typeof top): string =>
    shown
      .map(({ index, right, width }) => {
        const cell = row[index] ?? '';
        const padding = ' '.repeat(width - (widths[index] ?? 0));
        return right ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd();
  return [styled('dim', line(top)), ...body.map(line)];
}
