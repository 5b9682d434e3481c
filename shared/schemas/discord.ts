/** The bot's side. Discord's ids are kept beside the log, where they can be erased. */
import { z } from 'zod';
import { DELIVERY_FAILURES, type DeliveryFailure } from '../delivery-failures.ts';
import { Account } from './accounts.ts';
import { discordId, line, playerId, text } from './basics.ts';
import { Report } from './rounds.ts';

export const Binding = z.strictObject({
  guild: discordId,
  channel: discordId,
  parentChannel: discordId.optional(),
  organiser: discordId.nullable().describe('Null once that member has asked to be forgotten'),
  role: discordId.optional(),
});

export const BindingChange = z.strictObject({ role: discordId.nullable() });

export const Guild = z.strictObject({
  timeZone: line(60).nullable().describe('The one last given with a start time'),
});

const profile = z.strictObject({
  rating: z.int().min(0).max(9999).nullable(),
  username: line(60).nullable(),
  notify: z.boolean(),
  noAccount: z.boolean().optional().describe('They were asked for a Lichess name, and gave none'),
  dmChannel: discordId.nullable(),
});

export const ProfileChange = profile.partial();
export const Member = profile.extend({
  proven: z.string().optional().describe('The Lichess account that they have proven'),
  entries: z.array(z.object({ tournament: z.string(), player: playerId })).describe('Newest first'),
});

export const Joined = z.object({
  id: playerId,
  outcome: z.enum(['joined', 'already', 'returned']),
});

export const Missed = z.object({
  player: playerId.nullable().describe('Null for a post in the channel'),
  round: z.int().nullable(),
  reason: z.string(),
});

export const Channel = z.object({
  tournament: z.string().nullable().describe('The one last made, or reopened, in the channel'),
});

export const DiscordView = z.object({
  binding: Binding,
  card: discordId.nullable(),
  members: z.array(
    profile.omit({ rating: true, noAccount: true }).extend({ player: playerId, user: discordId }),
  ),
  reports: z.array(Report),
  missed: z.array(Missed),
  accounts: z.array(Account).optional().describe('Left out where no player has one'),
});

const lane = z.enum(['channel', 'direct']);

export const Notice = z.object({
  id: z.string(),
  tournament: z.string(),
  seq: z.int().describe('The update that made it owed'),
  lane,
  kind: z.enum([
    'card',
    'round',
    'round-withdrawn',
    'result',
    'conflict',
    'reminder',
    'overdue',
    'standings',
    'finished',
    'cancelled',
    'stalled',
    'missed',
    'announcement',
    'pairing',
    'claim',
    'report-withdrawn',
    'opponent-left',
    'starting-soon',
    'format',
    'paused',
    'resumed',
    'rescheduled',
    'time-returned',
    'replay',
    'doubtful',
    'site-down',
    'site-back',
  ]),
  round: z.int().optional(),
  board: z.int().optional(),
  player: playerId.optional().describe('To whom a direct notice is owed, or who was `missed`'),
  changed: z.literal(true).optional(),
  players: z.array(playerId).optional().describe('Those whom a changed round concerns'),
  attempt: z.int().describe('1 for its first lease'),
  progress: z.int(),
});

export const LeaseRequest = z.strictObject({
  lane,
  limit: z.int().min(1).max(500),
  seconds: z.number().positive().max(600),
  waitSeconds: z.number().min(0).max(25).default(0),
});

export const Leased = z.object({ notices: z.array(Notice) });

export const Settlement = z.strictObject({
  id: z.string().max(200),
  attempt: z.int().optional().describe('With it, a lease that has passed to another bot is kept'),
  outcome: z.enum(['sent', 'dropped', 'undeliverable', 'retry', 'working']),
  cause: z
    .enum(Object.keys(DELIVERY_FAILURES) as DeliveryFailure[])
    .optional()
    .describe('For `undeliverable`'),
  reason: text.optional().describe('For `undeliverable`, in your own words, where no `cause` fits'),
  afterSeconds: z.number().min(0).max(3600).optional().describe('For `retry`'),
  progress: z.int().min(0).optional(),
  card: discordId.optional(),
  dmChannel: discordId.optional(),
});

export const Settlements = z.strictObject({ notices: z.array(Settlement).max(500) });
export const Settled = z.object({
  lost: z.array(z.string()).describe('Notices that are no longer yours to send'),
});
