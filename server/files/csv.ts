import { stringify } from 'csv-stringify/sync';
import { rowsPerStep, type Steps } from '../../engine/steps.ts';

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

/** A cell takes about as long to write as this many take to count. */
const CELL_WEIGHT = 4;

/** The same file, some rows at a time. */
export function* csvInSteps(
  rows: Cell[][],
  options: { delimiter?: ',' | ';' },
): Steps<Uint8Array[]> {
  const pieces: Uint8Array[] = [];
  const size = rowsPerStep(rows[0].length * CELL_WEIGHT);
  for (let start = 0; start < rows.length; start += size) {
    const text = toCsv(rows.slice(start, start + size), options);
    pieces.push(Buffer.from(start === 0 ? text : text.replace(/^\ufeff/, '')));
    yield;
  }
  return pieces;
}
