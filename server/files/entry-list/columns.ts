/** Which column of an entry list holds what, by its heading and its contents together. */
import { quoted } from '../../../engine/plain-text.ts';
import type { Row } from '../cells.ts';
import { areSingleWords, type Contents, contentsOf } from './contents.ts';
import { type EntryField, isBlank, type Mapping, NAME_FIELDS, readValue } from './fields.ts';
import { type Claim, type Heading, RATING_RANKS, readHeading } from './headings.ts';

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

/** The field that an unheaded column of such contents can only be. */
const UNHEADED: Partial<Record<Contents, EntryField>> = {
  titles: 'title',
  federations: 'federation',
  sexes: 'sex',
  birthDates: 'birthYear',
};

export function columnsOf(heading: Row | undefined, body: Row[]): Column[] {
  const rows = heading ? [heading, ...body] : body;
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  // A lone cell in a wide table is more likely a note than a sample of its column.
  const full = body.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const typical = full.length * 2 >= body.length ? full : body;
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
  const mapping: Mapping = columns.map(() => null);
  const take = (column: Column | undefined, field: EntryField): void => {
    if (!column || mapping[column.index] !== null) return;
    if (field === 'rating' || !mapping.includes(field)) mapping[column.index] = field;
  };
  const free = (...contents: Contents[]): Column[] =>
    columns.filter(
      (it) =>
        !mapping[it.index] && !it.isUnwanted && contents.includes(it.contents) && !it.isRepeat,
    );

  const claimed = columns
    .filter(({ isRepeat }) => !isRepeat)
    .flatMap((column) => ({ column, claim: bestClaim(column) }))
    .sort((a, b) => (a.claim?.rank ?? 0) - (b.claim?.rank ?? 0));
  const hasRealName = claimed.some(({ claim }) => claim && isRealName(claim));
  for (const { column, claim } of claimed) {
    if (claim && !(hasRealName && claim.field === 'name' && !isRealName(claim)))
      take(column, claim.field);
  }

  const isUnheaded = ({ heading }: Column): boolean => heading === '';
  for (const [contents, field] of Object.entries(UNHEADED)) {
    const candidates = free(contents as Contents);
    take(
      candidates.find((it) => isUnheaded(it) || contents === 'titles'),
      field,
    );
  }
  take(
    free('ids').find((it) => isUnheaded(it) && areFideIds(it, mapping)),
    'fideId',
  );
  const hasHeadedRating = mapping.includes('rating');
  if (!hasHeadedRating) for (const column of free('ratings')) take(column, 'rating');
  const years = free('years').find(isUnheaded);
  take(years, mapping.includes('rating') ? 'birthYear' : 'rating');

  if (!mapping.some((field) => NAME_FIELDS.includes(field))) {
    const [first, second] = free('text');
    if (first && second?.index === first.index + 1 && areTwoNames(first, second)) {
      take(first, 'lastName');
      take(second, 'firstName');
    } else take(first ?? loneColumn(columns), 'name');
  }
  return withOtherPart(mapping);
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

const isRealName = ({ field, rank }: Claim): boolean => NAME_FIELDS.includes(field) && rank < 3;

/** A plain heading is believed even if its cells can't be read, so that they are warned of. */
function bestClaim(column: Column): Claim | undefined {
  const { claims, cells, contents, isKnown } = column;
  const fits = ({ field }: Claim): boolean => {
    if (NAME_FIELDS.includes(field) || field === 'club') {
      return !['contacts', 'numbering', 'ids', 'times', 'birthDates', 'years', 'ratings'].includes(
        contents,
      );
    }
    if (field === 'rating' && claims.length > 1)
      return contents === 'ratings' || contents === 'years';
    if (field === 'rating' && contents === 'numbering') return false;
    const filled = cells.filter((cell) => !isBlank(field, cell));
    return filled.length === 0 || filled.some((cell) => readValue(field, cell) !== null);
  };
  const [first] = claims;
  const isBelieved =
    isKnown && claims.length === 1 && ['text', 'other', 'times'].includes(contents);
  return (
    claims.find(fits) ?? (isBelieved && !NAME_FIELDS.includes(first.field) ? first : undefined)
  );
}

/** Phone numbers have nine digits in many countries, and few FIDE ids have. */
function areFideIds({ cells }: Column, mapping: Mapping): boolean {
  return cells.some(({ length }) => length < 9) || mapping.includes('federation');
}

function areTwoNames(first: Column, second: Column): boolean {
  const areAlike = second.cells.length > 1 && new Set(second.cells).size === 1;
  return areSingleWords(first.cells, 0.6) && areSingleWords(second.cells, 0.5) && !areAlike;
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
