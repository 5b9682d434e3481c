import { setImmediate } from 'node:timers/promises';
import { Chess } from 'chess.js';
import type { Result } from '../../shared/index.ts';
import { leadOf, worthOf } from './judgement.ts';
import { OPENINGS } from './openings.ts';
import { pick, type Random } from './random.ts';

export interface PlayedGame {
  moves: string[];
  /** It follows from the last position. */
  result: Result;
}

/** In pawns: a player who is this far behind resigns. */
const DECISIVE_LEAD = 3;
/** The share of a game after which the weaker player loses the thread. */
const CRISIS = 0.7;
/** How much longer than planned a game may take to be decided. */
const OVERTIME = 1.3;

/** A legal game of about `plies` half-moves, which mostly ends in the result that is `likely`. */
export async function playGame(likely: Result, plies: number, random: Random): Promise<PlayedGame> {
  const chess = new Chess();
  const opening = pick(OPENINGS, random('opening'));
  const weaker = likely === '1-0' ? 'b' : likely === '0-1' ? 'w' : null;
  const moves: string[] = [];
  for (let ply = 0; ply < plies * OVERTIME && !chess.isGameOver(); ply++) {
    const isLate = ply >= plies * CRISIS;
    const lead = isLate ? Math.abs(leadOf(chess)) : 0;
    if (ply >= plies && (weaker ? lead >= DECISIVE_LEAD : lead < DECISIVE_LEAD)) break;
    const isShaken = isLate && chess.turn() === weaker && lead < DECISIVE_LEAD;
    const noise = (move: string): number => (isShaken ? 8 : 0.3) * random(ply, move);
    moves.push(chess.move(opening[ply] ?? choose(chess, noise), { strict: true }).san);
    // The demo shares a process with the server.
    await setImmediate();
  }
  return { moves, result: resultIn(chess) };
}

function choose(chess: Chess, noise: (move: string) => number): string {
  const rated = chess.moves().map((move) => ({ move, worth: worthOf(chess, move) + noise(move) }));
  return rated.reduce((best, it) => (it.worth > best.worth ? it : best)).move;
}

function resultIn(chess: Chess): Result {
  if (chess.isCheckmate()) return chess.turn() === 'w' ? '0-1' : '1-0';
  const lead = chess.isDraw() ? 0 : leadOf(chess);
  if (Math.abs(lead) < DECISIVE_LEAD) return '1/2-1/2';
  return lead > 0 ? '1-0' : '0-1';
}
