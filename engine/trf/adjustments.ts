/** Record 299, where it concerns some players or one round: points beside the point system. */
import { hundredths, pointsFor, withAdjustment } from '../points.ts';
import { MAX_ROUNDS, type Outcome, type Player } from '../tournament.ts';
import { parseDecimal } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import type { TrfPlace } from './problems.ts';
import { type TrfRecord, wordAt } from './record.ts';

/** One record. Its `type` names the outcome that is worth `points`; a blank adds them instead. */
export interface Assignment {
  type: string;
  points: number;
  /** 0 for all rounds. */
  round: number;
  /** Empty for all players. */
  players: number[];
  place: TrfPlace;
}

const FIELD = 'abnormal points';
const GAME_TYPES = { win: 'W', draw: 'D', loss: 'L' };
const BYE_TYPES = { pairing: 'U', full: 'F', half: 'H', zero: 'Z' };

/** Null, with a warning, if it can't be read. */
export function readAssignment(record: TrfRecord, state: ParseState): Assignment | null {
  const type = wordAt(record, 5, 6, FIELD).text.toUpperCase();
  // The sign may stand before the field's four columns.
  const { text, place } = wordAt(record, 12, 18, FIELD);
  const points = parseDecimal(text.replace(/^\+/, '').replace(/^[−–]/, '-'));
  const round = wordAt(record, 19, 22, FIELD).text;
  const numbers = record.text.slice(22);
  const isReadable = /^[WDLFHZ+-]?$/.test(type) && /^\d*$/.test(round) && /^[\d ]*$/.test(numbers);
  if (!isReadable || points === null || Math.abs(points) >= 100 || Number(round) > MAX_ROUNDS) {
    const layout = 'the points in columns 14 to 17, the round in 20 to 22, and the players from 24';
    state.diagnostics.warn({ ...place, column: 1 }, `this is left out: record 299 has ${layout}`);
    return null;
  }
  const players = [...new Set(numbers.split(' ').map(Number).filter(Boolean))];
  return { type, points, round: Number(round), players, place: { ...place, column: 14 } };
}

/** Waits for the whole file, because what an outcome is usually worth may be said later. */
export function addAdjustments(state: ParseState): void {
  for (const assignment of state.assignments) {
    const { players, place } = assignment;
    const leaveOut = (cause: string): void =>
      state.diagnostics.warn(place, `these points are left out: ${cause}`);
    if (assignment.round > (state.tournament.rounds ?? MAX_ROUNDS)) {
      const cause = `these points do not count: the tournament has no round ${assignment.round}`;
      state.diagnostics.warn(place, cause);
    }
    if (players.length === 0) {
      const isUsed = assignment.type && assignment.round > 0;
      if (isUsed) for (const player of state.tournament.players) assign(assignment, player, state);
      else leaveOut('the record names no player');
    }
    for (const number of players) {
      const player = state.players.get(number)?.player;
      if (!player) leaveOut(`there is no player ${number}`);
      else if (!assign(assignment, player, state)) leaveOut(`player ${number} has no such result`);
    }
  }
}

/** False if the player has no outcome of the record's type. */
function assign({ type, points, round }: Assignment, player: Player, state: ParseState): boolean {
  if (!type) {
    adjust(player, round, points);
    return true;
  }
  const rounds = (round ? [round] : player.outcomes.map((_, index) => index + 1)).filter(
    (it) => typeOf(player.outcomes[it - 1]) === type,
  );
  for (const it of rounds) {
    adjust(player, it, points - pointsFor(player.outcomes[it - 1], state.tournament.points));
  }
  return rounds.length > 0;
}

function typeOf(outcome: Outcome | null | undefined): string | null {
  if (!outcome || outcome.kind === 'pending') return null;
  if (outcome.kind === 'forfeit') return outcome.won ? '+' : '-';
  return outcome.kind === 'game' ? GAME_TYPES[outcome.result] : BYE_TYPES[outcome.bye];
}

function adjust(player: Player, round: number, more: number): void {
  const { adjustments: before = [] } = player;
  const points = hundredths((before.find((it) => it.round === round)?.points ?? 0) + more) / 100;
  const all = withAdjustment(before, { round, points });
  if (all.length > 0) player.adjustments = all;
  else delete player.adjustments;
}

export function adjustmentRecords(players: Player[]): string[] {
  return players.flatMap(({ number, adjustments = [] }) =>
    adjustments.map(({ round, points }) => {
      const exact = Number.isInteger(points) ? points.toFixed(1) : String(points);
      const [inRound, player] = [String(round).padStart(3, '0'), String(number).padStart(4, '0')];
      return `299${exact.padStart(14)}  ${inRound} ${player}`;
    }),
  );
}
