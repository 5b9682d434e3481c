/** Which column of an entry list holds what: by its heading, or else by its contents. */
import { readRating, readTitle } from '../../engine/player-details.ts';
import type { Row } from './cells.ts';
import { ENTRY_FIELDS, type EntryField } from './entry-fields.ts';

export type Mapping = (EntryField | null)[];

/** A title and a few notes may stand above the headings. */
const ROWS_ABOVE_HEADINGS = 20;
const NAME_FIELDS: Mapping = ['name', 'firstName', 'lastName'];

const HEADINGS = Object.entries(ENTRY_FIELDS).map(
  ([field, { headings }]) => [field as EntryField, headings.split(' ')] as const,
);

export function hasNameColumn(mapping: Mapping): boolean {
  return mapping.some((field) => NAME_FIELDS.includes(field));
}

/** The row that names the most fields, if one names the players or two other fields. */
export function headingRow(rows: Row[]): Row | undefined {
  let best: Row | undefined;
  let bestCount = 0;
  for (const row of rows.slice(0, ROWS_ABOVE_HEADINGS)) {
    const mapping = mapByHeadings(row.cells);
    const count = mapping.filter(Boolean).length;
    const isData = row.cells.some((cell) => /^\d{3,4}$/.test(cell));
    if (count > bestCount && !isData && (count > 1 || hasNameColumn(mapping)))
      [best, bestCount] = [row, count];
  }
  return best;
}

export function mapByHeadings(cells: string[]): Mapping {
  const keys = cells.map((cell) =>
    cell
      .normalize('NFD')
      .toLowerCase()
      .replace(/\(.*\)|[^a-z]/g, ''),
  );
  const mapping: Mapping = cells.map(() => null);
  for (const [field, headings] of HEADINGS) {
    const heading = headings.find((known) => keys.includes(known));
    if (heading) mapping[keys.indexOf(heading)] = field;
  }
  // Beside one part of a name, "Name" is the other part.
  const [first, last] = [mapping.includes('firstName'), mapping.includes('lastName')];
  if (first === last) return mapping;
  return mapping.map((field) => (field !== 'name' ? field : first ? 'lastName' : 'firstName'));
}

/** Only what cannot be mistaken: the other fields need a heading, or the arbiter's choice. */
export function mapByContents(rows: Row[], width: number): Mapping {
  const tests: [EntryField, (cell: string) => boolean][] = [
    ['title', (cell) => cell.length > 1 && readTitle(cell) !== null],
    ['federation', (cell) => /^[A-Z]{3}$/.test(cell)],
    ['fideId', (cell) => /^\d{6,11}$/.test(cell)],
    ['rating', (cell) => cell === '0' || (readRating(cell) ?? 0) >= 400],
    ['name', (cell) => cell.length > 1 && /\p{L}/u.test(cell)],
  ];
  const mapping: Mapping = [];
  for (let column = 0; column < width; column++) {
    const cells = rows.map((row) => row.cells[column]).filter(Boolean);
    const [field = null] =
      tests.find(([, fits]) => cells.filter(fits).length > cells.length / 2) ?? [];
    mapping.push(mapping.includes(field) ? null : field);
  }
  return mapping;
}
