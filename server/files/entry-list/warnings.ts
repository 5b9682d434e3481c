/** What an arbiter should know of a list before anybody is entered. */
import { counted, listed, plural } from '../../../engine/english.ts';
import { quoted } from '../../../engine/plain-text.ts';
import type { Row } from '../cells.ts';
import { type Column, columnName } from './columns.ts';
import { hasContact } from './contacts.ts';
import { ENTRY_FIELDS, isBlank, type Mapping, NAME_FIELDS, readValue } from './fields.ts';

const EXAMPLES = 3;

const capitalised = (text: string): string => text.replace(/^c/, 'C');

/** The guesses that could be wrong, and the columns that seem to matter and are left out. */
export function columnWarnings(columns: Column[], mapping: Mapping, order: number[]): string[] {
  const warnings = columns.flatMap((column) => {
    const { contents, heading, claims, index, isRepeat } = column;
    const field = mapping[index];
    const say = (text: string): string => capitalised(`${columnName(column)} ${text}.`);
    const isGuess = !claims.some((claim) => claim.field === field);
    if (field === null) {
      if (contents === 'ratings' || contents === 'years')
        return say('looks like ratings, and is left out');
      if (contents === 'contacts' && claims.length > 0) {
        return say('holds e-mail addresses or phone numbers, which are not stored');
      }
      const isUnnamed = (heading === '' || isRepeat) && (contents === 'text' || contents === 'ids');
      return isUnnamed ? say(`is left out. Its first value is ${quoted(column.cells[0])}`) : [];
    }
    if (!isGuess) return [];
    if (contents === 'years' && field === 'rating')
      return say('is read as ratings, but could be years of birth');
    if (contents === 'years') return say('is read as years of birth, but could be ratings');
    if (field === 'rating' && heading !== '') return say('is read as ratings');
    return field === 'lastName' && heading === ''
      ? say('is read as surnames, and the next as first names')
      : [];
  });
  if (order.length < 2) return warnings;
  const names = order.map((index) => columnName(columns[index])).join(', or else ');
  return [`Each player gets the rating in ${names}.`, ...warnings];
}

/** One warning for each column with cells that can't be read. */
export function valueWarnings(columns: Column[], mapping: Mapping, rows: Row[]): string[] {
  return columns.flatMap((column) => {
    const { index } = column;
    const field = mapping[index];
    if (!field) return [];
    const filled = rows.filter(({ cells }) => !isBlank(field, cells[index]));
    const where = columnName(column);
    const isText = NAME_FIELDS.includes(field) || field === 'club';
    const contacts = isText ? filled.filter(({ cells }) => hasContact(cells[index])) : [];
    const unread = filled.filter(
      ({ cells }) =>
        readValue(field, cells[index]) === null && !(isText && hasContact(cells[index])),
    );
    const examples = unread
      .slice(0, EXAMPLES)
      .map(({ row, cells }) => `${quoted(cells[index])} in row ${row}`);
    const isPlural = unread.length > 1;
    return [
      contacts.length > 0 &&
        `An e-mail address or phone number was left out of ${where} in ${rowList(contacts)}.`,
      unread.length > 0 &&
        `${counted(unread.length, 'value was', 'values were')} left out of ${where}, as ${isPlural ? 'each' : 'it'} should be ${ENTRY_FIELDS[field].expected}: ${listed([...examples, ...(unread.length > EXAMPLES ? [`${unread.length - EXAMPLES} more`] : [])])}.`,
    ].filter((warning) => warning !== false);
  });
}

export function skippedWarning(rows: Row[]): string[] {
  if (rows.length === 0) return [];
  const texts = rows.map(({ cells }) => quoted(cells.filter(Boolean).join(' ')));
  const verb = plural(rows.length, 'is not a player', 'are not players');
  return [`${rowList(rows).replace(/^r/, 'R')} ${verb}: ${listed(texts, 5)}.`];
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

export function rowList(rows: { row: number }[]): string {
  return `${plural(rows.length, 'row')} ${listed(rows.map(({ row }) => row))}`;
}
