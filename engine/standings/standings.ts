import { ArgumentError } from '../errors.ts';
import { quoted } from '../plain-text.ts';
import { annulledPlayers } from '../round-robin/leavers.ts';
import { roundsPaired } from '../rounds.ts';
import { atOnce, type Steps } from '../steps.ts';
import { systemOf } from '../systems.ts';
import { DEFAULT_SYSTEM, isRoundRobin, type Tournament } from '../tournament.ts';
import {
  isAllowedIn,
  readTiebreakCode,
  type StandingsRow,
  TIEBREAK_CODES,
  type TiebreakCode,
  type TiebreakDetail,
  tiebreakName,
  tiebreaksAllowed,
} from './codes.ts';
import { type Ranking, rank } from './ranking.ts';
import { type Crosstable, crosstableAfter } from './score-sheet.ts';

export interface StandingsOptions {
  /** FIDE's codes, in order. By default the tournament's own, or else its pairing system's. */
  tiebreaks?: readonly string[];
  /** Count the rounds up to this one. By default, every round that has been paired. */
  round?: number;
}

/**
 * The players by points and then by tie-breaks, the best first. A list that holds `PTS` ranks by
 * points at that place instead.
 * @example const [winner] = standings(tournament, { tiebreaks: ['DE', 'BH/C1'] });
 */
export function standings(tournament: Tournament, options: StandingsOptions = {}): StandingsRow[] {
  return atOnce(rankingOf(tournament, options)).rows;
}

/** The standings, with the details of every player's tie-breaks at hand. */
export function* rankingOf(tournament: Tournament, options: StandingsOptions = {}): Steps<Ranking> {
  const codes = tiebreaksOf(tournament, options);
  return yield* rank(yield* crosstableOf(tournament, options), codes);
}

/**
 * One player's value of one tie-break, with each round's share of it. Direct encounter depends on
 * the `tiebreaks` that come before it.
 * @example tiebreakDetail(tournament, { player: 7, tiebreak: 'BH/C1' }).shares
 */
export function tiebreakDetail(
  tournament: Tournament,
  options: StandingsOptions & { player: number; tiebreak: string },
): TiebreakDetail {
  const code = allowedCode(tournament, options.tiebreak);
  return atOnce(rankingOf(tournament, options)).detail(options.player, code);
}

/** The codes that `standings` uses, in our spelling. */
export function tiebreaksOf(tournament: Tournament, options: StandingsOptions): TiebreakCode[] {
  if (options.tiebreaks) return options.tiebreaks.map((text) => allowedCode(tournament, text));
  const { system = DEFAULT_SYSTEM } = tournament;
  const own = tournament.tiebreaks.map(knownCode).filter((code) => isAllowedIn(system, code));
  return own.length > 0 ? own : [...systemOf(tournament).defaultTiebreaks];
}

function allowedCode({ system = DEFAULT_SYSTEM }: Tournament, text: string): TiebreakCode {
  const code = knownCode(text);
  if (isAllowedIn(system, code)) return code;
  throw new ArgumentError(
    `${tiebreakName(code)} (${code}) may not be used in a round robin. Choose from ${tiebreaksAllowed(system).join(', ')}.`,
  );
}

function knownCode(text: string): TiebreakCode {
  const code = readTiebreakCode(text);
  if (code) return code;
  throw new ArgumentError(
    `${quoted(text)} is not a tie-break. Choose from ${TIEBREAK_CODES.join(', ')}.`,
  );
}

/** The rounds that were paired, without those of a round robin's schedule that was entered ahead. */
export function roundsCounted(tournament: Tournament): number {
  const paired = roundsPaired(tournament);
  if (!isRoundRobin(tournament)) return paired;
  const lastWithResult = tournament.players.reduce((last, { outcomes }) => {
    const index = outcomes.findLastIndex((it) => it?.kind === 'game' || it?.kind === 'forfeit');
    return Math.max(last, index + 1);
  }, 0);
  return paired > lastWithResult + 1 ? lastWithResult : paired;
}

function crosstableOf(tournament: Tournament, options: StandingsOptions): Steps<Crosstable> {
  const paired = roundsPaired(tournament);
  const { round = roundsCounted(tournament) } = options;
  if (!Number.isInteger(round) || round < 0 || round > paired) {
    const last = paired ? `the last that was paired is ${paired}` : 'none has been paired';
    throw new ArgumentError(`There are no standings after round ${round}: ${last}.`);
  }
  const { unplayedRounds } = systemOf(tournament);
  return crosstableAfter(tournament, round, unplayedRounds, annulledPlayers(tournament));
}
