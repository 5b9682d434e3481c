import { outcomeFor } from '../../../engine/board-result.ts';
import { type StandingsRow, standings, tiebreakDetail } from '../../../engine/index.ts';
import { adjustmentAfter, pointsEarned } from '../../../engine/points.ts';
import { isRoundRobin } from '../../../engine/tournament.ts';
import { sideOf } from '../../../shared/results.ts';
import type { Cell, Crosstable, PlayerCard, Standing, Standings } from '../../../shared/types.ts';
import type { PlayerId } from '../log/values.ts';
import { playerOf, type Round, roundOf, type State } from '../state.ts';
import { idByNumber, toEngine } from '../to-engine.ts';

/** By round, so that a result in round 9 does not rank rounds 1 to 8 again for each player card. */
const rankings = new WeakMap<object, { inputs: object[]; rows: Standing[] }>();

export function standingsOf(state: State, round = state.rounds.length): Standings {
  const { seq, players, settings, rounds } = state;
  const key = round === 0 ? players : roundOf(state, round);
  // Whether a round robin's leaver counts depends on the later rounds too.
  const inputs = [players, settings, ...(isRoundRobin(settings) ? rounds : rounds.slice(0, round))];
  let known = rankings.get(key);
  if (known?.inputs.length !== inputs.length || known.inputs.some((it, at) => it !== inputs[at])) {
    const id = idByNumber(state);
    const rows = standings(toEngine(state), { tiebreaks: settings.tiebreaks, round });
    const standing = (row: StandingsRow): Standing => {
      const player = playerOf(state, id(row.player));
      const adjustment = row.annulled ? 0 : adjustmentAfter(player, round);
      return { ...row, player: player.id, ...(adjustment !== 0 && { adjustment }) };
    };
    known = { inputs, rows: rows.map(standing) };
    rankings.set(key, known);
  }
  return { seq, round, tiebreaks: settings.tiebreaks, rows: known.rows };
}

export function crosstableOf(state: State, round?: number): Crosstable {
  const table = standingsOf(state, round);
  const columns = state.rounds.slice(0, table.round).map((it) => cellsOf(state, it));
  const cells = (player: PlayerId): Cell[] => columns.map((column) => column.get(player) as Cell);
  return { ...table, rows: table.rows.map((row) => ({ ...row, cells: cells(row.player) })) };
}

function cellsOf({ pointSystem }: State, round: Round): Map<PlayerId, Cell> {
  const cells = new Map<PlayerId, Cell>();
  for (const { board, white, black, result } of round.games) {
    for (const colour of ['white', 'black'] as const) {
      const [player, opponent] = colour === 'white' ? [white, black] : [black, white];
      const own = {
        result: sideOf(result, colour),
        points: pointsEarned(outcomeFor(result, colour), pointSystem),
      };
      cells.set(player, { kind: 'board', board, opponent, colour, ...own });
    }
  }
  for (const { player, kind } of round.byes) {
    const points = pointsEarned({ kind: 'bye', bye: kind }, pointSystem);
    cells.set(player, { kind: 'bye', bye: kind, points });
  }
  return cells;
}

export function playerCardOf(state: State, player: PlayerId, afterRound?: number): PlayerCard {
  const { number, adjustments = [] } = playerOf(state, player);
  const { seq, round, tiebreaks } = standingsOf(state, afterRound);
  const rowAfter = (played: number): Standing | undefined =>
    standingsOf(state, played).rows.find((row) => row.player === player);
  const last = rowAfter(round);
  if (!last) {
    return { seq, player, rank: null, points: 0, performance: null, rounds: [], tiebreaks: [] };
  }
  const tournament = toEngine(state);
  const id = idByNumber(state);
  const detail = (tiebreak: string): ReturnType<typeof tiebreakDetail> =>
    tiebreakDetail(tournament, { player: number, tiebreak, tiebreaks, round });
  const performance = detail('TPR');
  const counted = last.annulled ? [] : adjustments.filter((it) => it.round <= round);
  return {
    seq,
    player,
    rank: last.rank,
    points: last.points,
    ...(counted.length > 0 && { adjustments: counted }),
    performance: performance.shares.some((it) => it.counted && it.value) ? performance.value : null,
    rounds: state.rounds.slice(0, round).map((played) => {
      const { points: score, rank } = rowAfter(played.number) as Standing;
      return {
        round: played.number,
        cell: cellsOf(state, played).get(player) as Cell,
        score,
        rank,
      };
    }),
    tiebreaks: tiebreaks.map(detail).map(({ shares, ...tiebreak }) => ({
      ...tiebreak,
      shares: shares.map((it) => ({
        ...it,
        opponent: it.opponent === null ? null : id(it.opponent),
      })),
    })),
  };
}
