/** What an entry list's columns can hold, and how their cells are read. */
import { listed } from '../../../engine/english.ts';
import { hasVisibleText } from '../../../engine/plain-text.ts';
import {
  readBirthDate,
  readFederation,
  readFideId,
  readRating,
  readSex,
  readTitle,
} from '../../../engine/player-details.ts';
import { TITLES } from '../../../engine/vocabulary.ts';
import { bareLichessName, isLichessName } from '../../../shared/lichess-names.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { Entry } from '../../../shared/types.ts';
import { isContact, withoutContacts } from './contacts.ts';

/** It has `lichess` only in a list with such a column. */
export type ListedEntry = Entry & { lichess?: string | null };
export type EntryValues = Required<ListedEntry> & { firstName: string; lastName: string };
export type EntryField = keyof EntryValues;
/** The field of each column. */
export type Mapping = (EntryField | null)[];

interface FieldReader<Value> {
  /** A cell that says there is no value. */
  blank?: RegExp;
  /** Null if the cell makes no sense. */
  read(cell: string): Value | null;
  expected: string;
}

export const NAME_FIELDS: Mapping = ['name', 'firstName', 'lastName'];

const NOTHING = String.raw`0+|[-–—?*./]+|#?n[/.]?a\.?|none|null|nan|nil|no|nein|non|keine?|tb[acd]|unknown|\\N|#[a-z/0]+[!?]`;
const blank = (more = '(?!)'): RegExp => new RegExp(`^(${NOTHING}|${more})$`, 'i');

/** National and arena titles have no place in the order of article A.2. */
export const OTHER_TITLE = /^(w?nm|a[gifc]m|lm|sm|mf|mk|k[+]*|i{2,3}[+]*|iv|v)$/i;
/** Such as "3." or "#3" in a numbered list. */
export const NUMBERING = /^(?:#?\d{1,4} ?[.):]|#\d{1,4}|\(\d{1,3}\))\s*(?=\D)/;

/** A spreadsheet may show 2040 as "2,040". */
const withoutGrouping = (cell: string): string =>
  cell.normalize('NFKC').replace(/(?<=^\d{1,3}(?:[ ,.'’]\d{3})*)[ ,.'’](?=\d{3}(?!\d))/g, '');

/** A rating and its marks: provisional (`1850P`, `1500?`), games played (`1432/12`), `1399 E`. */
const MARKED_RATING =
  /^[~≈([*]? ?([1-9]\d{2,3})(?:[.,]\d\d?| ?[-/] ?[1-3]?\d\d?|\/\d{3})?(?![\dloO+])\D*(?:\d\d?\D*)?$/;
const BOUND = /^(under|below|over|above|less|more|between|bis|unter|über)\b/i;

export function readMarkedRating(cell: string): number | null {
  const text = withoutGrouping(cell);
  const marked = MARKED_RATING.exec(text);
  return marked ? Number(marked[1]) : readRating(text);
}

function textField(what: string, read: (text: string) => string): FieldReader<string> {
  return {
    read(cell) {
      const text = read(withoutContacts(cell)).replace(/ +/g, ' ').trim();
      return hasVisibleText(text) && text.length <= LIMITS.nameLength ? text : null;
    },
    expected: `${what} of at most ${LIMITS.nameLength} characters`,
  };
}

/** A long number alone is somebody's phone or id. */
const nameField = textField('a name', (text) =>
  text
    .replace(NUMBERING, '')
    .replace(/^\d{7,}$/, '')
    .replace(/,(?=\p{L})/u, ', '),
);

/** Any of these may be somebody's account, but hardly that of whoever wrote it in a form. */
const NO_ACCOUNT = blank('yes|nope|nothing|not-?yet|x+');

export const ENTRY_FIELDS: { [Field in EntryField]: FieldReader<EntryValues[Field]> } = {
  name: nameField,
  firstName: nameField,
  lastName: nameField,
  rating: {
    blank: blank('nr|ur|ug|unr\\.?|un(rated|graded)|not rated|no rating|new|ohne|nc'),
    // Such as "about 1500" or "FIDE: 1720".
    read: (cell) =>
      BOUND.test(cell) ? null : readMarkedRating(cell.replace(/^(\p{L}{2,}[.:]* ){1,3}/u, '')),
    expected: 'a rating',
  },
  title: {
    blank: blank(OTHER_TITLE.source),
    read: (cell) => readTitle(cell.replaceAll('.', '')),
    expected: `one of the titles ${listed(TITLES)}`,
  },
  federation: {
    blank: blank('yes'),
    read: (cell) => readFederation(/\(([A-Z]{3})\)$/.exec(cell)?.[1] ?? cell),
    expected: 'a federation of three letters, such as NOR',
  },
  club: { ...textField('a club', (text) => text), blank: blank() },
  fideId: {
    blank: blank(),
    read: (cell) => readFideId(withoutGrouping(cell).replace(/^\S*fide\.com\/profile\//, '')),
    expected: 'a FIDE id of up to 11 digits',
  },
  birthYear: {
    blank: blank('0+[./-]0+[./-]0+'),
    read(cell) {
      const plain = withoutGrouping(cell);
      // A date whose cell has lost its format shows as its number of days since 1900.
      if (/^[1-5]\d{4}$/.test(plain))
        return new Date(Date.UTC(1899, 11, 30 + Number(plain))).getUTCFullYear();
      const date = readBirthDate(plain) ?? plain;
      const year = date.match(/(?<!\d)(18|19|20)\d\d(?!\d)/);
      return year && Number(year[0]);
    },
    expected: 'a year of birth with all four digits',
  },
  sex: {
    blank: blank('x|d|other|divers|non-?binary'),
    read(cell) {
      if (/^(boy|männlich|h|homme|hombre|masculin[oe]?|maschio|м|муж\.?)$/i.test(cell)) return 'm';
      const isWoman = /^(girl|weiblich|femme|mujer|f[eé]m[ei]nin[oe]?|femmina|v|vrouw|ж|жен\.?)$/i;
      return isWoman.test(cell) ? 'w' : readSex(cell);
    },
    expected: 'a sex, such as m, w or f',
  },
  lichess: {
    blank: /^[-–—?*./]+$/,
    read(cell) {
      const name = bareLichessName(cell);
      return isLichessName(name) && !NO_ACCOUNT.test(cell) && !isContact(cell) ? name : null;
    },
    expected: 'the name of a Lichess account',
  },
};

export function isBlank(field: EntryField, cell: string | undefined): boolean {
  return !cell || ENTRY_FIELDS[field].blank?.test(cell) === true;
}

/** Null if the cell is blank, or makes no sense. */
export function readValue<Field extends EntryField>(
  field: Field,
  cell: string | undefined,
): EntryValues[Field] | null {
  return isBlank(field, cell) ? null : ENTRY_FIELDS[field].read(cell as string);
}
