/** What a column's heading says that it holds, be it "RtgI" or "What is your rating?". */
import { plainLetters } from '../../../shared/names.ts';
import { type EntryField, NAME_FIELDS } from './fields.ts';

export interface Claim {
  field: EntryField;
  /** Of two columns of one field, the lower rank comes first. */
  rank: number;
  /** The heading could well mean something else, so the cells must bear it out. */
  isHint?: boolean;
}

export interface Heading {
  /** The likeliest first. The column's contents decide between them. */
  claims: Claim[];
  /** It has no word that we don't know, so it is no player's name. */
  isKnown: boolean;
  /** It names something that a tournament does not keep, such as a phone number. */
  isUnwanted: boolean;
}

// biome-ignore format: lists of words
const VOCABULARY = {
  name: 'name names fullname nom noms nombre nome naam namn navn nimi nev jmeno meno ime nume isim adı имя фио 姓名',
  player: 'player players participant participants entrant entrants spieler teilnehmer joueur joueurs jugador jogador giocatore speler zawodnik hrac игрок участник student students pupil child childs competitor attendee member',
  first: 'first given forename firstname fname vorname vor prenom voornaam fornavn fornamn etunimi imie',
  last: 'last surname family lastname lname nachname familienname zuname apellido apellidos sobrenome cognome achternaam etternavn efternavn efternamn sukunimi nazwisko prijmeni priezvisko prezime soyadi фамилия',
  username: 'username user nickname handle pseudo lichess discord chesscom',
  rating: 'rating ratings elo rtg rtng rat rate rated wertung twz рейтинг рейт эло',
  fide: 'fide international int intl i',
  national: 'national nat n local uscf us ecf cfc acf icu dwz nwz knsb ffe feda fsi dsb oesb',
  standard: 'standard std classical regular grade ranking classement',
  fast: 'rapid rapide quick schnell blitz bullet online com',
  id: 'id ids ident identnr number no nr num code fin licence license membership',
  title: 'title titles tit titel titre titulo titolo tytul звание',
  federation: 'federation fed fede foderation federacion federazione federacja country nation nationality land pays pais фед страна',
  club: 'club clubs klub verein team school schule ecole equipo circolo vereniging клуб',
  birth: 'birth birthday birthdate born bday dob yob geburt geb geburtsjahr geburtsdatum jahrgang ur naissance nacimiento nascita geboortedatum geboortejaar рождения',
  year: 'year jahr annee',
  sex: 'sex gender geschlecht sexe sexo sesso geslacht plec пол',
  contact: 'email mail e phone telephone tel telefon telefono mobile cell whatsapp address adresse',
  other: 'parent parents guardian guardians mother father emergency contact coach teacher captain billing buyer middle file event tournament section group category academic',
  figure: 'performance perf rp tpr change diff average avg opponent k factor zip postcode postal plz fee paid amount price room points pts score rank seed age timestamp time date',
  filler: 'what whats is are your you the of and or in if any please enter s full current und et y de du del di city ort ciudad optional required',
};

type Kind = keyof typeof VOCABULARY;

const KIND_OF = new Map(
  Object.entries(VOCABULARY).flatMap(([kind, words]) =>
    words.split(' ').map((word) => [plainLetters(word), kind as Kind]),
  ),
);

/** FIDE's rating first, then a plain one, a national one, and those of faster or online chess. */
export const RATING_RANKS = { fide: 0, plain: 1, national: 2, fast: 3, unheaded: 4 };

/** A username serves only where the list has no real names. */
export const USERNAME_RANK = 3;

export function readHeading(text: string): Heading {
  // What is in brackets can name a rating's list, and otherwise only explains.
  const main = kindsIn(text.replace(/\(.*\)/, ' '));
  const all = kindsIn(text);
  const kinds = main.size > 0 ? main : all;
  const claims = claimsOf(kinds, all);
  const isUnwanted = claims.length === 0 && hasAny(kinds, 'contact', 'other', 'figure', 'id');
  return { claims, isKnown: kinds.size > 0 && !kinds.has(null), isUnwanted };
}

/** Whether it can only be the heading of the players' names. */
export function namesPlayers({ isKnown, claims }: Heading): boolean {
  return isKnown && claims.length > 0 && NAME_FIELDS.includes(claims[0].field);
}

type Kinds = Set<Kind | null>;

const hasAny = (kinds: Kinds, ...wanted: Kind[]): boolean => wanted.some((it) => kinds.has(it));

/** Null stands for any word that we don't know. */
function kindsIn(text: string): Kinds {
  const spaced = text.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = plainLetters(spaced).match(/\p{L}+|\d+/gu) ?? [];
  const kinds: Kinds = new Set(words.flatMap(kindsOfWord));
  kinds.delete('filler');
  return kinds;
}

/** A word may be two that are run together, such as "ELOFIDE" or "IRtg". */
function kindsOfWord(word: string): (Kind | null)[] {
  const whole = KIND_OF.get(word);
  if (whole) return [whole];
  for (let cut = 1; cut < word.length; cut++) {
    const halves = [word.slice(0, cut), word.slice(cut)];
    const [start, end] = halves.map((half) => KIND_OF.get(half));
    if (!start || !end) continue;
    // Short words hide in many names, so they count only beside a rating, FIDE or a name.
    const isTelling = [start, end].some((kind) => ['rating', 'fide', 'name'].includes(kind));
    const lengths = halves.map(({ length }) => length);
    if (Math.min(...lengths) > 3 || (isTelling && Math.max(...lengths) > 2)) return [start, end];
  }
  return [null];
}

function claimsOf(kinds: Kinds, withBrackets: Kinds): Claim[] {
  const has = (...wanted: Kind[]): boolean => hasAny(kinds, ...wanted);
  const only = (field: EntryField, rank = 0): Claim[] => [
    { field, rank: rank + (kinds.has(null) ? 0.5 : 0) },
  ];
  if (has('contact', 'other')) return [];
  if (has('birth')) return only('birthYear');
  if (has('figure')) return [];
  if (has('id') && !has('rating', 'name')) {
    return hasAny(withBrackets, 'fide') && !has('national') ? only('fideId') : [];
  }
  const rating: Claim = { field: 'rating', rank: ratingRank(withBrackets) };
  const hint = { ...rating, isHint: true };
  if (has('rating')) return has('id') ? [hint, ...only('fideId', 1)] : [rating];
  if (has('title')) return only('title');
  if (has('federation')) return only('federation');
  if (has('sex')) return only('sex');
  if (has('year')) return has('club') ? [] : only('birthYear', 1);
  if (has('club')) return [...only('club'), { ...hint, rank: RATING_RANKS.unheaded }];
  if (has('username')) return [...only('name', USERNAME_RANK), hint];
  if (has('first') !== has('last')) return only(has('first') ? 'firstName' : 'lastName');
  if (has('name', 'first')) return only('name');
  if (has('player')) return only('name', 1);
  if (has('fide')) return [hint, ...only('fideId', 1)];
  return has('national', 'standard', 'fast') ? [hint] : [];
}

function ratingRank(kinds: Kinds): number {
  if (hasAny(kinds, 'fast', 'username')) return RATING_RANKS.fast;
  if (kinds.has('fide')) return RATING_RANKS.fide;
  return kinds.has('national') ? RATING_RANKS.national : RATING_RANKS.plain;
}
