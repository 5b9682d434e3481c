/** What anyone may see, and how it changes. */
import { z } from 'zod';
import { TITLES } from '../../engine/vocabulary.ts';
import { byeKind, playerId, result, time } from './basics.ts';
import { Settings } from './settings.ts';

export const Adjustment = z.object({
  round: z
    .int()
    .describe('They count from the standings after this round on; with 0, from the start'),
  points: z.number().describe('Negative for a penalty'),
});

export const Player = z.object({
  id: playerId,
  number: z.int().describe('The pairing number'),
  name: z.string(),
  rating: z.int().nullable(),
  title: z.enum(TITLES).nullable(),
  federation: z.string().nullable(),
  club: z.string().nullable(),
  status: z
    .enum(['active', 'expected', 'withdrawn', 'absent'])
    .describe('Only `active` is paired. `expected`: not checked in. `absent`: lost by forfeit'),
  adjustments: z.array(Adjustment).optional().describe('Penalty and bonus points, by round'),
});

export const OnlineGame = z.object({
  status: z
    .enum(['ordered', 'waiting', 'playing', 'ended', 'doubtful'])
    .describe('`ordered`: it has no link yet. `waiting`: for its players to begin'),
  url: z.string().nullable().describe('Where its two players play, and anyone can watch'),
  replaces: z
    .enum(['aborted', 'expired', 'changed'])
    .optional()
    .describe('What became of the earlier link between these players'),
  doubt: z.string().optional().describe('For `doubtful`: why an arbiter must decide'),
});

export const Board = z.object({
  board: z.int(),
  white: playerId,
  black: playerId,
  result: result.nullable(),
  online: OnlineGame.optional().describe('Where the game is made on Lichess'),
});

export const Round = z.object({
  round: z.int(),
  boards: z.array(Board),
  byes: z
    .array(z.object({ player: playerId, kind: byeKind }))
    .describe('Every player in the standings who has no board; a missed round is `zero`'),
  publishedAt: time,
  deadline: time.nullable(),
});

const gamePoints = z.object({ win: z.number(), draw: z.number(), loss: z.number() });
const status = z.enum(['entries', 'playing', 'finished', 'cancelled']);

const header = z.object({
  name: z.string(),
  status: status.describe('`finished` comes by itself with the last result of the last round'),
  settings: Settings,
  pointSystem: z.object({
    white: gamePoints,
    black: gamePoints,
    forfeitWin: z.number(),
    forfeitLoss: z.number(),
    byes: z.record(byeKind, z.number()),
    pending: z.number(),
  }),
  announcement: z.string().nullable(),
  startsAt: time.nullable().describe('When play next starts'),
  paused: z.boolean().describe('No automatic round, reminder or deadline applies'),
  stalled: z.string().nullable().describe('Why an automatic round could not be paired'),
  waitsUntil: time
    .nullable()
    .describe('When a tournament that waits for players ends without them'),
  endedEarly: z.string().nullable().describe('Why the schedule ended it before its last round'),
  siteDown: z.boolean().describe('Lichess is out of reach, so players report their own games'),
  plannedRounds: z
    .int()
    .nullable()
    .describe("The organiser's number of rounds, while a small field plays all-play-all instead"),
});

export const Snapshot = header.extend({
  id: z.string(),
  seq: z.int().describe('The number of the last update that it includes'),
  createdAt: time,
  players: z.array(Player).describe('By pairing number'),
  rounds: z.array(Round).describe('Those published, round 1 first'),
});

export const Change = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('result'),
    round: z.int(),
    board: z.int(),
    result: result.nullable(),
  }),
  z.object({
    kind: z.literal('online'),
    round: z.int(),
    board: z.int(),
    online: OnlineGame.nullable(),
  }),
  z.object({ kind: z.literal('round'), round: Round }),
  z.object({ kind: z.literal('round-removed'), round: z.int() }),
  z.object({
    kind: z.literal('players'),
    added: z.array(Player).optional(),
    changed: z.array(Player.partial().required({ id: true })).optional(),
    removed: z.array(playerId).optional(),
  }),
  z.object({ kind: z.literal('tournament'), set: header.partial() }),
]);

export const Update = z.object({
  tournament: z.string(),
  seq: z.int(),
  changes: z.array(Change).describe('Empty when only something private changed'),
});

export const Summary = z.object({
  id: z.string(),
  name: z.string(),
  status,
  round: z.int().describe('The last round published, or 0'),
  rounds: z.int(),
  players: z.int(),
  unlisted: z.boolean(),
  updatedAt: time.describe('When anything else here last changed'),
});

export const Listing = z.object({ tournaments: z.array(Summary), next: z.string().nullable() });
