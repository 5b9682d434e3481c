/** The moves of games. They are no part of a snapshot. */
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { playerId, result, time } from './basics.ts';

export const Game = z.object({
  board: z.int(),
  url: z.string().nullable().describe('The game on Lichess; null over the board'),
  moves: z.array(z.string()).describe('In SAN. All are legal'),
  clocks: z.array(z.number().nullable()).describe("For each move, its player's seconds left"),
  fen: z.string().describe('The position after the last of `moves`'),
  lastMove: z.string().nullable().describe('Its two squares, such as `e2e4`'),
  movedAt: time.nullable().describe('When the last move was first shown'),
});

export const Games = z.object({
  games: z.array(Game).describe('Of the boards that have moves or a link, in order'),
});

const count = z.coerce.number().int().min(1);

export const PgnQuery = z.object({
  round: count.max(LIMITS.rounds).optional(),
  board: count.optional(),
  player: playerId.optional(),
});

export const Feed = z.object({
  receivedAt: time.nullable().describe('When the round last had a feed'),
  games: z.array(
    z.object({
      board: z.int(),
      plies: z.int().describe('The half-moves that were read, the delayed ones included'),
      result: result.nullable().describe("The feed's. It is only offered, never entered"),
      problem: z.string().nullable().describe('Why the moves stop short, or what to check'),
    }),
  ),
  unmatched: z.array(
    z.object({
      white: z.string(),
      black: z.string(),
      board: z.int().nullable().describe('As the feed numbers it'),
      reason: z.string(),
    }),
  ),
});
