import { z } from 'zod';
import { hasVisibleText, isPrintable } from '../../engine/plain-text.ts';
import { LIMITS } from '../limits.ts';
import { RESULTS } from '../results.ts';

/** One line of users' text. */
export const line = (length: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1, 'it is empty')
    .max(length, `it is longer than ${length} characters`)
    .refine(isPrintable, 'it holds a line break or a control character')
    .refine((text) => text === '' || hasVisibleText(text), 'it holds only invisible characters');

export const name = line(LIMITS.nameLength);
export const text = line(LIMITS.textLength);
export const playerId = z.string().min(1).max(16).describe('Never changes, as numbers do');
export const roundNumber = z.int().min(1).max(LIMITS.rounds);
export const time = z.int().min(0).max(8e12).describe('Milliseconds since the epoch');
export const result = z.enum(RESULTS);
export const colour = z.enum(['white', 'black']);
export const byeKind = z.enum(['pairing', 'full', 'half', 'zero']);
export const requestedBye = byeKind.exclude(['pairing']);
export const discordId = z.string().regex(/^[\w-]{1,100}$/, 'it is not a Discord id');
export const lichessName = z
  .string()
  .trim()
  .regex(/^[\w-]{2,30}$/, 'a Lichess name has 2 to 30 letters, digits, hyphens or underscores');
