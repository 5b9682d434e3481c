/** Tells the players' rows from the titles, footers, totals and notes around them. */
import { hasContact } from './contacts.ts';
import { isBlank, type Mapping, NAME_FIELDS, readValue } from './fields.ts';
import { namesPlayers, readHeading } from './headings.ts';
import { isNote, isTotal } from './notes.ts';
import type { Table } from './table.ts';

/** A `nameless` row is about a player, and has no name. An `empty` one has only its number. */
export type RowKind = 'player' | 'nameless' | 'note' | 'empty';

interface Filled {
  cell: string;
  field: Mapping[number];
}

export function kindsOfRows({ body, marked, columns }: Table, mapping: Mapping): RowKind[] {
  const numbering = columns.find(({ contents }) => contents === 'numbering')?.index;
  const first = body.findIndex(({ row }) => marked.has(row));
  const last = body.findLastIndex(({ row }) => marked.has(row));
  const isMarkedList = marked.size > 1 && marked.size * 3 >= body.length;
  // Latecomers may follow a numbered list without a number, until a gap or a note ends it.
  let hasEnded = false;

  return body.map(({ row, cells }, index) => {
    const isMarked = marked.has(row);
    const filled = cells
      .map((cell, column) => ({ cell, field: mapping[column] }))
      .filter((it, column) => saysAnything(it) && !(isMarked && column === numbering));
    const kind = kindOf(filled, isMarked);
    hasEnded ||= index > last && index > 0 && (kind === 'note' || row > body[index - 1].row + 1);
    const isOutside = isMarkedList && (index < first || hasEnded);
    return kind === 'player' && isOutside && filled.every(isName) ? 'note' : kind;
  });
}

const isName = ({ field }: Filled): boolean => NAME_FIELDS.includes(field);

/** A sheet's spare rows may hold zeros and unticked boxes. */
function saysAnything(filled: Filled): boolean {
  const { cell } = filled;
  return isName(filled) ? cell !== '' : !isBlank('rating', cell) && !/^false$/i.test(cell);
}

function isDetail(filled: Filled): boolean {
  const { field, cell } = filled;
  const isText = field === 'club' || field === 'lichess' || isName(filled);
  return !!field && !isText && readValue(field, cell) !== null;
}

function kindOf(filled: Filled[], isMarked: boolean): RowKind {
  if (filled.length === 0) return 'empty';
  const names = filled.filter(isName).map(({ cell }) => cell);
  const hasName = names.some((cell) => readValue('name', cell) !== null);
  if (isMarked) return hasName ? 'player' : filled.length > 1 ? 'nameless' : 'note';
  const opening = filled[0].cell;
  const details = filled.filter(isDetail);
  if (isTotal(opening) || (opening.endsWith(':') && details.length === 0)) return 'note';
  if (hasName) {
    // The year in "Winter Open 2027" is no rating.
    const hasDetails = details.length > 1 || details.some(({ cell }) => !/^20\d\d$/.test(cell));
    const isHeading = (): boolean => names.every((cell) => namesPlayers(readHeading(cell)));
    return !hasDetails && (isNote(names.join(' ')) || isHeading()) ? 'note' : 'player';
  }
  if (details.length > 0) return names.length === 0 && isNote(opening) ? 'note' : 'nameless';
  const isPerson = filled.some(({ cell }) => hasContact(cell)) && filled.length + names.length > 1;
  return isPerson && !isNote(opening) ? 'nameless' : 'note';
}
