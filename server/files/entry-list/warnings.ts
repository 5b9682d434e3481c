/** What an arbiter should know of a list before anybody is entered. */
import { counted, listed, plural } from '../../../engine/english.ts';
import { quoted } from '../../../engine/plain-text.ts';
import { READ_TWICE } from '../../../engine/trf/garbled.ts';
import type { Entry } from '../../../shared/types.ts';
import type { Row } from '../cells.ts';
import { type Column, columnName } from './columns.ts';
import { hasContact } from './contacts.ts';
import {
  ENTRY_FIELDS,
  type EntryField,
  isBlank,
  type Mapping,
  NAME_FIELDS,
  readValue,
} from './fields.ts';

interface Value {
  row: number;
  cell: string;
}

const EXAMPLES = 3;

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function entryWarnings(entries: (Entry & { row: number })[]): string[] {
  const broken = entries.filter(({ name }) => name.includes('\ufffd') || READ_TWICE.test(name));
  const isUnrated = entries.length > 0 && entries.every(({ rating }) => rating === null);
  const names = `The ${plural(broken.length, 'name')} in ${rowList(broken)}`;
  return [
    isUnrated && 'Nobody has a rating.',
    broken.length > 0 &&
      `${names} ${plural(broken.length, 'has', 'have')} a broken letter: ${quoted(broken[0].name)}.`,
  ].filter((warning) => warning !== false);
}

/** The guesses that could be wrong, and the columns that seem to matter and are left out. */
export function columnWarnings(columns: Column[], mapping: Mapping, order: number[]): string[] {
  const warnings = columns.flatMap((column) => {
    const field = mapping[column.index];
    const remark = field ? doubtAbout(column, field) : lossOf(column);
    return remark ? capitalised(`${columnName(column)} ${remark}.`) : [];
  });
  if (order.length < 2) return warnings;
  const names = order.map((index) => columnName(columns[index])).join(', or else ');
  return [`Each player gets the rating in ${names}.`, ...warnings];
}

function doubtAbout({ contents, heading, claims }: Column, field: EntryField): string | null {
  if (claims.some((claim) => claim.field === field)) return null;
  if (field === 'rating') {
    if (contents === 'years') return 'is read as ratings, but could be years of birth';
    return heading ? 'is read as ratings' : null;
  }
  if (field === 'birthYear' && contents === 'years')
    return 'is read as years of birth, but could be ratings';
  return field === 'lastName' && !heading
    ? 'is read as surnames, and the next as first names'
    : null;
}

function lossOf({ contents, heading, claims, cells, isRepeat }: Column): string | null {
  if (contents === 'ratings' || contents === 'years') return 'looks like ratings, and is left out';
  if (contents === 'contacts' && claims.length > 0) {
    return 'holds e-mail addresses or phone numbers, which are not stored';
  }
  const isUnnamed = (!heading || isRepeat) && (contents === 'text' || contents === 'ids');
  return isUnnamed ? `is left out. Its first value is ${quoted(cells[0])}` : null;
}

/** For each column, what was left out of its cells. */
export function valueWarnings(columns: Column[], mapping: Mapping, rows: Row[]): string[] {
  return columns.flatMap((column) => {
    const field = mapping[column.index];
    if (!field) return [];
    const filled = rows
      .map(({ row, cells }) => ({ row, cell: cells[column.index] }))
      .filter(({ cell }) => !isBlank(field, cell));
    const isText = NAME_FIELDS.includes(field) || field === 'club';
    const isPrivate = ({ cell }: Value): boolean =>
      (isText || (field === 'lichess' && readValue(field, cell) === null)) && hasContact(cell);
    const contacts = filled.filter(isPrivate);
    const unread = filled.filter((it) => readValue(field, it.cell) === null && !isPrivate(it));
    const where = columnName(column);
    return [
      contacts.length > 0 &&
        `An e-mail address or phone number was left out of ${where} in ${rowList(contacts)}.`,
      unread.length > 0 && unreadWarning(unread, where, field),
    ].filter((warning) => warning !== false);
  });
}

function unreadWarning(values: Value[], where: string, field: EntryField): string {
  const count = counted(values.length, 'value was', 'values were');
  const cause = `as ${plural(values.length, 'it', 'each')} should be ${ENTRY_FIELDS[field].expected}`;
  const examples = values.map(({ row, cell }) => `${quoted(cell)} in row ${row}`);
  return `${count} left out of ${where}, ${cause}: ${listed(examples, EXAMPLES)}.`;
}

export function skippedWarning(rows: Row[]): string[] {
  if (rows.length === 0) return [];
  const texts = rows.map(({ cells }) => quoted(cells.filter(Boolean).join(' ')));
  const verb = plural(rows.length, 'is not a player', 'are not players');
  return [`${capitalised(rowList(rows))} ${verb}: ${listed(texts, 5)}.`];
}

/** A name alone below a gap may be a latecomer, or a footer whose words we don't know. */
export function apartWarning(rows: Row[]): string[] {
  const isAlone = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;
  const tail = rows.slice(rows.findLastIndex((row) => !isAlone(row)) + 1);
  const last = rows[rows.length - tail.length - 1];
  const apart = tail.filter(({ row }, index) => last && row > last.row + index + 1);
  const texts = listed(apart.map(({ cells }) => quoted(cells.join(''))));
  const verb = plural(apart.length, 'is read as a player', 'are read as players');
  return apart.length > 0 ? [`Below a gap, ${texts} ${verb}.`] : [];
}

function rowList(rows: { row: number }[]): string {
  return `${plural(rows.length, 'row')} ${listed(rows.map(({ row }) => row))}`;
}
