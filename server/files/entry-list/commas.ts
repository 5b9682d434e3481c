/** A comma in a value that has no quotes gives its row one cell too many. */
import type { Row } from '../cells.ts';
import { type EntryField, isBlank, NAME_FIELDS, readValue } from './fields.ts';
import { readHeading } from './headings.ts';

/**
 * Joins "Li" and "Cy" again where the column after the name can't hold "Cy". Any other row with a
 * cell too many is `overfull`, unless a value further right shows that nothing has shifted.
 */
export function withWholeNames(heading: Row, rows: Row[]): { body: Row[]; overfull: Set<number> } {
  const fields = heading.cells.map((cell) => readHeading(cell).claims.at(0)?.field);
  const name = fields.indexOf('name');
  const isTyped = (field?: EntryField): field is EntryField =>
    field !== undefined && field !== 'club' && !NAME_FIELDS.includes(field);
  const isMisplaced = (cell: string, field?: EntryField): boolean =>
    isTyped(field) && !isBlank(field, cell) && readValue(field, cell) === null;
  const lastRead = fields.findLastIndex(Boolean);
  const overfull = new Set<number>();

  const body = rows.map(({ row, cells }) => {
    if (cells.length <= fields.length || fields.length < 2) return { row, cells };
    const next = cells[name + 1];
    const isFirstName =
      name >= 0 &&
      /^\p{L}[^\d@]*$/u.test(next) &&
      (name + 1 === fields.length || isMisplaced(next, fields[name + 1]));
    if (isFirstName) return { row, cells: cells.toSpliced(name, 2, `${cells[name]}, ${next}`) };
    const last = fields[lastRead];
    const isInPlace = isTyped(last)
      ? cells.every((cell, index) => !isMisplaced(cell, fields[index]))
      : lastRead === name && name < fields.length - 1 && !/^\p{Lu}\p{Ll}+$/u.test(next);
    if (!isInPlace && cells.slice(fields.length).some(Boolean)) overfull.add(row);
    return { row, cells };
  });
  return { body, overfull };
}
