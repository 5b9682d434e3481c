/** The long views as JSON, a piece at a time. The pieces give what `JSON.stringify` would. */
import { rowsPerStep, type Steps } from '../../../engine/steps.ts';
import type * as Wire from '../../../shared/types.ts';
import type { State } from '../state.ts';
import { cellsAfter } from './cells.ts';
import { memoised } from './memoised.ts';
import { roundView, snapshotOf } from './snapshot.ts';
import { playerCardInSteps, standingsInSteps } from './standings.ts';

export type Pieces = Steps<Uint8Array[]>;

const COMMA = Buffer.from(',');
/** About how many values a player, or a row of the standings, holds. */
const ROW_VALUES = 8;

export function* standingsJson(state: State, round?: number): Pieces {
  const { rows, ...head } = yield* standingsInSteps(state, round);
  return withLists(head, { rows: yield* itemsOf(rows, ROW_VALUES) });
}

export function* crosstableJson(state: State, round?: number): Pieces {
  const { rows, ...head } = yield* standingsInSteps(state, round);
  const cellsOf = yield* cellsAfter(state, head.round);
  const withCells = (row: Wire.Standing): object => ({ ...row, cells: cellsOf(row.player) });
  return withLists(head, { rows: yield* itemsOf(rows, ROW_VALUES + 2 * head.round, withCells) });
}

export function* cardJson(state: State, player: Wire.PlayerId, round?: number): Pieces {
  return [Buffer.from(JSON.stringify(yield* playerCardInSteps(state, player, round)))];
}

/** A result changes one round, so the others are not written again. */
const roundJson = memoised((round: Wire.Round) => Buffer.from(JSON.stringify(round)));

export function* snapshotJson(state: State): Pieces {
  const rounds: Uint8Array[] = [];
  for (const round of state.rounds) {
    rounds.push(roundJson(roundView(round)));
    yield;
  }
  const { players, rounds: _, ...head } = snapshotOf(state);
  return withLists(head, { players: yield* itemsOf(players, ROW_VALUES), rounds });
}

/** Each piece holds some of the items, without brackets. */
function* itemsOf<Item>(items: Item[], values: number, shape?: (item: Item) => object): Pieces {
  const pieces: Uint8Array[] = [];
  const size = rowsPerStep(values);
  for (let start = 0; start < items.length; start += size) {
    const some = items.slice(start, start + size);
    pieces.push(Buffer.from(JSON.stringify(shape ? some.map(shape) : some)).subarray(1, -1));
    yield;
  }
  return pieces;
}

/** An object that has the fields of `head`, and then these lists. */
function withLists(head: object, lists: Record<string, Uint8Array[]>): Uint8Array[] {
  return [
    Buffer.from(JSON.stringify(head).slice(0, -1)),
    ...Object.entries(lists).flatMap(([name, pieces]) => [
      Buffer.from(`,"${name}":[`),
      ...pieces.flatMap((piece, at) => (at === 0 ? [piece] : [COMMA, piece])),
      Buffer.from(']'),
    ]),
    Buffer.from('}'),
  ];
}
