import { z } from 'zod';
import { RULES } from '../../engine/vocabulary.ts';
import { ENCODING_IDS } from '../encodings.ts';
import { LIMITS } from '../limits.ts';
import { playerId, result, text, time } from './basics.ts';
import { Binding } from './discord.ts';
import { RowProblem } from './entries.ts';
import { SettingsChange } from './settings.ts';

const round = z.coerce.number().int().max(LIMITS.rounds);

export const NewTournament = SettingsChange.required({ name: true, rounds: true }).extend({
  startsAt: time.nullable().optional(),
  binding: Binding.optional().describe("For the bot's token only"),
});

export const Created = z.object({
  id: z.string(),
  arbiterToken: z.string(),
  warnings: z.array(z.string()).optional(),
});

export const ImportQuery = z.object({
  rules: z.enum(['', ...RULES]).optional(),
  rounds: round.min(1).optional().describe('The number planned, where the file does not say'),
  encoding: z.enum(ENCODING_IDS).optional().describe('Left out, it is told from the names'),
});

export const ListQuery = z.object({
  shelf: z
    .enum(['live', 'finished', 'unlisted'])
    .default('live')
    .describe('`unlisted`: admin only'),
  limit: z.coerce.number().int().min(1).max(100).default(50),
  after: z.string().max(200).optional().describe('The `next` of the page before'),
});

export const RoundQuery = z.object({
  round: round.min(0).optional().describe('After this round; by default the last'),
});

export const ExplanationQuery = z.object({
  player: playerId.optional(),
  board: z.coerce.number().int().min(1).optional().describe('Both of its players'),
});

const table = z.enum(['standings', 'crosstable', 'pairings', 'players']);

export const WorkbookQuery = RoundQuery.extend({
  table: table.optional().describe('Left out: all of them, each on a sheet'),
});

export const CsvQuery = RoundQuery.extend({
  table: table.default('standings'),
  delimiter: z.enum([',', ';']).default(','),
});

export const TrfQuery = z.object({
  format: z.enum(['trf26', 'trf06']).default('trf26').describe('`trf06`: for programs before 2016'),
});

export const HistoryQuery = z.object({
  before: z.coerce.number().int().min(1).optional().describe('The `next` of the page before'),
  limit: z.coerce.number().int().min(1).max(500).default(100),
});

export const Schedule = z
  .strictObject({
    startsAt: time.nullable(),
    deadline: time.nullable().describe('Of the round in play'),
    paused: z.boolean(),
  })
  .partial();

export const Announcement = z.strictObject({ text: text.nullable() });
export const TokenRequest = z.strictObject({
  replace: z.boolean().describe('Whether every earlier arbiter token stops working'),
});
export const ArbiterToken = z.object({ arbiterToken: z.string() });
export const Done = z.object({ seq: z.int().describe('The update that includes the change') });

export const Problem = z.object({
  status: z.int(),
  title: z.string(),
  detail: z.string().describe('What happened and what to do next, fit to show'),
  code: z.string(),
  players: z.array(playerId).optional(),
  boards: z.array(z.int()).optional(),
  rows: z.array(RowProblem).optional(),
  result: result.nullable().optional().describe('For `overwrite`: what the board holds'),
  by: z.string().optional().describe('For `overwrite`: who entered it'),
});
