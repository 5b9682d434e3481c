/** What an entry list's columns can hold: their usual headings, and how their cells are read. */
import { listed } from '../../engine/english.ts';
import {
  readBirthDate,
  readFederation,
  readFideId,
  readRating,
  readSex,
  readTitle,
} from '../../engine/player-details.ts';
import { TITLES, type Title } from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';

export interface Entry {
  name: string;
  rating: number | null;
  title: Title | null;
  federation: string | null;
  club: string | null;
  fideId: string | null;
  birthYear: number | null;
  sex: 'm' | 'w' | null;
}

export type EntryValues = Entry & { firstName: string; lastName: string };
export type EntryField = keyof EntryValues;

interface FieldReader<Value> {
  /** In English, German, French, Spanish, Italian and Dutch; the most reliable first. */
  headings: string;
  /** A cell that says there is no value. */
  blank?: RegExp;
  /** Null if the cell makes no sense. */
  read(cell: string): Value | null;
  expected: string;
}

const NO_VALUE = /^(0+|[-–—?]+|n\/?a|none|null)$/i;

/** A spreadsheet may show 2040 as "2,040". */
const withoutGrouping = (cell: string): string => cell.replace(/(?<=\d)[ ,.'](?=\d{3}(?!\d))/g, '');

function textField(headings: string, what: string): FieldReader<string> {
  return {
    headings,
    read: (cell) => (cell.length <= LIMITS.nameLength ? cell : null),
    expected: `${what} of at most ${LIMITS.nameLength} characters`,
  };
}

export const ENTRY_FIELDS: { [Field in EntryField]: FieldReader<EntryValues[Field]> } = {
  name: textField(
    'name fullname playername player participant entrant spieler teilnehmer joueur nom nombre jugador nome giocatore naam speler username',
    'a name',
  ),
  firstName: textField(
    'firstname givenname forename first vorname prenom voornaam',
    'a first name',
  ),
  lastName: textField(
    'lastname surname familyname last nachname familienname apellido apellidos cognome achternaam',
    'a last name',
  ),
  rating: {
    headings: 'fiderating fideelo elofide rtgi rating elo rtg irtg standard rtgn nrtg dwz wertung',
    blank: /^(0+|[-–—?]+|n\/?a|none|null|nr|unr\.?|unrated)$/i,
    read: (cell) => readRating(withoutGrouping(cell)),
    expected: 'a rating: give a whole number, or nothing for an unrated player',
  },
  title: {
    headings: 'title fidetitle tit titel titre titulo titolo',
    // National and arena titles have no place in the order of article A.2.
    blank: /^([-–—?]+|n\/?a|none|null|w?nm|a(g|i|f|c)m|lm)$/i,
    read: readTitle,
    expected: `a title: use one of ${listed(TITLES)}`,
  },
  federation: {
    headings: 'federation fed fidefederation foderation federacion country nation land pays pais',
    blank: NO_VALUE,
    read: readFederation,
    expected: 'a federation: give three letters, such as NOR',
  },
  club: textField('club clubcity verein vereinort team school equipo circolo vereniging', 'a club'),
  fideId: {
    headings: 'fideid idfide fideno fidenr fidenumber fidecode codefide',
    blank: NO_VALUE,
    read: (cell) => readFideId(withoutGrouping(cell)),
    expected: 'a FIDE id: give up to 11 digits',
  },
  birthYear: {
    headings:
      'birthyear yearofbirth born birth birthdate dateofbirth birthday bday dob yob year geburtsjahr geburtsdatum jahrgang naissance nacimiento',
    blank: NO_VALUE,
    read: (cell) => {
      const year = (readBirthDate(cell) ?? cell).match(/(?<!\d)(18|19|20)\d\d(?!\d)/);
      return year && Number(year[0]);
    },
    expected: 'a year of birth: give all four digits',
  },
  sex: {
    headings: 'sex gender geschlecht sexe sexo sesso',
    blank: /^([-–—?]+|n\/?a|none|null|x|d|other)$/i,
    read: readSex,
    expected: 'a sex: use m, w or f',
  },
};
