/** The wording of titles, footers and remarks, which no name has. */
import { LIMITS } from '../../../shared/limits.ts';
import type { Row } from '../cells.ts';

const TOTAL =
  /^((grand |sub-?)?totals?|sum|summe|gesamt|average|avg|mean|durchschnitt|moyenne|count|anzahl|итого)( (of|players|entries|ratings?|elo|rtg|number)\b.*|\P{L}*)$/iu;
const NOTE_SIGNS = [
  /^(u|under|over) ?\d+$|^(juniors|seniors|major|minor|intermediate|novices?|reserves?|women|girls|boys)$/i,
  /\b(arbiter|organi[sz]er|director|schiedsrichter|turnierleiter)\b/i,
  /:\/\/|www\.|[©!?]$|^[©#*(]|: |:$/,
  /^\d+ (players|entries|entrants|rows|records|participants|spieler|teilnehmer)\b/i,
  /^(hi|hello|hey|dear|hallo) (all|every|there|folks|team|zusammen)|^(thanks|thank you|cheers|regards|(best|kind) (regards|wishes)|see you|sent from)\b/i,
  /^(source|notes?|printed|generated|exported|published|created|(last )?updated?|as of|stand|end of)\b.|^(page|seite|section|group|round) (u?\d+|[a-z])\b/i,
  /\b(open|tournament|turnier|torneo|tournoi|championships?|meisterschaft|congress|festival|cup|league|entries|entrants|(entry|waiting|start|starting|players?) (list|rank)|club night|teilnehmerliste|startliste|chess-results)\b/i,
  /\b(the|of|for|are|is|will|this|at|to|by|from|with|and|und|der die|für)\b( \S+){2}|(\S+ ){2}\b(the|for|are|is|will|this|from|with)\b/,
];

export const isTotal = (text: string): boolean => TOTAL.test(text);

export const isNote = (text: string): boolean =>
  text.length > LIMITS.nameLength || NOTE_SIGNS.some((sign) => sign.test(text));

/** Without the rows that hold only a note, which would mislead a guess about the columns. */
export function withoutNotes(rows: Row[]): Row[] {
  return rows.filter(({ cells }) => {
    const [first, ...others] = cells.filter(Boolean);
    return first !== undefined && (!isNote(first) || others.some((cell) => /\d/.test(cell)));
  });
}
