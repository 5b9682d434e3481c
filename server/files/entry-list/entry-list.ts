import { quoted } from '../../../engine/plain-text.ts';
import { MAX_PLAYERS } from '../../../engine/vocabulary.ts';
import type { Encoding } from '../../../shared/encodings.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { Entry, EntryPreview } from '../../../shared/types.ts';
import { CellsError, type Row, TOO_LONG } from '../cells.ts';
import { accountColumn, withAccountColumn } from './account-column.ts';
import { hasNames, ratingOrder } from './columns.ts';
import { hasContact } from './contacts.ts';
import {
  type EntryField,
  type EntryValues,
  type ListedEntry,
  type Mapping,
  NAME_FIELDS,
  readValue,
} from './fields.ts';
import { type ListedPlayer, withoutRepeats } from './repeats.ts';
import { kindsOfRows } from './row-kinds.ts';
import { findTable, type Table } from './table.ts';
import {
  apartWarning,
  columnWarnings,
  entryWarnings,
  skippedWarning,
  valueWarnings,
} from './warnings.ts';

export interface EntryList extends Omit<EntryPreview, 'entries' | 'unlisted'> {
  /** The rows that have no problem. */
  entries: (ListedEntry & { row: number })[];
}

/** What the arbiter has chosen in place of a guess. */
export interface Choices {
  columns?: Mapping;
  /** Columns, from 1. */
  ratings?: number[];
  encoding?: Encoding;
  sheet?: string;
}

type Read = Pick<EntryList, 'columns' | 'ratings' | 'entries' | 'problems' | 'warnings'>;

const SAMPLES = 3;
const NOTHING_READ: Read = { columns: [], ratings: [], entries: [], problems: [], warnings: [] };

const ofList = (message: string): { row: null; message: string } => ({ row: null, message });

/** Reads an entry list from a workbook, a CSV file, pasted cells or typed lines. */
export async function readEntryList(
  input: string | Uint8Array,
  choices: Choices = {},
): Promise<EntryList> {
  try {
    const { table, warning, ...source } = await findTable(input, choices);
    const read = readTable(table, choices);
    return {
      ...source,
      ...read,
      warnings: [...(warning ? [ofList(warning)] : []), ...read.warnings],
    };
  } catch (error) {
    if (!(error instanceof CellsError)) throw error;
    return {
      ...NOTHING_READ,
      encoding: null,
      sheets: [],
      sheet: null,
      problems: [ofList(error.message)],
    };
  }
}

function readTable(table: Table, choices: Choices): Read {
  const { columns, body } = table;
  const mapping = withAccountColumn(columns, table.mapping).map((it, at) =>
    choices.columns ? (choices.columns[at] ?? null) : it,
  );
  const preferred = (choices.ratings ?? [])
    .map((it) => it - 1)
    .filter((it) => mapping[it] === 'rating');
  const order = [...new Set([...preferred, ...ratingOrder(columns, mapping)])];
  const kinds = kindsOfRows(table, mapping);
  const rows = body.filter((_, index) => kinds[index] === 'player' || kinds[index] === 'nameless');
  const layout = {
    columns: columns.map(({ heading, index }) => ({
      heading: heading || null,
      field: mapping[index],
      sample: (rows.length > 0 ? rows : body)
        .slice(0, SAMPLES)
        .map(({ cells }) => cells[index] ?? ''),
    })),
    ratings: order.map((index) => index + 1),
  };
  const error = listError(body, rows, mapping);
  if (error) return { ...NOTHING_READ, ...layout, problems: [ofList(error)] };

  const accounts = accountColumn(columns, mapping);
  const problems: Read['problems'] = [];
  const players = rows.flatMap((row): ListedPlayer | [] => {
    const entry: ListedEntry = entryIn(row.cells, mapping, order);
    if (accounts >= 0) entry.lichess = readValue('lichess', row.cells[accounts]);
    const fault = table.overfull.has(row.row)
      ? 'it has more cells than there are headings. Put quotes around a value that holds a comma'
      : nameFault(
          entry.name,
          row.cells.filter((_, index) => NAME_FIELDS.includes(mapping[index])),
        );
    if (fault) problems.push({ row: row.row, message: `Row ${row.row}: ${fault}.` });
    return fault
      ? []
      : { row: row.row, entry, unread: row.cells.filter((it, at) => it && !mapping[at]) };
  });
  const rowWarnings: Read['warnings'] = [];
  const entries = withoutRepeats(players, (row, text) => {
    rowWarnings.push({ row, message: `Row ${row}: ${text}` });
  }).map(({ row, entry }) => ({ ...entry, row }));

  const notes = [...table.above, ...body.filter((_, index) => kinds[index] === 'note')];
  const namesAsAccounts = mapping.map((it, at) =>
    it === 'name' && at === accounts ? 'lichess' : null,
  );
  const warnings = [
    ...entryWarnings(entries),
    ...columnWarnings(columns, mapping, order),
    ...valueWarnings(columns, mapping, rows),
    ...valueWarnings(columns, namesAsAccounts, rows),
    ...skippedWarning(notes),
    ...apartWarning(rows),
  ];
  return { ...layout, entries, problems, warnings: [...warnings.map(ofList), ...rowWarnings] };
}

function listError(body: Row[], rows: Row[], mapping: Mapping): string | null {
  if (body.length > 0 && !hasNames(mapping)) {
    return 'No column holds the names. Choose one, or head it "Name".';
  }
  if (rows.length === 0) return 'The list holds no players.';
  if (rows.length > MAX_PLAYERS) return TOO_LONG;
  const repeated = mapping.find(
    (it, index) => it && it !== 'rating' && mapping.indexOf(it) < index,
  );
  return repeated ? `Two columns are marked as ${repeated}. Choose one.` : null;
}

function entryIn(cells: string[], mapping: Mapping, ratingColumns: number[]): Entry {
  const value = <Field extends EntryField>(field: Field): EntryValues[Field] | null =>
    readValue(field, cells[mapping.indexOf(field)]);
  return {
    name: value('name') ?? [value('lastName'), value('firstName')].filter(Boolean).join(', '),
    rating: ratingColumns.map((index) => readValue('rating', cells[index])).find(Boolean) ?? null,
    title: value('title'),
    federation: value('federation'),
    club: value('club'),
    fideId: value('fideId'),
    birthYear: value('birthYear'),
    sex: value('sex'),
  };
}

function nameFault(name: string, nameCells: string[]): string | null {
  const long = [name, ...nameCells].find(({ length }) => length > LIMITS.nameLength);
  if (long)
    return `${quoted(long)} is too long for a name, which has at most ${LIMITS.nameLength} characters`;
  if (name) return null;
  const hasAddress = nameCells.some(hasContact);
  return `the name is missing${hasAddress ? '. An e-mail address or a phone number is not a name' : ''}`;
}
