import { Chess } from 'chess.js';
import type { Game } from '../../../shared/index.ts';
import { type Position, START } from './position.ts';

export function latestPosition(game: Game | undefined): Position {
  return game ? { fen: game.fen, lastMove: game.lastMove, san: game.moves.at(-1) ?? null } : START;
}

/** How many half-moves two versions of a game begin with in common. */
export function commonPlies(first: (string | null)[], second: string[]): number {
  const parting = first.findIndex((san, index) => san !== second[index]);
  return parting < 0 ? first.length : parting;
}

/** The position after each move. Those of an `earlier` answer that still stand are kept. */
export function replay(moves: string[], earlier: Position[] = []): Position[] {
  const played = earlier.map(({ san }) => san);
  const positions = earlier.slice(0, commonPlies(played, moves));
  const chess = new Chess((positions.at(-1) ?? START).fen);
  for (const san of moves.slice(positions.length)) {
    const { from, to, after } = chess.move(san);
    positions.push({ fen: after, lastMove: from + to, san });
  }
  return positions;
}
