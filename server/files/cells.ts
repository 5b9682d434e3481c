/** Saved or pasted spreadsheet cells, with whatever delimiter. */
import { CsvError, parse } from 'csv-parse/sync';
import { hasVisibleText, plainText } from '../../engine/plain-text.ts';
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
export const MAX_ROWS = 2 * MAX_PLAYERS;
export const MAX_ROW_LENGTH = 4000;
export const MAX_COLUMNS = 60;
export const TOO_LONG = `The list is too long: the limit is ${MAX_PLAYERS} players.`;
/** Enough to tell how a file is laid out. */
export const SAMPLE_ROWS = 100;

export function linesOf(text: string): string[] {
  if (text.includes('\0') || /^(%PDF|\{\\rtf)/.test(text)) {
    const advice = 'Save it as CSV or .xlsx, or paste its cells.';
    throw new CellsError(`This is not a list in plain text, nor a workbook. ${advice}`);
  }
  const lines = text.split(/\r\r?\n|\r|\n/, MAX_ROWS + 1);
  if (lines.length > MAX_ROWS) throw new CellsError(TOO_LONG);
  const longLine = lines.findIndex(({ length }) => length > MAX_ROW_LENGTH);
  if (longLine >= 0) {
    throw new CellsError(`Line ${longLine + 1} is over the limit of ${MAX_ROW_LENGTH} characters.`);
  }
  // A list that was copied from a chat may bring the fence of its code block, and DOS ends a file.
  return lines.map((line) => (line.startsWith('```') ? '' : line.replace('\x1a', '')));
}

/** The first rows as they would be with this delimiter, as far as they can be read. */
export function sampleRows(lines: string[], delimiter: string): Row[] {
  return parseRows(lines.slice(0, SAMPLE_ROWS), delimiter).rows;
}

/** The rows that hold anything. */
export function rowsOf(lines: string[], delimiter: string): Row[] {
  const { rows, brokenRow } = parseRows(lines, delimiter);
  if (brokenRow) throw new CellsError(`Row ${brokenRow} has a quotation mark that is not closed.`);
  return rows;
}

function parseRows(lines: string[], delimiter: string): { rows: Row[]; brokenRow?: number } {
  const rows: Row[] = [];
  let row = 0;
  const addRow = (record: string[]): null => {
    const cells = record.slice(0, MAX_COLUMNS).map(cleanCell);
    row++;
    if (cells.some(Boolean)) rows.push({ row, cells });
    return null;
  };
  try {
    parse(lines.join('\n'), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: addRow,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, brokenRow: row + 1 };
  }
  return { rows };
}

/**
 * Undoes what exports add: the apostrophe that keeps a cell from being run, `="0042"` and "2040.0".
 * A cell that looks empty is empty, and so is the rule under a table's headings.
 */
export function cleanCell(cell: string): string {
  if (!hasVisibleText(cell)) return '';
  return plainText(cell)
    .replace(/\s+/g, ' ')
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^'(?=[=+\-@]|\d+$)/, '')
    .replace(/^(\d+)[.,]00?$/, '$1')
    .replace(/^[:+| ]*[-=_─]{3}[-=_─:+| ]*$/, '')
    .normalize();
}
