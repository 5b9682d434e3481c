import { z } from 'zod';
import { TITLES } from '../../engine/vocabulary.ts';
import { LIMITS } from '../limits.ts';
import { name, playerId, requestedBye } from './basics.ts';

export const Entry = z.strictObject({
  name,
  rating: z.int().min(0).max(9999).nullable(),
  title: z.enum(TITLES).nullable(),
  federation: z
    .string()
    .regex(/^[A-Za-z]{3}$/, 'it takes three letters, such as NOR')
    .toUpperCase()
    .nullable(),
  club: name.nullable(),
  fideId: z
    .string()
    .regex(/^\d{1,11}$/, 'it takes up to 11 digits')
    .nullable(),
  birthYear: z.int().min(1800).max(2099).nullable(),
  sex: z.enum(['m', 'w']).nullable(),
});

export const PlayerChange = Entry.partial();
export const NewPlayer = PlayerChange.required({ name: true });
export const PlayerAdded = z.object({ id: playerId });
export const PlayerToken = z.object({ id: playerId, token: z.string() });

export const CheckIn = z.strictObject({ present: z.boolean() });
export const CheckInMany = CheckIn.extend({
  players: z.array(playerId).max(LIMITS.players).optional().describe('Left out: everyone'),
});

export const WithdrawalQuery = z.object({
  forfeit: z
    .enum(['true', 'false'])
    .optional()
    .describe('Whether an open game that nobody has reported is forfeited at once'),
});

export const ByeRequest = z.strictObject({
  kind: requestedBye,
  override: z.boolean().optional().describe("An arbiter's leave to pass the tournament's limit"),
});

const field = z.enum([...Entry.keyof().options, 'firstName', 'lastName']);

export const EntryListQuery = z.object({
  columns: z
    .string()
    .max(1000)
    .transform((list) => list.split(',').map((item) => item || null))
    .pipe(z.array(field.nullable()))
    .optional()
    .describe('The field of each column, such as `name,,rating`. Left out, they are guessed'),
});

export const RowProblem = z.object({ row: z.int().nullable(), message: z.string() });

export const EntryPreview = z.object({
  columns: z.array(
    z.object({
      heading: z.string().nullable(),
      field: field.nullable(),
      sample: z.array(z.string()),
    }),
  ),
  entries: z.array(Entry.extend({ row: z.int(), alreadyEntered: z.boolean() })),
  problems: z.array(RowProblem),
});

export const EntriesAdded = z.object({ added: z.array(playerId), alreadyEntered: z.int() });
