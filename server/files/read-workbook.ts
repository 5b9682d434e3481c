/** The cells of an Excel workbook. Its size is checked before anything is built from it. */
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { LIMITS } from '../../shared/limits.ts';
import {
  CellsError,
  cleanCell,
  MAX_COLUMNS,
  MAX_ROW_LENGTH,
  MAX_ROWS,
  type Row,
  TOO_LONG,
} from './cells.ts';

export interface Sheet {
  name: string;
  rows: Row[];
}

type Parts = Record<string, Uint8Array>;

/** It can unpack to a thousand times this size before the limit is looked at. */
const CHUNK_BYTES = 4096;
const MAX_PARTS = 1000;
/** Of the rectangles from A1 to each sheet's last value, which the reader fills in. */
const MAX_CELLS = 2_000_000;
/** An empty row takes the reader as much memory as this many cells. */
const CELLS_OF_A_ROW = 1.5;
/** The address of a row or a cell, and whether its tag closes without a value. */
const ADDRESS = /\sr\s*=\s*["']([^"']{0,20})(["'][^<>]{0,200}\/>)?/g;
const SAVE_AGAIN = 'Save it again as .xlsx or CSV, or paste its cells.';
const TOO_LARGE = 'Copy the list into a new workbook, or paste its cells.';

const startsWith = (bytes: Uint8Array, start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
}

/** The sheets that hold anything. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  if (!isZip(bytes)) {
    throw new CellsError(`This is an old .xls workbook, or one with a password. ${SAVE_AGAIN}`);
  }
  const { default: readXlsxFile } = await import('read-excel-file/universal');
  let sheets: { sheet: string; data: unknown[][] }[];
  try {
    const parts = unpack(bytes);
    if (!parts['xl/workbook.xml']) {
      throw new CellsError(`This file is not an Excel workbook. ${SAVE_AGAIN}`);
    }
    refuseFarCells(parts);
    // The reader is given the parts that were measured, whatever else the file claims to hold.
    const measured = zipSync(parts, { level: 0 });
    sheets = await readXlsxFile(measured.buffer as ArrayBuffer, { trim: false });
  } catch (cause) {
    if (cause instanceof CellsError) throw cause;
    throw new CellsError(`The workbook is damaged. ${SAVE_AGAIN}`, { cause });
  }
  const budget = { characters: LIMITS.fileBytes };
  return sheets
    .map(({ sheet, data }) => ({ name: cleanCell(sheet), rows: rowsIn(data, budget) }))
    .filter(({ rows }) => rows.length > 0);
}

/** The sizes that a zip file states may be false, so the bytes are counted as they come. */
function unpack(bytes: Uint8Array): Parts {
  const chunks = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((file) => {
    const isNeeded = /^xl\/.*\.xml(\.rels)?$/.test(file.name);
    if (!isNeeded || chunks.size > MAX_PARTS) return;
    const own: Uint8Array[] = [];
    chunks.set(file.name, own);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      own.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const end = start + CHUNK_BYTES;
    unzip.push(bytes.subarray(start, end), end >= bytes.length);
    if (size <= LIMITS.unpackedBytes) continue;
    const limit = `${LIMITS.unpackedBytes / 2 ** 20} MB`;
    throw new CellsError(`The workbook unpacks to more than the limit of ${limit}. ${TOO_LARGE}`);
  }
  return Object.fromEntries([...chunks].map(([name, own]) => [name, Buffer.concat(own)]));
}

function refuseFarCells(parts: Parts): void {
  let cells = 0;
  for (const part of Object.values(parts)) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    if (!xml.includes('sheetData')) continue;
    let [lastRow, height, width] = [0, 0, 0];
    for (const [, address, isEmpty] of xml.matchAll(ADDRESS)) {
      const [, letters, row] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
      if (!row) throw new Error(`${address} is no address`);
      lastRow = Math.max(lastRow, Number(row));
      if (!letters || isEmpty) continue;
      const column = [...letters].reduce((sum, it) => sum * 26 + Number.parseInt(it, 36) - 9, 0);
      [height, width] = [Math.max(height, Number(row)), Math.max(width, column)];
    }
    cells += lastRow * CELLS_OF_A_ROW + height * width;
  }
  if (cells <= MAX_CELLS) return;
  const limit = MAX_CELLS.toLocaleString('en');
  throw new CellsError(`The workbook spans more than the limit of ${limit} cells. ${TOO_LARGE}`);
}

/** Many cells can show one long text, which is stored once, so their characters are counted too. */
function rowsIn(data: unknown[][], budget: { characters: number }): Row[] {
  const rows: Row[] = [];
  data.forEach((values, index) => {
    const texts = values.slice(0, MAX_COLUMNS).map((it) => textOf(it).slice(0, MAX_ROW_LENGTH));
    budget.characters -= texts.reduce((sum, { length }) => sum + length, 0);
    if (budget.characters < 0 || rows.length > MAX_ROWS) throw new CellsError(TOO_LONG);
    const cells = texts.map(cleanCell);
    if (cells.some(Boolean)) rows.push({ row: index + 1, cells });
  });
  return rows;
}

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  if (Number.isNaN(value.getTime())) return '';
  return value.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}
