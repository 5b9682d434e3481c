/** What only the holder of a token may see. */
import { z } from 'zod';
import { Account } from './accounts.ts';
import { playerId, requestedBye, time } from './basics.ts';
import { Missed } from './discord.ts';
import { Entry } from './entries.ts';
import { Draft, ForbiddenGroup, Report } from './rounds.ts';

const byes = z
  .array(z.object({ round: z.int(), kind: requestedBye }))
  .describe('In rounds still to be paired. A pairing bye that a file enters ahead reads `full`');

export const Desk = z.object({
  seq: z.int(),
  entries: z.record(
    playerId,
    Entry.pick({ fideId: true, birthYear: true, sex: true }).extend({ byes }),
  ),
  forbidden: z.array(ForbiddenGroup),
  draft: Draft.nullable(),
  reports: z.array(Report),
  enteredBy: z.record(z.string(), z.string()).describe('By board, for the last round'),
  missed: z.array(Missed),
  warnings: z.array(z.string()),
  accounts: z.array(Account).optional().describe('Left out where no player has one'),
});

export const History = z.object({
  entries: z.array(z.object({ seq: z.int(), at: time, who: z.string(), text: z.string() })),
  next: z.int().nullable(),
});

export const Me = z.discriminatedUnion('role', [
  z.object({ role: z.enum(['admin', 'bot', 'arbiter']) }),
  z.object({
    role: z.literal('player'),
    player: playerId,
    byes,
    byesLeft: z.int(),
    report: Report.nullable().describe("What waits on the player's board"),
    canTakeBack: z.literal(true).optional().describe('They can take back their last report'),
    account: Account.optional(),
  }),
]);

export const ServerInfo = z.object({
  time,
  role: z.enum(['admin', 'bot']).nullable().describe("The token's, if it is one of these"),
  demo: z.boolean().describe('Whether this server can start a demo'),
  proofs: z.boolean().describe('Whether players can prove a Lichess account here'),
});
