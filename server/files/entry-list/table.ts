/** Finds the table in a file: its sheet or delimiter, its headings, and what its columns hold. */
import { listed } from '../../../engine/english.ts';
import { quoted } from '../../../engine/plain-text.ts';
import type { Encoding } from '../../../shared/encodings.ts';
import {
  CellsError,
  DELIMITERS,
  linesOf,
  type Row,
  rowsOf,
  SAMPLE_ROWS,
  sampleRows,
} from '../cells.ts';
import { decodeFile } from '../code-pages.ts';
import { isWorkbook, readWorkbook } from '../read-workbook.ts';
import { type Column, columnsOf, guessFields, hasNames } from './columns.ts';
import { withWholeNames } from './commas.ts';
import { type Mapping, NAME_FIELDS, readValue } from './fields.ts';
import { headingRow } from './heading-row.ts';
import { withoutNotes } from './notes.ts';
import { kindsOfRows } from './row-kinds.ts';
import { readTypedList } from './typed-list.ts';

export interface Table {
  heading?: Row;
  /** The rows above the headings. */
  above: Row[];
  body: Row[];
  columns: Column[];
  mapping: Mapping;
  /** The rows that have a number or a bullet. */
  marked: Set<number>;
  /** Rows with more cells than headings, where that may have shifted their values. */
  overfull: Set<number>;
}

export interface Source {
  table: Table;
  encoding: Encoding | null;
  sheets: string[];
  sheet: string | null;
  warning: string | null;
}

export async function findTable(
  input: string | Uint8Array,
  chosen: { encoding?: Encoding; sheet?: string },
): Promise<Source> {
  if (typeof input !== 'string' && isWorkbook(input)) return fromWorkbook(input, chosen.sheet);
  const { text, encoding, warning } = await decodeFile(input, chosen.encoding);
  return { table: fromLines(linesOf(text)), encoding, sheets: [], sheet: null, warning };
}

async function fromWorkbook(bytes: Uint8Array, chosen: string | undefined): Promise<Source> {
  const all = await readWorkbook(bytes);
  const sheets = all.map(({ name }) => name);
  if (chosen && !sheets.includes(chosen)) {
    throw new CellsError(`The workbook has no sheet ${quoted(chosen)} with anything on it.`);
  }
  const isList = ({ rows }: { rows: Row[] }): boolean => {
    const { heading, columns, mapping } = tableOf(rows.slice(0, SAMPLE_ROWS));
    return hasNames(mapping) && (mapping.includes('rating') || (!!heading && columns.length > 1));
  };
  const sheet = all.find((it) => (chosen ? it.name === chosen : isList(it))) ?? all.at(0);
  const rows = sheet?.rows ?? [];
  const others = sheets.filter((name) => name !== sheet?.name).map(quoted);
  const warning =
    sheet && others.length > 0 && !chosen
      ? `Only the sheet ${quoted(sheet.name)} was read, not ${listed(others)}.`
      : null;
  return { table: fromCells(rows), encoding: null, sheets, sheet: sheet?.name ?? null, warning };
}

/** A list may have been pasted into one column of a sheet, delimiters and all. */
function fromCells(rows: Row[]): Table {
  const filled = new Set(rows.flatMap(({ cells }) => cells.flatMap((it, at) => (it ? at : []))));
  if (filled.size !== 1) return tableOf(rows);
  const lines = Array.from({ length: rows[rows.length - 1].row }, () => '');
  for (const { row, cells } of rows) lines[row - 1] = cells.join('');
  return fromLines(lines);
}

/** By the delimiter that reveals the most, unless the lines reveal more as a typed list. */
function fromLines(lines: string[]): Table {
  const declared = /^"?sep=(.)"?$/i.exec(lines[0])?.[1];
  if (declared && DELIMITERS.includes(declared)) {
    return tableOf(rowsOf(lines.with(0, ''), declared), declared);
  }
  const isCsv = lines.some((line) => /","|^,+$/.test(line));
  const [best] = DELIMITERS.map((delimiter) => {
    const table = tableOf(sampleRows(lines, delimiter), delimiter);
    const score = valuesIn(table) + signsOfTable(table, delimiter, isCsv);
    return { delimiter, table, score, headings: knownHeadings(table) };
  }).sort((a, b) => b.headings - a.headings || b.score - a.score);
  const isTyped =
    best.score === 0 || readsBetter(typedTable(lines.slice(0, SAMPLE_ROWS)), best.table);
  return isTyped ? typedTable(lines) : tableOf(rowsOf(lines, best.delimiter), best.delimiter);
}

/** A comma between two texts is no sign: in a plain list of "Last, First" it divides nothing. */
function signsOfTable(
  { heading, body, columns }: Table,
  delimiter: string,
  isCsv: boolean,
): number {
  if (heading && heading.cells.length > 1) return heading.cells.length;
  const isOnlyText =
    columns.every(({ contents }) => contents === 'text') &&
    body.every(({ cells }) => !cells.includes(''));
  return Number(isWide(body) && (delimiter !== ',' || !isOnlyText || isCsv));
}

/** One alone says nothing of the delimiter. */
function knownHeadings({ columns }: Table): number {
  const known = columns.filter(({ isKnown }) => isKnown).length;
  return known > 1 ? known : 0;
}

function isWide(body: Row[]): boolean {
  const rows = withoutNotes(body);
  return rows.filter(({ cells }) => cells.length > 1).length * 2 > rows.length;
}

function readsBetter(typed: Table, table: Table): boolean {
  const isRegular = new Set(table.body.map(({ cells }) => cells.length)).size === 1;
  if (table.columns.length > 3 && isRegular) return false;
  if (knownHeadings(table) > 0) return false;
  const gain = valuesIn(typed) - valuesIn(table);
  return gain > 0 || (gain === 0 && typed.marked.size > table.marked.size);
}

/** How many details can be read beside the names. */
function valuesIn(table: Table): number {
  const { mapping } = table;
  if (!hasNames(mapping)) return 0;
  const kinds = kindsOfRows(table, mapping);
  const body = table.body.filter((_, index) => kinds[index] === 'player');
  const counts = mapping.map((field, index) =>
    field && !NAME_FIELDS.includes(field)
      ? body.filter(({ cells }) => readValue(field, cells[index]) !== null).length
      : 0,
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

function tableOf(rows: Row[], delimiter?: string): Table {
  const { heading: found, above, body: below } = divide(rows);
  // A line such as "Players:" is a title, and names no one column.
  const heading = found?.cells.length === 1 && isWide(below) ? undefined : found;
  const { body, overfull } =
    heading && delimiter === ','
      ? withWholeNames(heading, below)
      : { body: below, overfull: new Set<number>() };
  const columns = columnsOf(heading, body);
  const numbering = columns.find(({ contents }) => contents === 'numbering')?.index ?? -1;
  const numbered = body.filter(({ cells }) => /^#?\d+[.)]?$/.test(cells[numbering] ?? ''));
  const marked = new Set(numbered.map(({ row }) => row));
  return { heading, above, body, columns, mapping: guessFields(columns), marked, overfull };
}

function typedTable(lines: string[]): Table {
  const { rows, mapping, marked } = readTypedList(lines.map((text, at) => ({ row: at + 1, text })));
  const { heading, above, body } = divide(rows);
  // One line of headings can't be laid over the parts of a typed line.
  const own = mapping.length === 1 ? heading : undefined;
  return {
    heading: own,
    above,
    body,
    columns: columnsOf(own, body),
    mapping,
    marked,
    overfull: new Set(),
  };
}

function divide(rows: Row[]): Pick<Table, 'heading' | 'above' | 'body'> {
  const heading = headingRow(rows);
  if (!heading) return { above: [], body: rows };
  const text = ({ cells }: Row): string => cells.filter(Boolean).join();
  return {
    heading,
    above: rows.filter(({ row }) => row < heading.row),
    // A long list that was printed repeats its headings on every page.
    body: rows.filter((row) => row.row > heading.row && text(row) !== text(heading)),
  };
}
