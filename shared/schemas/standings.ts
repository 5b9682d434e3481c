/** What the server works out from the games. */
import { z } from 'zod';
import { RULES } from '../../engine/vocabulary.ts';
import { byeKind, colour, playerId } from './basics.ts';
import { Adjustment } from './snapshot.ts';

export const Standing = z.object({
  player: playerId,
  rank: z.int().describe('A tie that stands shares its rank'),
  points: z.number(),
  tiebreaks: z.array(z.number()),
  adjustment: z.number().optional().describe('The penalty and bonus points that `points` includes'),
  annulled: z
    .literal(true)
    .optional()
    .describe("Left a round robin before half of their games, which count for nobody's points"),
});

export const Standings = z.object({
  seq: z.int(),
  round: z.int(),
  tiebreaks: z.array(z.string()),
  rows: z.array(Standing),
});

/** One player's round. */
export const Cell = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('board'),
    board: z.int(),
    opponent: playerId,
    colour,
    result: z.enum(['win', 'draw', 'loss', 'forfeit-win', 'forfeit-loss', 'pending']),
    points: z.number(),
  }),
  z.object({ kind: z.literal('bye'), bye: byeKind, points: z.number() }),
]);

export const Crosstable = Standings.extend({
  rows: z.array(Standing.extend({ cells: z.array(Cell) })),
});

export const Tiebreak = z.object({
  code: z.string(),
  name: z.string(),
  value: z.number(),
  method: z.string(),
  shares: z.array(
    z.object({
      round: z.int(),
      opponent: playerId.nullable(),
      value: z.number().nullable(),
      counted: z.boolean(),
      note: z.string().nullable(),
    }),
  ),
});

export const PlayerCard = z.object({
  seq: z.int(),
  player: playerId,
  rank: z.int().nullable().describe('Null for a player who has not checked in'),
  points: z.number(),
  adjustments: z.array(Adjustment).optional().describe('Those that `points` includes'),
  performance: z.number().nullable(),
  rounds: z.array(z.object({ round: z.int(), cell: Cell, score: z.number(), rank: z.int() })),
  tiebreaks: z.array(Tiebreak),
});

export const Explanation = z.object({
  round: z.int(),
  rules: z.enum(RULES),
  players: z.array(
    z.object({
      player: playerId,
      reasons: z.array(
        z.object({ kind: z.string(), article: z.string().nullable(), text: z.string() }),
      ),
    }),
  ),
});
