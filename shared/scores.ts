import type { Colour, PointSystem } from '../engine/vocabulary.ts';
import { type Result, sideResult } from './results.ts';
import type { Board, PlayerId, Round, Snapshot } from './types.ts';

/** What a board's result is worth to one side. A game without a result is worth nothing yet. */
export function pointsOf(result: Result | null, colour: Colour, points: PointSystem): number {
  const side = sideResult(result, colour);
  if (side === 'pending') return 0;
  if (side === 'forfeit-win') return points.forfeitWin;
  return side === 'forfeit-loss' ? points.forfeitLoss : points[colour][side];
}

/**
 * Every player's score after a round; by default, with every result so far.
 * @example scores(snapshot, 3).get(board.white) // what White brought to round 4
 */
export function scores(snapshot: Snapshot, afterRound = Infinity): Map<PlayerId, number> {
  const { players, pointSystem, rounds } = snapshot;
  const totals = new Map(players.map(({ id }) => [id, 0]));
  const add = (player: PlayerId, points: number): void => {
    totals.set(player, Math.round(((totals.get(player) ?? 0) + points) * 100) / 100);
  };
  for (const { boards, byes } of rounds.slice(0, afterRound)) {
    for (const { white, black, result } of boards) {
      add(white, pointsOf(result, 'white', pointSystem));
      add(black, pointsOf(result, 'black', pointSystem));
    }
    for (const { player, kind } of byes) add(player, pointSystem.byes[kind]);
  }
  return totals;
}

export interface Seat {
  board: Board;
  colour: Colour;
  opponent: PlayerId;
}

/** Where a player sits in a round; null if they have no game in it. */
export function seatOf(round: Round, player: PlayerId): Seat | null {
  const board = round.boards.find(({ white, black }) => white === player || black === player);
  if (!board) return null;
  return board.white === player
    ? { board, colour: 'white', opponent: board.black }
    : { board, colour: 'black', opponent: board.white };
}

/** The boards that have no result. An adjourned game is not among them: it holds no round up. */
export function openBoards(round: Round | undefined): Board[] {
  return round?.boards.filter(({ result }) => result === null) ?? [];
}
