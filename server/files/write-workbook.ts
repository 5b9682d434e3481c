/**
 * A workbook, packed a few rows at a time. The packages that write one build it whole, which for a
 * large tournament takes seconds with no pause, and more memory than all else on the server.
 */
import { Zip, ZipDeflate } from 'fflate';
import { atOnce, mapInSteps, rowsPerStep, type Steps } from '../../engine/steps.ts';
import type { Cell } from './csv.ts';
import { escapeXml, fixedParts, SPREADSHEET, STYLE, XML } from './workbook-parts.ts';

export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** Its first row is its headings. */
export interface Sheet {
  name: string;
  rows: Cell[][];
}

const WIDEST_COLUMN = 40;
/** Any fixed time will do: equal tables then give equal bytes. */
const MODIFIED = new Date(2000, 0, 1);
/** A cell takes about as long to write and pack as this many take to count. */
const CELL_WEIGHT = 5;
const FROZEN_HEADINGS =
  '<sheetViews><sheetView workbookViewId="0">' +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
  '</sheetView></sheetViews>';

/** Text is stored as text, so none is run as a formula. */
export function writeWorkbook(sheets: Sheet[]): Buffer {
  return Buffer.concat(atOnce(workbookInSteps(sheets)));
}

export function* workbookInSteps(sheets: Sheet[]): Steps<Uint8Array[]> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  function* add(path: string, pieces: Iterable<string>): Steps<void> {
    const part = Object.assign(new ZipDeflate(path, { level: 3, mem: 4 }), { mtime: MODIFIED });
    zip.add(part);
    for (const piece of pieces) {
      part.push(Buffer.from(piece));
      yield;
    }
    part.push(new Uint8Array(), true);
  }
  const texts = new Map<string, number>();
  for (const [path, xml] of fixedParts(sheets.map(({ name }) => name))) yield* add(path, [xml]);
  for (const [index, { rows }] of sheets.entries()) {
    const xml = sheetXml(rows, yield* widthsOf(rows), texts);
    yield* add(`xl/worksheets/sheet${index + 1}.xml`, xml);
  }
  yield* add('xl/sharedStrings.xml', textsXml([...texts.keys()]));
  zip.end();
  return packed;
}

function* widthsOf(rows: Cell[][]): Steps<number[]> {
  const longest = rows[0].map(() => 0);
  yield* mapInSteps(rows, longest.length, (cells) => {
    for (const [at, most] of longest.entries()) {
      longest[at] = Math.max(most, String(cells[at] ?? '').length);
    }
  });
  return longest.map((length) => Math.min(length + 2, WIDEST_COLUMN));
}

/** A cell gives its text by number. New ones are added to `texts`. */
function* sheetXml(rows: Cell[][], widths: number[], texts: Map<string, number>): Iterable<string> {
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  yield `${XML}<worksheet xmlns="${SPREADSHEET}">${FROZEN_HEADINGS}<cols>${columns.join('')}</cols><sheetData>`;
  const cellXml = (value: Cell, column: number, row: number): string => {
    if (value === null || value === '') return '';
    const place = columnName(column) + row;
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
    if (!texts.has(value)) texts.set(value, texts.size);
    const style = row === 1 ? STYLE.heading : STYLE.text;
    return `<c r="${place}" s="${style}" t="s"><v>${texts.get(value)}</v></c>`;
  };
  yield* inPieces(rows, widths.length, (cells, index) => {
    const xml = cells.map((value, column) => cellXml(value, column, index + 1));
    return `<row r="${index + 1}">${xml.join('')}</row>`;
  });
  yield '</sheetData></worksheet>';
}

function* textsXml(texts: string[]): Iterable<string> {
  yield `${XML}<sst xmlns="${SPREADSHEET}">`;
  yield* inPieces(texts, 1, (text) => {
    const space = text.trim() === text ? '' : ' xml:space="preserve"';
    return `<si><t${space}>${escapeXml(text)}</t></si>`;
  });
  yield '</sst>';
}

function* inPieces<Row>(
  rows: Row[],
  columns: number,
  xmlOf: (row: Row, index: number) => string,
): Iterable<string> {
  const size = rowsPerStep(columns * CELL_WEIGHT);
  for (let start = 0; start < rows.length; start += size) {
    const piece = rows.slice(start, start + size);
    yield piece.map((row, at) => xmlOf(row, start + at)).join('');
  }
}

/** A, B… Z, AA, from 0. */
function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}
