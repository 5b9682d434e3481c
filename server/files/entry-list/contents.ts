/** What a column's cells look like, whatever its heading says. */
import { readBirthDate, readTitle } from '../../../engine/player-details.ts';
import { isContact } from './contacts.ts';
import { isBlank, OTHER_TITLE, readMarkedRating } from './fields.ts';

export type Contents =
  | 'nothing'
  | 'numbering'
  | 'contacts'
  | 'titles'
  | 'sexes'
  | 'answers'
  | 'federations'
  | 'ids'
  | 'birthDates'
  | 'times'
  | 'years'
  | 'ratings'
  | 'text'
  | 'other';

const LOWEST_RATING = 100;
const HIGHEST_RATING = 3500;
const OLDEST_PLAYER = 100;
const YOUNGEST_PLAYER = 3;

export function looksLikeRating(cell: string): boolean {
  const rating = /\p{L}{6}/u.test(cell) ? null : readMarkedRating(cell);
  return rating !== null && rating >= LOWEST_RATING && rating <= HIGHEST_RATING;
}

function isBirthYear(text: string | null): boolean {
  const age = new Date().getFullYear() - Number.parseInt(text ?? '', 10);
  return age >= YOUNGEST_PLAYER && age <= OLDEST_PLAYER;
}

const isTitle = (cell: string): boolean =>
  cell.length > 1 && (readTitle(cell) !== null || OTHER_TITLE.test(cell));

/** A date, or a time of day. */
export const isTime = (cell: string): boolean =>
  /^\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d:\d\d/.test(cell);

const TESTS: [Contents, (cell: string) => boolean][] = [
  ['contacts', isContact],
  ['titles', isTitle],
  ['sexes', (cell) => /^([mwf]|male|female)$/i.test(cell)],
  ['answers', (cell) => /^(y|n|x|yes|ja|oui|s[ií]|true|false|paid|unpaid|ok)$/i.test(cell)],
  ['federations', (cell) => /^[A-Z]{3}$/.test(cell)],
  ['ids', (cell) => /^[1-9]\d{4,8}$/.test(cell)],
  ['birthDates', (cell) => cell.length > 4 && isBirthYear(readBirthDate(cell))],
  ['times', isTime],
  ['ratings', looksLikeRating],
  ['text', (cell) => /\p{L}.|.\p{L}/u.test(cell) && !/^U ?\d+$|:\/\//.test(cell)],
];

/** What more than half of the filled cells are. */
export function contentsOf(column: string[]): Contents {
  const cells = column.filter((cell) => !isBlank('rating', cell));
  if (cells.length === 0) return 'nothing';
  if (isNumbering(cells)) return 'numbering';
  const [contents = 'other'] =
    TESTS.find(([, fits]) => cells.filter(fits).length > cells.length / 2) ?? [];
  const areYears = cells.every((cell) => /^\d{4}$/.test(cell) && isBirthYear(cell));
  return areYears ? 'years' : contents;
}

/** It starts low, or counts up in steps of one. A few notes may stand in its column. */
function isNumbering(cells: string[]): boolean {
  const numbers = cells.flatMap((cell) => /^#?(\d{1,4})[.)]?$/.exec(cell)?.[1] ?? []).map(Number);
  if (numbers.length === 0 || numbers.length < cells.length / 3) return false;
  const steps = numbers.filter((number, index) => number === numbers[index - 1] + 1).length;
  const isLow = Math.min(...numbers) < LOWEST_RATING && Math.max(...numbers) <= 2 * numbers.length;
  return isLow || (steps > 2 && steps > 0.8 * numbers.length && numbers[0] < 1000);
}

const PARTICLES = /\b(van|von|de[lnr]?|da|d[io]s?|la|le|te[nr]|al|el|bin|ben|st\.?) /gi;

/** Whether most cells are one word, as a surname or a first name is. */
export function areSingleWords(column: string[], share: number): boolean {
  const cells = column.filter(Boolean);
  const isOneWord = (cell: string): boolean =>
    /^[\p{L}\p{M}'’.-]+$/u.test(cell.replace(PARTICLES, ''));
  return cells.filter(isOneWord).length >= share * cells.length;
}
