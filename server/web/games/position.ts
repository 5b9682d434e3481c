/** What a board needs to know of a position. It knows no rules. */
import type { Colour } from '../../../shared/index.ts';

/** A position, and the move that led to it. */
export interface Position {
  fen: string;
  /** Its two squares, such as `e2e4`. */
  lastMove: string | null;
  /** The same move in SAN. */
  san: string | null;
}

export const FILES = 'abcdefgh';

export const START: Position = {
  fen: 'rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1',
  lastMove: null,
  san: null,
};

/** FEN's letters by their squares: `K` on `e1`. White's are capitals. */
export function piecesOf(fen: string): Map<string, string> {
  const squares = fen
    .split(' ')[0]
    .replaceAll('/', '')
    .replace(/\d/g, (empty) => '.'.repeat(Number(empty)));
  return new Map(
    [...squares].flatMap((piece, index) =>
      piece === '.' ? [] : [[`${FILES[index % 8]}${8 - Math.floor(index / 8)}`, piece] as const],
    ),
  );
}

export function colourToMove(fen: string): Colour {
  return fen.split(' ')[1] === 'b' ? 'black' : 'white';
}

/** @example numberedMove(4, 'Nc6') // '2… Nc6' */
export function numberedMove(ply: number, san: string): string {
  return `${Math.ceil(ply / 2)}${ply % 2 === 1 ? '.' : '…'} ${san}`;
}
