/**
 * A game as it has come in, stage by stage, so that it can be shown as it was some time ago without
 * a move being played again.
 */
import { DEFAULT_POSITION } from 'chess.js';
import type { Line } from '../files/pgn/movetext.ts';

export interface Position {
  readonly fen: string;
  /** Its two squares. */
  readonly lastMove: string | null;
}

export interface LegalLine extends Line, Position {}

/** Its `moves` and `clocks` follow the first `from` half-moves of the stage before. */
export interface Stage extends LegalLine {
  readonly from: number;
  /** When the server received it. */
  readonly at: number;
}

export const NO_MOVES: LegalLine = { moves: [], clocks: [], fen: DEFAULT_POSITION, lastMove: null };

/** Beyond this, the newest stage takes in the one before it, which is then shown a little later. */
const MAX_STAGES = 400;

/** The game after the last of the stages. */
export function lineOf(stages: readonly Stage[]): LegalLine {
  const line: Line = { moves: [], clocks: [] };
  for (const { from, moves, clocks } of stages) {
    line.moves.splice(from, Infinity, ...moves);
    line.clocks.splice(from, Infinity, ...clocks);
  }
  const { fen, lastMove } = stages.at(-1) ?? NO_MOVES;
  return { ...line, fen, lastMove };
}

/** How many stages, from the first, had been received by that time. */
export function countUpTo(stages: readonly Stage[], time: number): number {
  return stages.findLastIndex(({ at }) => at <= time) + 1;
}

/** The stages with a new last one. Those received by `shownUpTo` are merged into one. */
export function withLine(
  stages: readonly Stage[],
  line: LegalLine,
  now: number,
  shownUpTo: number,
): Stage[] {
  const earlier = stages.slice(0, MAX_STAGES - 1);
  const from = sharedPlies(lineOf(earlier), line);
  const [moves, clocks] = [line.moves.slice(from), line.clocks.slice(from)];
  // Another node's clock may be ahead of ours.
  const at = Math.max(now, stages.at(-1)?.at ?? 0);
  const all = [...earlier, { ...line, moves, clocks, from, at }];
  const shown = all.slice(0, countUpTo(all, shownUpTo));
  if (shown.length < 2) return all;
  return [
    { ...lineOf(shown), from: 0, at: shown[shown.length - 1].at },
    ...all.slice(shown.length),
  ];
}

/** For how many half-moves two lines agree, in moves and clocks. */
export function sharedPlies(one: Line, other: Line): number {
  const first = one.moves.findIndex(
    (move, ply) => move !== other.moves[ply] || one.clocks[ply] !== other.clocks[ply],
  );
  return first < 0 ? one.moves.length : first;
}

export function isSameLine(one: Line, other: Line): boolean {
  return one.moves.length === other.moves.length && sharedPlies(one, other) === one.moves.length;
}
