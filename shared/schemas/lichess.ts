/** The Lichess bot's side. The server says what is wanted, and the bot what it has seen. */
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { SPEEDS } from '../play.ts';
import { accountStatus } from './accounts.ts';
import { colour, lichessName, time } from './basics.ts';
import { Play } from './settings.ts';

const runner = z.string().min(1).max(64).describe('A name that the bot makes up when it starts');
const gameId = z.string().regex(/^g\d{1,9}$/, 'it is not the id of a game');
const link = z.string().regex(/^\w{8}$/, 'it is not the id of a Lichess game');

export const WorkRequest = z.strictObject({
  runner,
  seen: z.string().max(64).optional().describe('The `version` of the last answer'),
  waitSeconds: z.number().min(0).max(25).default(0).describe('For the work to differ from `seen`'),
});

export const WantedGame = z.object({
  game: gameId,
  round: z.int(),
  board: z.int(),
  order: z.int().describe('It changes whenever the game needs a new challenge'),
  white: z.string().nullable().describe('The account. Null once it has been erased'),
  black: z.string().nullable(),
  status: z
    .enum(['ordered', 'waiting', 'playing', 'idle', 'ended'])
    .describe('`ordered` needs a challenge, `ended` its last moves, and the others following'),
  link: link.nullable(),
  expiresAt: time.describe('When the challenge ends, or is to end'),
  absentAt: time.nullable().describe('From when a player who has not come or moved is `absent`'),
});

export const Work = z.object({
  version: z.string(),
  leaseSeconds: z
    .number()
    .describe('For how long this runner alone may call Lichess. 0: it has nothing to do'),
  pausedUntil: time.nullable().describe('After a 429'),
  tournaments: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      play: Play.nullable().describe('Null where only earlier games are still followed'),
      siteDown: z.boolean(),
      games: z.array(WantedGame),
    }),
  ),
  names: z.array(z.string()).describe('Accounts to look up'),
  proofs: z.array(
    z.object({
      id: z.string(),
      code: z.string(),
      verifier: z.string(),
      redirectUri: z.string(),
      clientId: z.string(),
    }),
  ),
});

export const AllowanceRequest = z.strictObject({
  runner,
  kind: z.enum(['challenges', 'names']),
  count: z.int().min(1).max(300),
});
export const Allowance = z.object({
  waitSeconds: z.number().describe('0: it is granted and counted. Otherwise, ask again then'),
});

export const Pause = z.strictObject({ seconds: z.number().min(0).max(3600) });

export const FoundAccount = z.strictObject({
  name: lichessName.describe("In Lichess's spelling, if it has the account"),
  status: accountStatus.exclude(['unchecked']),
  ratings: z.partialRecord(z.enum(SPEEDS), z.int().min(0).max(9999)),
});

export const Answers = z.strictObject({
  accounts: z.array(FoundAccount).max(300).default([]),
  proofs: z
    .array(z.strictObject({ id: z.string().max(100), account: FoundAccount.nullable() }))
    .max(300)
    .default([])
    .describe('`account` is null if Lichess refused the code'),
});

const begun = {
  link,
  white: z.string().max(60).nullable().describe('The account that Lichess names'),
  black: z.string().max(60).nullable(),
  startedAt: time.optional(),
};

export const Sighting = z.discriminatedUnion('state', [
  z.strictObject({
    state: z.literal('created'),
    order: z.int(),
    link,
    url: z.url({ protocol: /^https?$/ }).max(200),
    expiresAt: time,
  }),
  z.strictObject({ state: z.literal('expired'), link }),
  z.strictObject({ state: z.literal('absent'), link, colour }),
  z.strictObject({
    state: z.literal('started'),
    ...begun,
    moving: z.boolean().optional().describe('Both players have moved'),
  }),
  z.strictObject({ state: z.literal('aborted'), ...begun }),
  z.strictObject({
    state: z.literal('finished'),
    ...begun,
    winner: colour.nullable().describe('Null for a draw'),
    forfeit: z.boolean().optional(),
  }),
  z.strictObject({
    state: z.literal('doubtful'),
    ...begun,
    doubt: z.enum(['cheat', 'unknown-end']),
  }),
]);

export const SeenMoves = z.strictObject({
  games: z
    .array(
      z.strictObject({
        game: gameId,
        link,
        moves: z.array(z.string().max(10)).max(LIMITS.plies),
        clocks: z.array(z.number().min(0).nullable()).max(LIMITS.plies).describe('In seconds'),
        ended: z.boolean().describe('These are all its moves, or all that Lichess will give'),
      }),
    )
    .max(50),
});

export const SiteStatus = z.strictObject({ down: z.boolean() });
