/** The tournament as the rules see it: plain data, safe to clone and to send as JSON. */

export const SYSTEMS = ['dutch', 'round-robin', 'double-round-robin'] as const;
export type SystemName = (typeof SYSTEMS)[number];
export const DEFAULT_SYSTEM: SystemName = 'dutch';

export function isRoundRobin({ system = DEFAULT_SYSTEM }: Pick<Tournament, 'system'>): boolean {
  return system === 'round-robin' || system === 'double-round-robin';
}

/** How often each pair meets in a round robin of this system. */
export function cyclesOf({ system }: Pick<Tournament, 'system'>): number {
  return system === 'double-round-robin' ? 2 : 1;
}

/** The number of rounds in the Berger table. In an odd field, each player sits out once a cycle. */
export function roundRobinLength(players: number, cycles = 1): number {
  return players < 2 ? 0 : (players - 1 + (players % 2)) * cycles;
}

export const RULES = ['2012', '2017', '2026'] as const;
/** An edition of FIDE's Dutch system. */
export type Rules = (typeof RULES)[number];
export const DEFAULT_RULES: Rules = '2026';

export const MAX_PLAYERS = 9999;
export const MAX_ROUNDS = 99;

/** In the order of article A.2, the highest first. */
export const TITLES = ['GM', 'IM', 'WGM', 'FM', 'WIM', 'CM', 'WFM', 'WCM'] as const;
export type Title = (typeof TITLES)[number];

export type Colour = 'white' | 'black';
export type GameResult = 'win' | 'draw' | 'loss';

/** Why a player had no opponent. What each kind is worth is the point system's business. */
export type ByeKind = 'pairing' | 'full' | 'half' | 'zero';

/** What happened to one player in one round. Opponents are pairing numbers. */
export type Outcome =
  | { kind: 'game'; opponent: number; colour: Colour; result: GameResult; rated: boolean }
  /** Still being played, or adjourned. Pairing counts it as a game, and as a draw (F.9). */
  | { kind: 'pending'; opponent: number; colour: Colour }
  | { kind: 'forfeit'; opponent: number; colour: Colour | null; won: boolean }
  | { kind: 'bye'; bye: ByeKind };

/** Penalty points, which are negative, or bonus points: a part of the score, but of no game. */
export interface Adjustment {
  /** They count from the standings after this round on. With 0, they count from the start. */
  round: number;
  points: number;
}

export interface Player {
  /** The pairing number: unique, from 1 to 9999. There may be gaps. */
  number: number;
  name: string;
  rating: number | null;
  title: Title | null;
  sex: 'm' | 'w' | null;
  federation: string | null;
  fideId: string | null;
  /** `YYYY` or `YYYY/MM/DD`. */
  birthDate: string | null;
  /**
   * Round 1 first. Where nothing is recorded (null, or past the end), the player missed a round
   * that has been paired, or waits for one that has not. A bye in a coming round keeps them out.
   */
  outcomes: (Outcome | null)[];
  /** At most one for each round, the earliest first. */
  adjustments?: Adjustment[];
  /** Whether the player has left a round robin. Left out, it is read from their last rounds. */
  withdrawn?: boolean;
}

/** What each outcome is worth, in points with at most two decimals. */
export interface PointSystem {
  white: Record<GameResult, number>;
  black: Record<GameResult, number>;
  forfeitWin: number;
  forfeitLoss: number;
  byes: Record<ByeKind, number>;
  /** What a game without a result counts for in pairing. */
  pending: number;
}

export type Acceleration =
  /** Group A is every pairing number up to `lastInGroupA`; by default, the Baku method's half. */
  | { method: 'baku'; lastInGroupA?: number }
  /** Virtual points by pairing number, then by round (round 1 first). */
  | { method: 'table'; points: Record<number, number[]> };

/** No two of these players may meet from `firstRound` to `lastRound`. */
export interface ForbiddenGroup {
  players: number[];
  firstRound: number;
  lastRound: number;
}

/** What a rating report says about the event. None of it affects a pairing. */
export interface EventDetails {
  city?: string;
  federation?: string;
  startDate?: string;
  endDate?: string;
  chiefArbiter?: string;
  deputyArbiters?: string[];
  timeControl?: string;
  roundDates?: (string | null)[];
}

export interface Tournament {
  name: string;
  details: EventDetails;
  /** The number of rounds planned. When it is unknown, no round counts as the last. */
  rounds: number | null;
  /** The pairing system. Left out, it is the Dutch. */
  system?: SystemName;
  /** Whether a double round robin repeats its table as it is, with no two rounds reversed. */
  plainCycles?: boolean;
  /** Whether a round robin's organiser chooses the order of its games, so that any order is right. */
  customSchedule?: boolean;
  /** The edition that the tournament names, if it names one. */
  rules: Rules | null;
  /** When null, it is read from round 1, and is White before that. */
  initialColour: Colour | null;
  points: PointSystem;
  acceleration: Acceleration | null;
  forbidden: ForbiddenGroup[];
  /** FIDE's tie-break codes, if the tournament names any. Points come first, or where `PTS` is. */
  tiebreaks: string[];
  /** In ranking order: that of the pairing numbers, unless a file says `XXC rank`. */
  players: Player[];
}

/** One round, by pairing numbers, in board order. */
export interface Pairing {
  boards: { white: number; black: number }[];
  bye: number | null;
}
