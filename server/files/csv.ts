import { stringify } from 'csv-stringify/sync';

export const CSV_TYPE = 'text/csv; charset=utf-8';

export type Cell = string | number | null;

/** What makes a spreadsheet run a cell, even after spaces or in its full-width form. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/**
 * A table as CSV that Excel opens rightly: the byte order mark tells it the encoding, and an
 * apostrophe keeps text from being run. Where lists take semicolons, decimals take commas.
 */
export function toCsv(rows: Cell[][], { delimiter = ',' }: { delimiter?: ',' | ';' } = {}): string {
  return stringify(rows, {
    bom: true,
    delimiter,
    record_delimiter: 'windows',
    // A spreadsheet that expects the other delimiter would start a new cell at it.
    quoted_match: /[,;\t\r\n]/,
    cast: {
      string: (text) => (FORMULA.test(text) ? `'${text}` : text),
      number: (value) => (delimiter === ';' ? String(value).replace('.', ',') : String(value)),
    },
  });
}
