/** The tie-breaks by FIDE's codes, and the shapes in which standings are given. */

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
} as const;

export type TiebreakCode = keyof typeof NAMES;
export const TIEBREAK_CODES = Object.keys(NAMES) as [TiebreakCode, ...TiebreakCode[]];
export const DEFAULT_TIEBREAKS: readonly TiebreakCode[] = ['BH/C1', 'BH', 'SB'];

/** Our spelling of a code. FIDE's own texts write both `BH/C1` and `BH-C1`. */
export function readTiebreakCode(text: string): TiebreakCode | null {
  const code = text.trim().toUpperCase().replace('-', '/');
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
