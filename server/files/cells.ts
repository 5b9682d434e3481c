/** Saved or pasted spreadsheet cells, in whatever encoding and with whatever delimiter. */
import { CsvError, parse } from 'csv-parse/sync';
import { hasVisibleText, plainText } from '../../engine/plain-text.ts';
import { decodeText } from '../../engine/trf/decode.ts';
import { MAX_PLAYERS } from '../../engine/vocabulary.ts';

export interface Row {
  /** As a spreadsheet numbers it. */
  row: number;
  cells: string[];
}

/** A file that holds no table. */
export class CellsError extends Error {
  override readonly name = 'CellsError';
}

export const DELIMITERS = ['\t', ';', ',', '|'];
const MAX_ROWS = 2 * MAX_PLAYERS;
const MAX_ROW_LENGTH = 4000;
const MAX_COLUMNS = 60;
const SAMPLE_ROWS = 50;

export function textOf(input: string | Uint8Array): string {
  const text = decodeText(input);
  if (text.includes('\0') || text.startsWith('%PDF')) {
    throw new CellsError('This is not a list in plain text. Save it as CSV, or paste its cells.');
  }
  const lines = text.split(/\r\r?\n|\r|\n/, MAX_ROWS + 1);
  if (lines.length > MAX_ROWS) {
    throw new CellsError(`The list is too long: the limit is ${MAX_PLAYERS} players.`);
  }
  const longLine = lines.findIndex(({ length }) => length > MAX_ROW_LENGTH);
  if (longLine >= 0) {
    throw new CellsError(`Line ${longLine + 1} is over the limit of ${MAX_ROW_LENGTH} characters.`);
  }
  // A list that was copied from a chat may bring the fence of its code block.
  return lines.map((line) => (line.startsWith('```') ? '' : line)).join('\n');
}

/** The first rows as they would be with this delimiter; none if it makes no table. */
export function sampleRows(text: string, delimiter: string): Row[] {
  try {
    return rowsOf(text, delimiter, SAMPLE_ROWS);
  } catch (error) {
    if (error instanceof CellsError) return [];
    throw error;
  }
}

/** The rows that hold anything. */
export function rowsOf(text: string, delimiter: string, limit = MAX_ROWS): Row[] {
  const rows: Row[] = [];
  let row = 0;
  const addRow = (record: string[]): null => {
    const cells = record.slice(0, MAX_COLUMNS).map(cleanCell);
    row++;
    if (cells.some(Boolean)) rows.push({ row, cells });
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      to_line: limit,
      on_record: addRow,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new CellsError(`Row ${row + 1} has a quotation mark that is not closed.`);
  }
  return rows;
}

/**
 * Undoes what exports add: the apostrophe that keeps a cell from being run, and "2040.0". A cell
 * that looks empty is empty.
 */
function cleanCell(cell: string): string {
  if (!hasVisibleText(cell)) return '';
  return plainText(cell)
    .replace(/\s+/g, ' ')
    .replace(/^'(?=[=+\-@])/, '')
    .replace(/^(\d+)[.,]00?$/, '$1')
    .normalize();
}
