import { atOnce, type Steps } from '../../../engine/steps.ts';
import type { TiebreakCode } from '../../../engine/vocabulary.ts';
import type { Crosstable, PlayerCard, Standings } from '../../../shared/types.ts';
import type { PlayerId } from '../log/values.ts';
import { playerOf, type State } from '../state.ts';
import { cellsAfter } from './cells.ts';
import { placesAfter, rankingAfter, rowsAfter } from './rankings.ts';

/** Its `rows` keep their identity for as long as nothing can have changed them. */
export function standingsOf(state: State, round?: number): Standings {
  return atOnce(standingsInSteps(state, round));
}

export function* standingsInSteps(state: State, round = state.rounds.length): Steps<Standings> {
  const rows = yield* rowsAfter(state, round);
  return { seq: state.seq, round, tiebreaks: state.settings.tiebreaks, rows };
}

export function crosstableOf(state: State, round?: number): Crosstable {
  const table = standingsOf(state, round);
  const cellsOf = atOnce(cellsAfter(state, table.round));
  return { ...table, rows: table.rows.map((row) => ({ ...row, cells: cellsOf(row.player) })) };
}

export function playerCardOf(state: State, player: PlayerId, round?: number): PlayerCard {
  return atOnce(playerCardInSteps(state, player, round));
}

export function* playerCardInSteps(
  state: State,
  player: PlayerId,
  round = state.rounds.length,
): Steps<PlayerCard> {
  const { seq, settings } = state;
  const { number, status, adjustments = [] } = playerOf(state, player);
  const ranking = yield* rankingAfter(state, round);
  if (status === 'expected') {
    return { seq, player, rank: null, points: 0, performance: null, rounds: [], tiebreaks: [] };
  }
  const rounds: PlayerCard['rounds'] = [];
  for (const cell of (yield* cellsAfter(state, round))(player)) {
    const { ranks, points } = yield* placesAfter(state, rounds.length + 1);
    rounds.push({ round: rounds.length + 1, cell, score: points[number], rank: ranks[number] });
  }
  const { ranks, points } = yield* placesAfter(state, round);
  const detail = (code: TiebreakCode): PlayerCard['tiebreaks'][number] => {
    const { shares, ...tiebreak } = ranking.detail(number, code);
    const byId = shares.map((it) => ({
      ...it,
      opponent: it.opponent === null ? null : ranking.ids[it.opponent],
    }));
    return { ...tiebreak, shares: byId };
  };
  const performance = detail('TPR');
  const counted = ranking.annulled.has(number) ? [] : adjustments.filter((it) => it.round <= round);
  return {
    seq,
    player,
    rank: ranks[number],
    points: points[number],
    ...(counted.length > 0 && { adjustments: counted }),
    performance: performance.shares.some((it) => it.counted && it.value) ? performance.value : null,
    rounds,
    tiebreaks: settings.tiebreaks.map(detail),
  };
}
