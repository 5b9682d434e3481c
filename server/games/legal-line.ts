import { setImmediate } from 'node:timers/promises';
import { Chess, type Move } from 'chess.js';
import type { Line } from '../files/pgn/movetext.ts';
import { type LegalLine, NO_MOVES } from './stages.ts';

/** A move takes chess.js some 0.4 ms. */
const MOVES_PER_TURN = 8;

/** The line up to its first illegal move. If it goes on from `known`, only the rest is checked. */
export async function legalLine(given: Line, known: LegalLine): Promise<LegalLine> {
  const goesOn = known.moves.every((move, ply) => isSameMove(move, given.moves[ply] ?? ''));
  const start = goesOn ? known : NO_MOVES;
  const moves = [...start.moves];
  let { fen, lastMove } = start;
  let chess: Chess | undefined;
  for (const [index, text] of given.moves.slice(moves.length).entries()) {
    if (index % MOVES_PER_TURN === 0) await setImmediate();
    chess ??= new Chess(fen);
    const move = play(chess, text);
    if (!move) break;
    moves.push(move.san);
    fen = move.after;
    lastMove = move.from + move.to;
  }
  return { moves, clocks: moves.map((_, ply) => given.clocks[ply] ?? null), fen, lastMove };
}

function isSameMove(san: string, text: string): boolean {
  return san === text || san.replace(/[+#]/, '') === text.replace(/[+#]/, '');
}

function play(chess: Chess, text: string): Move | null {
  try {
    const move = chess.move(text);
    // chess.js lets a player pass.
    return move.from === move.to ? null : move;
  } catch {
    return null;
  }
}
