/** Which column of an entry list holds what, by its heading and its contents together. */
import { quoted } from '../../../engine/plain-text.ts';
import type { Row } from '../cells.ts';
import { areFirstNames, areSurnames, type Contents, contentsOf } from './contents.ts';
import { type EntryField, isBlank, type Mapping, NAME_FIELDS, readValue } from './fields.ts';
import { type Claim, type Heading, RATING_RANKS, readHeading, USERNAME_RANK } from './headings.ts';
import { withoutNotes } from './notes.ts';

export interface Column extends Heading {
  index: number;
  heading: string;
  cells: string[];
  contents: Contents;
  /** An earlier column has its heading. Of two tables side by side, only the first is read. */
  isRepeat: boolean;
}

/** Enough to tell what a column holds. */
const SAMPLE_CELLS = 300;

const NOT_NAMES: Contents[] = [
  'contacts',
  'numbering',
  'ids',
  'times',
  'birthDates',
  'years',
  'ratings',
];

export function columnsOf(heading: Row | undefined, body: Row[]): Column[] {
  const rows = heading ? [heading, ...body] : body;
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const listed = withoutNotes(body);
  // A lone cell in a wide table is more likely a remark than a sample of its column.
  const full = listed.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const typical = full.length > 0.8 * listed.length ? full : listed;
  return Array.from({ length: width }, (_, index) => {
    const cells = typical
      .map((row) => row.cells[index])
      .filter(Boolean)
      .slice(0, SAMPLE_CELLS);
    const text = heading?.cells[index] ?? '';
    const isRepeat = text !== '' && heading?.cells.indexOf(text) !== index;
    const contents = contentsOf(cells);
    return { index, heading: text, ...readHeading(text), cells, contents, isRepeat };
  });
}

export function guessFields(columns: Column[]): Mapping {
  const mapping = byHeadings(columns);
  const take = (field: EntryField, column: Column | undefined): void => {
    if (column && (field === 'rating' || !mapping.includes(field))) mapping[column.index] = field;
  };
  const free = (contents: Contents): Column[] =>
    columns.filter(
      (it) => !mapping[it.index] && !it.isUnwanted && !it.isRepeat && it.contents === contents,
    );
  const unheaded = (contents: Contents): Column | undefined =>
    free(contents).find(({ heading }) => heading === '');

  take('title', free('titles').at(0));
  take('federation', unheaded('federations'));
  take('sex', unheaded('sexes'));
  take('birthYear', unheaded('birthDates'));
  const ids = unheaded('ids');
  if (ids && areFideIds(ids, mapping)) take('fideId', ids);
  if (!mapping.includes('rating')) for (const column of free('ratings')) take('rating', column);
  take(mapping.includes('rating') ? 'birthYear' : 'rating', unheaded('years'));

  if (!hasNames(mapping)) {
    const [first, second] = free('text');
    if (first && second?.index === first.index + 1 && areTwoNames(first, second)) {
      take('lastName', first);
      take('firstName', second);
    } else take('name', first ?? loneColumn(columns));
  }
  return withOtherPart(mapping);
}

export function hasNames(mapping: Mapping): boolean {
  return mapping.some((field) => NAME_FIELDS.includes(field));
}

function byHeadings(columns: Column[]): Mapping {
  const mapping: Mapping = columns.map(() => null);
  const claimed = columns
    .flatMap((column) => {
      const claim = !column.isRepeat && bestClaim(column);
      return claim ? { ...claim, index: column.index, isEmpty: column.cells.length === 0 } : [];
    })
    .sort((a, b) => Number(a.isEmpty) - Number(b.isEmpty) || a.rank - b.rank);
  for (const { field, rank, index } of claimed) {
    const hasBothParts = mapping.includes('firstName') && mapping.includes('lastName');
    const isPoorerName =
      field === 'name' && (rank >= USERNAME_RANK ? hasNames(mapping) : rank > 0 && hasBothParts);
    if (!isPoorerName && (field === 'rating' || !mapping.includes(field))) mapping[index] = field;
  }
  return mapping;
}

/** The columns of ratings, in the order in which a player's first rating is looked for. */
export function ratingOrder(columns: Column[], mapping: Mapping): number[] {
  const rank = ({ claims }: Column): number =>
    claims.find(({ field }) => field === 'rating')?.rank ?? RATING_RANKS.unheaded;
  return columns
    .filter(({ index }) => mapping[index] === 'rating')
    .sort((a, b) => rank(a) - rank(b))
    .map(({ index }) => index);
}

export function columnName({ heading, index, isRepeat }: Column): string {
  return heading && !isRepeat ? quoted(heading) : `column ${index + 1}`;
}

function bestClaim({ claims, cells, contents, isKnown }: Column): Claim | undefined {
  return claims.find(({ field, isHint }) => {
    if (NAME_FIELDS.includes(field) || field === 'club') return !NOT_NAMES.includes(contents);
    if (isHint) return contents === 'ratings' || contents === 'years';
    // A plain heading is believed even if its cells can't be read, so that they are warned of.
    if (isKnown && claims.length === 1 && ['text', 'other', 'times'].includes(contents))
      return true;
    const filled = cells.filter((cell) => !isBlank(field, cell));
    return filled.length === 0 || filled.some((cell) => readValue(field, cell) !== null);
  });
}

/** Phone numbers have nine digits in many countries, and few FIDE ids have. */
function areFideIds({ cells }: Column, mapping: Mapping): boolean {
  return cells.some(({ length }) => length < 9) || mapping.includes('federation');
}

/** Surnames and first names, rather than names and clubs. */
function areTwoNames(first: Column, second: Column): boolean {
  const areAlike = second.cells.length > 1 && new Set(second.cells).size === 1;
  return areSurnames(first.cells) && areFirstNames(second.cells) && !areAlike;
}

/** Short names can look like anything, such as "BEN" and "IDA" like federations. */
function loneColumn(columns: Column[]): Column | undefined {
  return columns.length === 1 ? columns[0] : undefined;
}

/** Beside one part of a name, "Name" is the other part. */
function withOtherPart(mapping: Mapping): Mapping {
  const [first, last] = [mapping.includes('firstName'), mapping.includes('lastName')];
  if (first === last) return mapping;
  return mapping.map((field) => (field !== 'name' ? field : first ? 'lastName' : 'firstName'));
}
