/** A list from a chat or an e-mail, whose lines are such as "3. FM Ivy Shaw (1205) - paid". */
import { TITLES } from '../../../engine/vocabulary.ts';
import { cleanCell, type Row } from '../cells.ts';
import { withoutContacts } from './contacts.ts';
import { looksLikeRating } from './contents.ts';
import { type Mapping, NUMBERING, OTHER_TITLE } from './fields.ts';

export interface TypedList {
  rows: Row[];
  mapping: Mapping;
  /** The rows that begin with a number or a bullet. */
  marked: Set<number>;
}

const FIELDS: Mapping = ['name', 'rating', 'title', 'federation', null];

/** A longer line is a paragraph, and is not taken apart. */
const LONGEST_LINE = 300;
const QUOTATION = /^(?:> ?)+/;
const MARK =
  /^(?:[-*+–—] |[•·▪◦●] ?|\d{1,2}(?: ?[-–])? +(?=\D)|\d{1,4}\t(?=.*\d{3})|\d{1,4} ?[-–] (?=.*\d{3}))/;
const RATING =
  /(?<=^|[\s,;:–—([-])(?:(?:elo|rating|rtg|rated|fide|dwz|uscf|ecf):? ?)?([~≈]?[1-9]\d{2,3}(?:\/\d{1,3}|[P?*]| [EFNP]\b)?|unrated|unr\.?|(?<=[ (])0(?=\W*$)|n\/a)(?=$|[\s,;)\].])/gi;
/** What sets a remark apart from a name. */
const REMARK = /\s{3,}|\t|\s[-–—|]\s|\s\(/;
const FEDERATION = /(?<=\p{Ll}.*[\s(])[A-Z]{3}(?=\)?$)/u;

const trimmed = (text: string): string => text.replace(/^[\s,;:.)\]–—|-]+|[\s,;:([–—|-]+$/g, '');

export function readTypedList(lines: { row: number; text: string }[]): TypedList {
  const marked = new Set<number>();
  const texts = lines.flatMap(({ row, text }) => {
    const whole = cleanCell(text);
    if (whole.length > LONGEST_LINE) return { row, text, cells: [whole] };
    if (trimmed(whole) === '') return [];
    const line = text
      .trim()
      .replace(/\s{4,}/g, '   ')
      .replace(QUOTATION, '')
      .replace(/^"([^"]*)"$/, '$1');
    const unmarked = line.replace(NUMBERING, '').replace(MARK, '');
    if (unmarked !== line) marked.add(row);
    return { row, text: unmarked, cells: cellsOf(unmarked).map(cleanCell) };
  });
  // "Player 101" and "Player 102" are names, not one name with two ratings.
  const rated = texts.filter(({ cells }) => looksLikeRating(cells[1] ?? ''));
  const areNames = rated.length > 2 && new Set(rated.map(({ cells }) => cells[0])).size === 1;
  const rows = texts.map(({ row, text, cells }) => ({
    row,
    cells: areNames ? [cleanCell(text)] : cells,
  }));
  const isUsed = (_: unknown, index: number): boolean =>
    index === 0 || rows.some(({ cells }) => cells[index]);
  const used = FIELDS.map(isUsed);
  return {
    rows: rows.map(({ row, cells }) => ({ row, cells: cells.filter((_, index) => used[index]) })),
    mapping: FIELDS.filter((_, index) => used[index]),
    marked,
  };
}

/** In the order of `FIELDS`. */
function cellsOf(line: string): string[] {
  const text = withoutContacts(line) || line;
  const found = [...text.matchAll(RATING)].find(
    ([, it]) => !/^[1-9]/.test(it) || looksLikeRating(it),
  );
  if (!found && !REMARK.test(text)) return [...withTitle(text), '', ''];
  const before = trimmed(text.slice(0, found?.index ?? text.length).replace(/\b\d{5,}\b/, ''));
  const after = found ? trimmed(text.slice(found.index + found[0].length)) : '';
  const [titled, , title] = withTitle(before || after);
  // Brackets after an unrated name may be all that tells two namesakes apart.
  const [name, ...remarks] = found ? titled.split(REMARK) : titled.split(/\s{3,}|\t|\s[-–—|]\s/);
  const rest = [...remarks, before ? after : '']
    .map((it) => trimmed(it.replace(/[()]/g, '')))
    .filter(Boolean);
  const federation =
    (found && FEDERATION.exec(name)?.[0]) || rest.find((it) => /^[A-Z]{3}$/.test(it)) || '';
  const plainName = federation ? trimmed(name.replace(FEDERATION, '')) : name;
  return [
    plainName,
    found?.[1] ?? '',
    title,
    federation,
    rest.filter((it) => it !== federation).join(', '),
  ];
}

function withTitle(text: string): [name: string, rating: string, title: string] {
  const [, word = '', rest] = /^([A-Z]{2,3})\s+(\S+[\s,]+\S.*)$/.exec(text) ?? [];
  const isTitle = TITLES.some((title) => title === word) || OTHER_TITLE.test(word);
  return isTitle ? [rest, '', word] : [text, '', ''];
}
