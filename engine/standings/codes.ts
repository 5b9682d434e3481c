/** The tie-breaks by FIDE's codes, and the shapes in which standings are given. */
import { isRoundRobin, type SystemName } from '../tournament.ts';

const NAMES = {
  DE: 'Direct encounter',
  BH: 'Buchholz',
  'BH/C1': 'Buchholz cut 1',
  'BH/C2': 'Buchholz cut 2',
  'BH/M1': 'Buchholz median 1',
  'BH/M2': 'Buchholz median 2',
  SB: 'Sonneborn-Berger',
  'SB/C1': 'Sonneborn-Berger cut 1',
  'SB/C2': 'Sonneborn-Berger cut 2',
  FB: 'Fore Buchholz',
  'FB/C1': 'Fore Buchholz cut 1',
  'FB/C2': 'Fore Buchholz cut 2',
  AOB: 'Average of opponents’ Buchholz',
  PS: 'Progressive scores',
  'PS/C1': 'Progressive scores cut 1',
  'PS/C2': 'Progressive scores cut 2',
  WIN: 'Wins',
  WON: 'Games won',
  BPG: 'Games played with Black',
  BWG: 'Games won with Black',
  REP: 'Rounds elected to play',
  ARO: 'Average rating of opponents',
  'ARO/C1': 'Average rating of opponents cut 1',
  'ARO/C2': 'Average rating of opponents cut 2',
  TPR: 'Performance rating',
  STD: 'Standard points',
  TPN: 'Pairing number',
  RTNG: 'Rating',
  KS: 'Koya',
  'KS/L+1': 'Koya, limit half a point higher',
  'KS/L+2': 'Koya, limit a point higher',
  'KS/L-1': 'Koya, limit half a point lower',
  'KS/L-2': 'Koya, limit a point lower',
  PTS: 'Points',
} as const;

export type TiebreakCode = keyof typeof NAMES;
export const TIEBREAK_CODES = Object.keys(NAMES) as [TiebreakCode, ...TiebreakCode[]];
export const DEFAULT_TIEBREAKS: readonly TiebreakCode[] = ['BH/C1', 'BH', 'SB'];
const ROUND_ROBIN_TIEBREAKS: readonly TiebreakCode[] = ['DE', 'WIN', 'SB', 'KS'];

export function defaultTiebreaks(system: SystemName): readonly TiebreakCode[] {
  return isRoundRobin({ system }) ? ROUND_ROBIN_TIEBREAKS : DEFAULT_TIEBREAKS;
}

/** Article 8: a round robin may not use Buchholz, nor the tie-breaks made of it. */
export function isAllowedIn(system: SystemName, code: string): boolean {
  return !(isRoundRobin({ system }) && /^(BH|FB|AOB)/.test(code));
}

/** The tie-breaks to choose from. `PTS` is none: it says where in their list the points count. */
export function tiebreaksAllowed(system: SystemName): TiebreakCode[] {
  return TIEBREAK_CODES.filter((code) => code !== 'PTS' && isAllowedIn(system, code));
}

/** What a list of tie-breaks becomes when the tournament changes its pairing system. */
export function tiebreaksForSystem(
  codes: readonly TiebreakCode[],
  from: SystemName,
  to: SystemName,
): TiebreakCode[] {
  const kept = codes.filter((code) => isAllowedIn(to, code));
  const wereDefaults = codes.join() === defaultTiebreaks(from).join();
  return wereDefaults || (codes.length > 0 && kept.length === 0) ? [...defaultTiebreaks(to)] : kept;
}

/** Our spelling of a code. FIDE's own texts write both `BH/C1` and `BH-C1`. */
export function readTiebreakCode(text: string): TiebreakCode | null {
  const code = text
    .trim()
    .toUpperCase()
    .replace(/^([A-Z]+)-/, '$1/');
  return TIEBREAK_CODES.find((known) => known === code) ?? null;
}

/** A tie-break's name in words, or the code itself if it is unknown. */
export function tiebreakName(code: string): string {
  const known = readTiebreakCode(code);
  return known ? NAMES[known] : code;
}

export interface StandingsRow {
  /** The pairing number. */
  player: number;
  /** Players whom no tie-break separates share a rank. */
  rank: number;
  points: number;
  /** In the order of the codes asked for. */
  tiebreaks: number[];
  /** Only for a player who left a round robin so early that their games count for nobody. */
  annulled?: true;
}

/** What one round gave towards a tie-break value. */
export interface TiebreakShare {
  round: number;
  opponent: number | null;
  /** Null if the round has nothing to give. */
  value: number | null;
  /** False if the value is null, or was cut. */
  counted: boolean;
  /** Why the value is not the plain one, or was cut. */
  note: string | null;
}

export interface TiebreakDetail {
  code: TiebreakCode;
  name: string;
  value: number;
  /** How the shares make the value, in a sentence. */
  method: string;
  shares: TiebreakShare[];
}
