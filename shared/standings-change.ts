/**
 * Standings as a change to earlier ones. One result moves hundreds of rows by a place, but gives
 * new values to only a few, so only those are sent, and the others' ranks are counted again.
 */
import type { Standing, Standings } from './types.ts';

export interface StandingsChange {
  /** The `seq` of the standings that it applies to, and of those that it gives. */
  from: number;
  seq: number;
  /** The indexes of the earlier rows that go, in order. */
  left: number[];
  /** Each row that is new, with its index in the new table, in order. */
  rows: [index: number, row: Standing][];
}

/** A row that stays as it was keeps its identity. */
export function applyStandingsChange(before: Standings, change: StandingsChange): Standings {
  const rows: Standing[] = [];
  let [given, left] = [0, 0];
  for (let index = 0; index <= before.rows.length; index++) {
    while (change.rows[given]?.[0] === rows.length) rows.push(change.rows[given++][1]);
    if (index === change.left[left]) left++;
    else if (index < before.rows.length) {
      const row = before.rows[index];
      const isShared = rows.length > 0 && sharesRank(before.rows, index);
      const rank = isShared ? rows[rows.length - 1].rank : rows.length + 1;
      // A spread of a row that came from a spread is several times slower.
      rows.push(rank === row.rank ? row : Object.assign({}, row, { rank }));
    }
  }
  return { ...before, seq: change.seq, rows };
}

/** Null where no change leads there, as when a player has gone or the tie-breaks are others. */
export function standingsChangeBetween(
  before: Standings,
  after: Standings,
): StandingsChange | null {
  if (before.round !== after.round || `${before.tiebreaks}` !== `${after.tiebreaks}`) return null;
  const indexes = new Map(before.rows.map(({ player }, index) => [player, index]));
  const isNew = (row: Standing, index: number): boolean => {
    const earlier = indexes.get(row.player);
    if (earlier === undefined || !hasSameValues(before.rows[earlier], row)) return true;
    return sharesRank(before.rows, earlier) !== sharesRank(after.rows, index);
  };
  const rows = [...after.rows.entries()].filter(([index, row]) => isNew(row, index));
  const left = rows.flatMap(([, { player }]) => indexes.get(player) ?? []).sort((a, b) => a - b);
  const change = { from: before.seq, seq: after.seq, left, rows };
  const applied = applyStandingsChange(before, change).rows;
  const isInPlace = ({ player, rank }: Standing, index: number): boolean =>
    player === applied[index].player && rank === applied[index].rank;
  return applied.length === after.rows.length && after.rows.every(isInPlace) ? change : null;
}

function sharesRank(rows: Standing[], index: number): boolean {
  return index > 0 && rows[index].rank === rows[index - 1].rank;
}

function hasSameValues(a: Standing, b: Standing): boolean {
  return (
    a.points === b.points &&
    a.adjustment === b.adjustment &&
    a.annulled === b.annulled &&
    a.tiebreaks.every((value, index) => value === b.tiebreaks[index])
  );
}
