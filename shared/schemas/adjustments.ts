import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { text } from './basics.ts';

export const AdjustmentChange = z.strictObject({
  round: z.int().min(0).max(LIMITS.rounds).describe('With 0, the points count from the start'),
  points: z
    .number()
    .min(-LIMITS.adjustment)
    .max(LIMITS.adjustment)
    .multipleOf(0.01)
    .describe("Negative for a penalty. They replace the round's earlier ones, so 0 removes those"),
  reason: text.optional().describe('For the history'),
});
