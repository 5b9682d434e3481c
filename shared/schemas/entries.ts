import { z } from 'zod';
import { TITLES } from '../../engine/vocabulary.ts';
import { ENCODING_IDS } from '../encodings.ts';
import { LIMITS } from '../limits.ts';
import { lichessName, name, playerId, requestedBye } from './basics.ts';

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

export const PlayerChange = Entry.extend({
  lichess: lichessName
    .nullable()
    .describe("The player's account. It is private, and can be erased"),
}).partial();
export const NewPlayer = PlayerChange.required({ name: true });
export const NewPlayerQuery = z.object({
  namesake: z
    .enum(['true', 'false'])
    .optional()
    .describe('Whether this is another person than an entered player with the same details'),
});
export const PlayerAdded = z.object({ id: playerId });
export const PlayersChange = z.strictObject({
  edit: z
    .array(PlayerChange.extend({ id: playerId }))
    .max(LIMITS.players)
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'it repeats a player')
    .default([]),
  remove: z.array(playerId).max(LIMITS.players).default([]),
});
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
  override: z
    .boolean()
    .optional()
    .describe("An arbiter's leave to pass the tournament's limit, or to change a paired round"),
});

const field = z.enum([...Entry.keyof().options, 'firstName', 'lastName', 'lichess']);

const numbers = z
  .string()
  .regex(/^([1-9]\d{0,6}(,[1-9]\d{0,6})*)?$/, 'it takes numbers from 1, such as 4,3')
  .transform((list) => list.split(',').filter(Boolean).map(Number));

export const EntryListQuery = z.object({
  columns: z
    .string()
    .max(1000)
    .transform((list) => list.split(',').map((item) => item || null))
    .pipe(z.array(field.nullable()))
    .optional()
    .describe('The field of each column, such as `name,,rating`. Left out, they are guessed'),
  ratings: numbers.optional().describe('The columns of ratings, from 1, in order of preference'),
  encoding: z.enum(ENCODING_IDS).optional().describe('Left out, it is detected'),
  sheet: z.string().max(100).optional().describe("A workbook's sheet, by name"),
  namesakes: numbers.optional().describe('Rows that are not the entered player of the same name'),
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
  ratings: z.array(z.int()).describe('The columns of ratings, from 1, in order of preference'),
  encoding: z.enum(ENCODING_IDS).nullable().describe('Null for Unicode, or a workbook'),
  sheets: z.array(z.string()),
  sheet: z.string().nullable(),
  entries: z.array(
    Entry.extend({
      lichess: z.string().nullable().optional().describe('Where the list has such a column'),
      row: z.int(),
      alreadyEntered: z.boolean(),
      player: playerId.nullable().describe('The entered player whom the row is about'),
      before: PlayerChange.describe("That player's details that the row will change"),
    }),
  ),
  unlisted: z.array(playerId).describe('Entered players whom the list does not hold. They stay'),
  problems: z.array(RowProblem).describe('A list that has any is refused'),
  warnings: z.array(RowProblem),
});

export const EntriesAdded = z.object({
  added: z.array(playerId),
  alreadyEntered: z.int(),
  changed: z.array(PlayerChange.extend({ id: playerId })).describe('Their details as they were'),
  warnings: z.array(RowProblem),
});
