import type { Cell } from './csv.ts';

export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const WIDEST_COLUMN = 40;

/** Each table's first row is its headings. Text is stored as text, so none is run as a formula. */
export async function writeWorkbook(tables: { name: string; rows: Cell[][] }[]): Promise<Buffer> {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const sheets = tables.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0].map((_, column) => ({ width: widthOf(rows, column) })),
    data: rows.map((cells, row) =>
      cells.map((value) => {
        if (typeof value !== 'string') return value;
        const fontWeight = row === 0 ? ('bold' as const) : undefined;
        return { value, type: String, format: '@', fontWeight };
      }),
    ),
  }));
  return writeXlsxFile(sheets).toBuffer();
}

function widthOf(rows: Cell[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0);
  return Math.min(longest + 2, WIDEST_COLUMN);
}
