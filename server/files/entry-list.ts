import { quoted } from '../../engine/plain-text.ts';
import { MAX_PLAYERS } from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';
import { CellsError, DELIMITERS, type Row, rowsOf, sampleRows, textOf } from './cells.ts';
import {
  hasNameColumn,
  headingRow,
  type Mapping,
  mapByContents,
  mapByHeadings,
} from './entry-columns.ts';
import { ENTRY_FIELDS, type Entry, type EntryField, type EntryValues } from './entry-fields.ts';

export type { Entry, EntryField };

export interface EntryList {
  columns: { heading: string | null; field: EntryField | null; sample: string[] }[];
  /** The rows that have no problem. */
  entries: (Entry & { row: number })[];
  /** A list that has any must not be imported. */
  problems: { row: number | null; message: string }[];
}

const SAMPLES = 3;
/** No text holds it, so every line is one cell. */
const NO_DELIMITER = '\0';

/**
 * Reads an entry list from a CSV file or from pasted cells. `columns` gives each column's field,
 * where the guess was wrong.
 */
export function readEntryList(
  input: string | Uint8Array,
  { columns }: { columns?: Mapping } = {},
): EntryList {
  try {
    const text = textOf(input);
    return readRows(rowsOf(text, delimiterOf(text)), columns);
  } catch (error) {
    if (!(error instanceof CellsError)) throw error;
    return { columns: [], entries: [], problems: [{ row: null, message: error.message }] };
  }
}

/**
 * The delimiter that reveals the most fields. One that reveals only names is not taken, unless it
 * is a tab: the comma in a plain list of "Last, First" divides nothing.
 */
function delimiterOf(text: string): string {
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared && DELIMITERS.includes(declared[1])) return declared[1];
  let [best, bestCount] = [NO_DELIMITER, 1];
  for (const delimiter of DELIMITERS) {
    const rows = sampleRows(text, delimiter);
    const { heading, mapping } = layoutOf(rows);
    const isLikely = heading ? heading.cells.length > 1 : delimiter !== ',' && mapping.length > 1;
    const fields = mapping.filter(Boolean).length + (isLikely ? 0.5 : 0);
    if (fields > bestCount) [best, bestCount] = [delimiter, fields];
  }
  return best;
}

function layoutOf(rows: Row[]): { heading?: Row; body: Row[]; mapping: Mapping } {
  const heading = headingRow(rows);
  // A long list that was printed repeats its headings on every page.
  const body = heading
    ? rows.filter(({ row, cells }) => row > heading.row && String(cells) !== String(heading.cells))
    : rows.filter(({ row, cells }) => row > 1 || !/^sep=/i.test(cells[0]));
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const guessed = mapByContents(body, width);
  if (!heading) return { body, mapping: guessed };
  // Lists on the web leave the heading of the titles blank.
  const mapping = mapByHeadings(heading.cells).map((field, index, named) =>
    heading.cells[index] || named.includes(guessed[index]) ? field : guessed[index],
  );
  return { heading, body, mapping };
}

function readRows(rows: Row[], chosen: Mapping | undefined): EntryList {
  const { heading, body, mapping: guessed } = layoutOf(rows);
  const mapping = guessed.map((field, index) => (chosen ? (chosen[index] ?? null) : field));
  const columns = mapping.map((field, index) => ({
    heading: heading?.cells[index] || null,
    field,
    sample: body.slice(0, SAMPLES).map(({ cells }) => cells[index] ?? ''),
  }));
  const list: EntryList = { columns, entries: [], problems: [] };
  const error = listError(body, mapping);
  if (error) return { ...list, problems: [{ row: null, message: error }] };
  const rowByIdentity = new Map<number | string, number>();
  for (const { row, cells } of body) {
    const { entry, errors } = readEntry(cells, mapping);
    const identity = identityOf(entry);
    const earlierRow = rowByIdentity.get(identity);
    if (earlierRow && errors.length === 0)
      errors.push(`it repeats the player of row ${earlierRow}`);
    else rowByIdentity.set(identity, row);
    if (errors.length === 0) list.entries.push({ ...entry, row });
    else list.problems.push({ row, message: `Row ${row}: ${errors.join('; ')}.` });
  }
  return list;
}

/** What two rows about one player have in common. Leading zeros are no part of a FIDE id. */
function identityOf({ fideId, name, ...details }: Entry): number | string {
  return Number(fideId) || JSON.stringify([name.toLowerCase(), details]);
}

function listError(body: Row[], mapping: Mapping): string | null {
  if (body.length === 0) return 'The list holds no players.';
  if (body.length > MAX_PLAYERS)
    return `The list is too long: the limit is ${MAX_PLAYERS} players.`;
  if (!hasNameColumn(mapping)) return 'No column holds the names. Choose one, or head it "Name".';
  const repeated = mapping.find((field, index) => field && mapping.indexOf(field) < index);
  return repeated ? `Two columns are marked as ${repeated}. Choose one.` : null;
}

function readEntry(cells: string[], mapping: Mapping): { entry: Entry; errors: string[] } {
  const errors: string[] = [];
  const value = <Field extends EntryField>(field: Field): EntryValues[Field] | null => {
    const cell = cells[mapping.indexOf(field)];
    const { blank, read, expected } = ENTRY_FIELDS[field];
    if (!cell || blank?.test(cell)) return null;
    const parsed = read(cell);
    if (parsed === null) errors.push(`${quoted(cell)} is not ${expected}`);
    return parsed;
  };
  const name = value('name') ?? [value('lastName'), value('firstName')].filter(Boolean).join(', ');
  if (!name && errors.length === 0) errors.push('the name is missing');
  if (name.length > LIMITS.nameLength) {
    errors.push(`${quoted(name)} is not ${ENTRY_FIELDS.name.expected}`);
  }
  if (/^(totals?|sum|average)\W*$/i.test(name)) errors.push('it is a total, not a player');
  if (name.includes('\ufffd')) errors.push(`${quoted(name)} has a broken letter: type it again`);
  if (cells.slice(mapping.length).some(Boolean)) {
    errors.push('it has more cells than there are headings: a name with a comma needs quotes');
  }
  const entry: Entry = {
    name,
    rating: value('rating'),
    title: value('title'),
    federation: value('federation'),
    club: value('club'),
    fideId: value('fideId'),
    birthYear: value('birthYear'),
    sex: value('sex'),
  };
  return { entry, errors };
}
