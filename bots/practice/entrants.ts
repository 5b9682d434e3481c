/** Made-up players. */
import type { Input, Title } from '../../shared/index.ts';
import { pick, type Random } from './random.ts';

type Entrant = Input<'addPlayer'>['body'];

const GIVEN_NAMES =
  `Ada Amir Anouk Bao Bruno Chiara Dara Diego Elif Emeka Farah Felix Greta Hana Hugo
  Imani Inés Ivan Jonas Jun Kavya Kofi Lars Leila Luca Maja Mateo Mei Nadia Nikos Noor Olga Omar
  Priya Rafael Rosa Sami Sofia Tariq Thea Tomás Uma Viktor Wanda Yara Yusuf Zoé`.split(/\s+/);

const FAMILY_NAMES =
  `Abara Åberg Alder Baptiste Bergström Castellano Chaudhry Dalca Delacroix Eklund
  Farrow Ferreira Galanis Haddad Halloran Ibarra Iwata Jansen Kaplan Kowalczyk Laine Lefèvre Lindqvist
  Marchetti Mbeki Moreau Nakano Novák Okafor Olsen Osei Peña Petrakis Quinlan Rahimi Rossi Sandoval
  Şahin Sørensen Tanaka Thorne Ulrich Varga Verhoeven Weiss Whitlock Xiang Yilmaz Young Zamora
  Zeller Ziegler Żukowski`.split(/\s+/);

const FEDERATIONS = 'ARG BRA ENG ESP FRA GER IND ITA JPN NED NOR POL RSA TUR USA'.split(' ');
const CLUBS = ['Harbour Rooks', 'Old Town Knights', 'Riverside', 'University', 'West End Gambit'];
const TITLES: [rating: number, title: Title][] = [
  [2500, 'GM'],
  [2400, 'IM'],
  [2300, 'FM'],
  [2220, 'CM'],
];

export const MAX_ENTRANTS = GIVEN_NAMES.length * FAMILY_NAMES.length;

export function entrant(index: number, random: Random): Entrant {
  // The lists' lengths have no common factor, so stepping through both repeats no name.
  const position = index + Math.floor(random('names') * MAX_ENTRANTS);
  const family = FAMILY_NAMES[(position * 7) % FAMILY_NAMES.length];
  const given = GIVEN_NAMES[(position * 11) % GIVEN_NAMES.length];
  const rating = Math.round(1350 + 650 * (random('rating', index) + random('form', index)));
  return {
    name: `${family}, ${given}`,
    rating: rating < 1500 ? null : rating,
    title: TITLES.find(([least]) => rating >= least)?.[1] ?? null,
    federation: pick(FEDERATIONS, random('federation', index)),
    club: pick(CLUBS, random('club', index)),
  };
}
