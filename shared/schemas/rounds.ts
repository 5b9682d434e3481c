import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { playerId, result, roundNumber, text, time } from './basics.ts';

const override = text.optional().describe('The reason to go against the rules; the log keeps it');

export const Pairs = z.strictObject({
  boards: z.array(z.object({ white: playerId, black: playerId })).max(LIMITS.players),
  bye: playerId.nullable(),
});

const grade = z.enum(['harmless', 'departs', 'breaks']);

export const Finding = z.object({
  grade: grade.describe('It `departs` from the system, or `breaks` an absolute criterion'),
  article: z.string().nullable(),
  text: z.string(),
  players: z.array(playerId),
});

export const Draft = Pairs.extend({
  round: z.int(),
  unpaired: z.array(playerId).describe('Players due to play who have no board and no bye'),
  grade: grade.nullable().describe("The worst finding; null for the system's own pairing"),
  findings: z.array(Finding),
  stale: z.boolean().describe('Entries, results or settings have changed since it was saved'),
});

export const Publication = z.strictObject({ override });
export const Amendment = Pairs.extend({ override });
export const Colours = z.strictObject({ white: playerId });

export const ResultEntry = z.strictObject({
  result: result.nullable().describe('Null clears it'),
  expected: result
    .nullable()
    .optional()
    .describe('What you saw on the board. If it holds something else, the answer is 409'),
  pair: z
    .object({ white: playerId, black: playerId })
    .optional()
    .describe('Whom you saw on the board. If it holds another pair, the answer is 409'),
});

const claim = z
  .enum(['win', 'draw', 'loss', 'no-show', 'dispute'])
  .describe("`no-show`: the opponent did not come. `dispute` objects to the opponent's report");

export const NewReport = z.strictObject({ claim });

export const Report = z.object({
  round: z.int(),
  board: z.int(),
  state: z.enum(['pending', 'conflict', 'recorded']),
  white: claim.nullable(),
  black: claim.nullable(),
  result: result.nullable().describe('What is recorded, or will be unless someone objects'),
  confirmsAt: time.nullable(),
  closesAt: time
    .optional()
    .describe("When a conflict that arose after the round's deadline is decided"),
});

export const ForbiddenGroup = z.strictObject({
  players: z.array(playerId).min(2).max(LIMITS.players),
  firstRound: roundNumber.optional().describe('Left out: the next round'),
  lastRound: roundNumber.optional(),
});

export const Forbidden = z.strictObject({
  groups: z.array(ForbiddenGroup).max(LIMITS.forbiddenGroups),
});
