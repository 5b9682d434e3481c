/** Tells the players' rows from the titles, footers, totals and notes around them. */
import { LIMITS } from '../../../shared/limits.ts';
import type { Row } from '../cells.ts';
import { hasContact } from './contacts.ts';
import { isBlank, type Mapping, NAME_FIELDS, readValue } from './fields.ts';
import { readHeading } from './headings.ts';
import type { Table } from './table.ts';

/** A `nameless` row is about a player, and has no name. An `empty` one has only its number. */
export type RowKind = 'player' | 'nameless' | 'note' | 'empty';

const TOTAL =
  /^((grand |sub-?)?totals?|sum|summe|gesamt|average|avg|mean|durchschnitt|moyenne|count|anzahl|итого)( (of|players|entries|ratings?|elo|rtg|number)\b.*|\P{L}*)$/iu;
const NOTE_SIGNS = [
  /:\/\/|www\.|[©!?]$|^[©#*(]|: |:$/,
  /^\d+ (players|entries|entrants|rows|records|participants|spieler|teilnehmer)\b/i,
  /^(hi|hello|hey|dear|hallo) (all|every|there|folks|team|zusammen)|^(thanks|thank you|cheers|regards|(best|kind) (regards|wishes)|see you|sent from)\b/i,
  /^(source|notes?|printed|generated|exported|published|created|(last )?updated?|as of|stand|end of)\b.|^(page|seite|section|group|round) (u?\d+|[a-z])\b/i,
  /\b(open|tournament|turnier|torneo|tournoi|championships?|meisterschaft|congress|festival|cup|league|entries|entrants|(entry|waiting|start|starting|players?) (list|rank)|club night|teilnehmerliste|startliste|chess-results)\b/i,
  /\b(the|of|for|are|is|will|this|at|to|by|from|with|and|und|der die|für)\b( \S+){2}|(\S+ ){2}\b(the|for|are|is|will|this|from|with)\b/,
];

const isNote = (text: string): boolean =>
  text.length > LIMITS.nameLength || NOTE_SIGNS.some((sign) => sign.test(text));

export function kindsOfRows(table: Table, mapping: Mapping): RowKind[] {
  const { body, marked, columns } = table;
  const numbering = columns.find(({ contents }) => contents === 'numbering')?.index;
  const markedRows = body.filter(({ row }) => marked.has(row));
  const isMarkedList = markedRows.length > 1 && markedRows.length * 3 >= body.length;
  const isOutside = ({ row }: Row): boolean =>
    isMarkedList && (row < markedRows[0].row || row > markedRows[markedRows.length - 1].row + 1);

  return body.map((row) => {
    const isMarked = marked.has(row.row);
    const filled = row.cells.flatMap((cell, index) => {
      const says = !isBlank('rating', cell) && !/^false$/i.test(cell);
      const isName = NAME_FIELDS.includes(mapping[index]) && cell !== '';
      return (says || isName) && !(index === numbering && isMarked)
        ? { cell, field: mapping[index] }
        : [];
    });
    if (filled.length === 0) return 'empty';
    if (!isMarked && TOTAL.test(filled[0].cell)) return 'note';
    const names = filled.filter(({ field }) => NAME_FIELDS.includes(field));
    const details = filled.filter(
      ({ field, cell }) =>
        field &&
        !NAME_FIELDS.includes(field) &&
        field !== 'club' &&
        readValue(field, cell) !== null,
    );
    const name = names.map(({ cell }) => cell).join(' ');
    if (!names.some(({ cell }) => readValue('name', cell) !== null)) {
      const hasPerson = details.length > 0 || filled.some(({ cell }) => hasContact(cell));
      if (!isMarked && isNote(filled[0].cell) && !(name && details.length > 0)) return 'note';
      return (hasPerson && (filled.length > 1 || details.length + names.length > 0)) ||
        (isMarked && filled.length > 1)
        ? 'nameless'
        : 'note';
    }
    if (isMarked) return 'player';
    // The year in "Winter Open 2027" is no rating.
    const isYear = ({ cell }: { cell: string }): boolean => /^20\d\d$/.test(cell);
    if (details.some((it) => !isYear(it)) || details.length > 1) return 'player';
    const isHeading = filled.every(({ cell }) => readHeading(cell).isKnown) && /\s/.test(name);
    if (isNote(name) || isHeading) return 'note';
    return isOutside(row) && filled.length === names.length ? 'note' : 'player';
  });
}
