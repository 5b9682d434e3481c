/**
 * The values that events hold. Some look like the API's, but none is borrowed from it: the API can
 * then change without changing what a stored log means. Limits belong to the API, not here.
 */
import { z } from 'zod';
import { RULES, SYSTEMS, TIEBREAK_CODES, TITLES } from '../../../engine/vocabulary.ts';

/** Neither kind of id is ever changed, or used twice in one tournament. */
export const PlayerId = z.string();
export const GameId = z.string();
export type PlayerId = z.infer<typeof PlayerId>;
export type GameId = z.infer<typeof GameId>;

export const playerIds = z.array(PlayerId);
export const integrationName = z.string();
/** Milliseconds since the epoch. */
export const time = z.number();

const colour = z.enum(['white', 'black']);
const byeKind = z.enum(['pairing', 'full', 'half', 'zero']);
const sideResult = z.enum(['win', 'draw', 'loss']);

export const Actor = z.discriminatedUnion('role', [
  z.object({ role: z.enum(['admin', 'arbiter']), name: z.string().optional() }),
  z.object({
    role: z.literal('integration'),
    integration: integrationName,
    name: z.string().optional(),
  }),
  z.object({ role: z.literal('player'), player: PlayerId }),
  z.object({ role: z.enum(['visitor', 'schedule']) }),
]);
export type Actor = z.infer<typeof Actor>;

const site = z.enum(['lichess', 'chess.com']);

export const Settings = z.object({
  system: z.enum(SYSTEMS),
  smallField: z.enum(['keep', 'round-robin']),
  rounds: z.number(),
  rules: z.enum(RULES),
  tiebreaks: z.array(z.enum(TIEBREAK_CODES)),
  points: z.object({ win: z.number(), draw: z.number(), loss: z.number(), pairingBye: z.number() }),
  acceleration: z.enum(['none', 'baku', 'table']),
  initialColour: colour.nullable(),
  separateClubs: z.boolean(),
  byeLimit: z.number(),
  lateEntryBye: byeKind.exclude(['pairing']),
  withdrawAbsent: z.boolean(),
  checkIn: z.boolean(),
  registration: z.boolean(),
  playersReport: z.boolean(),
  playersAskByes: z.boolean(),
  playersWithdraw: z.boolean(),
  unlisted: z.boolean(),
  details: z
    .object({
      city: z.string(),
      federation: z.string(),
      startDate: z.string(),
      endDate: z.string(),
      chiefArbiter: z.string(),
      deputyArbiters: z.array(z.string()),
      timeControl: z.string(),
      roundDates: z.array(z.string().nullable()),
    })
    .partial(),
  automatic: z.boolean(),
  breakSeconds: z.number(),
  waitForDeadline: z.boolean(),
  roundSeconds: z.number().nullable(),
  reminderSeconds: z.number(),
  confirmSeconds: z.number(),
  noShowSeconds: z.number(),
  callSeconds: z.number(),
  atDeadEnd: z.enum(['wait', 'finish']),
  atDeadline: z.enum(['double-forfeit', 'draw', 'adjourn', 'wait']),
  play: z
    .object({ site, minutes: z.number(), increment: z.number(), rated: z.boolean() })
    .nullable(),
  barMarked: z.boolean(),
  requireProof: z.boolean(),
  moveDelaySeconds: z.number(),
});
export type Settings = z.infer<typeof Settings>;

/** The settings that can follow from the number of players. */
export const Format = Settings.pick({ system: true, rounds: true, tiebreaks: true }).extend({
  pairingBye: z.number(),
});
export type Format = z.infer<typeof Format>;

/**
 * `deadline`; `players` for the wait for a second player; the id of a game with reports; or
 * `closing/` and the id of a game whose link came too late for the deadline.
 */
export const TimerId = z.string();
export type TimerId = z.infer<typeof TimerId>;

/** The server or a bot was away, or the notice that starts a timer had not been delivered. */
export const LossCause = z.enum(['outage', 'delivery']);
export type LossCause = z.infer<typeof LossCause>;

export const ScheduleChange = z
  .object({ startsAt: time.nullable(), deadline: time.nullable(), paused: z.boolean() })
  .partial();
export type ScheduleChange = z.infer<typeof ScheduleChange>;

const gamePoints = z.record(sideResult, z.number());

export const PointSystem = z.object({
  white: gamePoints,
  black: gamePoints,
  forfeitWin: z.number(),
  forfeitLoss: z.number(),
  byes: z.record(byeKind, z.number()),
  pending: z.number(),
});

export const Person = z.object({
  name: z.string(),
  rating: z.number().nullable(),
  title: z.enum(TITLES).nullable(),
  federation: z.string().nullable(),
  club: z.string().nullable(),
  fideId: z.string().nullable(),
  sex: z.enum(['m', 'w']).nullable(),
  /** A year, or a file's whole date, which a rating report should get back. */
  birthDate: z.string().nullable(),
});
export type Person = z.infer<typeof Person>;

export const PlayerStatus = z.enum(['active', 'expected', 'withdrawn', 'absent']);
export type PlayerStatus = z.infer<typeof PlayerStatus>;

export const Bye = z.object({ player: PlayerId, kind: byeKind });
export type Bye = z.infer<typeof Bye>;

/** Only a file can enter the pairing bye ahead. */
export const RequestedBye = Bye.extend({ round: z.number() });
export type RequestedBye = z.infer<typeof RequestedBye>;

/** Penalty or bonus points, which count from the standings after `round` on. */
export const Adjustment = z.object({ round: z.number(), points: z.number() });
export type Adjustment = z.infer<typeof Adjustment>;

export const ForbiddenGroup = z.object({
  players: playerIds,
  firstRound: z.number(),
  lastRound: z.number(),
});
export type ForbiddenGroup = z.infer<typeof ForbiddenGroup>;

const pair = z.object({ white: PlayerId, black: PlayerId });

/** A round before it is published, in board order. */
export const Pairs = z.object({ boards: z.array(pair), bye: PlayerId.nullable() });
export type Pairs = z.infer<typeof Pairs>;

export const PairedGame = pair.extend({ id: GameId });
export type PairedGame = z.infer<typeof PairedGame>;

export const BoardResult = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('played'), white: sideResult, black: sideResult, rated: z.boolean() }),
  z.object({ kind: z.literal('forfeit'), winner: colour.nullable() }),
  z.object({ kind: z.literal('adjourned') }),
]);
export type BoardResult = z.infer<typeof BoardResult>;

/** What a player says of their own game. */
export const Claim = z.enum(['win', 'draw', 'loss', 'no-show', 'dispute']);
export type Claim = z.infer<typeof Claim>;

/** A game on the site: the site's own id for it, and when it can no longer be begun. */
export const Link = z.object({ id: z.string(), url: z.string(), expiresAt: time });
export type Link = z.infer<typeof Link>;

/**
 * Why a link is wanted. `corrected`: the pairing replaces an earlier one. `changed`: the clock, an
 * account or the colours have changed.
 */
export const OrderCause = z.enum(['paired', 'corrected', 'changed', 'aborted', 'expired']);
export type OrderCause = z.infer<typeof OrderCause>;

/** Why the site's end of a game is no result. */
export const Doubt = z.enum(['cheat', 'unknown-end', 'wrong-players', 'never-played']);
export type Doubt = z.infer<typeof Doubt>;

const obstacle = z.enum(['met', 'colour', 'forbidden', 'bye']);
const article = z.string().nullable();
/** Whom the system gives a player: an opponent, or null for the bye. */
const opponentOrBye = PlayerId.nullable();

/** One way in which a pairing made by hand differs from the system's, or breaks its rules. */
export const Finding = z.discriminatedUnion('code', [
  z.object({
    code: z.literal('breach'),
    obstacle,
    article,
    players: playerIds,
    due: z.object({ players: playerIds, colour }).optional(),
  }),
  z.object({ code: z.literal('no-proposal') }),
  z.object({ code: z.literal('left-out'), players: playerIds }),
  z.object({ code: z.literal('other-order') }),
  pair.extend({ code: z.literal('other-colours'), board: z.number() }),
  pair.extend({
    code: z.literal('other-opponents'),
    board: z.number(),
    proposed: z.object({ white: opponentOrBye, black: opponentOrBye }),
  }),
  z.object({ code: z.literal('more-boards'), boards: z.array(pair) }),
  z.object({ code: z.literal('other-bye'), player: PlayerId, proposed: opponentOrBye }),
  /** Format 1 kept the sentence alone. */
  z.object({
    code: z.literal('text'),
    text: z.string(),
    grade: z.enum(['harmless', 'departs', 'breaks']),
    article,
    players: playerIds,
  }),
]);
export type Finding = z.infer<typeof Finding>;

/** Why a round could not be paired. */
export const PairingFailure = z.discriminatedUnion('code', [
  z.object({
    code: z.literal('dead-end'),
    round: z.number(),
    players: playerIds,
    causes: z.array(z.object({ obstacle, article })),
  }),
  z.object({
    code: z.literal('too-few-players'),
    round: z.number(),
    toPair: z.number(),
    notCheckedIn: z.number(),
  }),
  z.object({ code: z.literal('too-many-players'), round: z.number(), players: z.number() }),
  z.object({ code: z.literal('timeout'), round: z.number(), seconds: z.number() }),
  z.object({ code: z.literal('crash'), round: z.number(), error: z.string() }),
  /** Format 1 kept the sentence alone. */
  z.object({ code: z.literal('text'), text: z.string() }),
]);
export type PairingFailure = z.infer<typeof PairingFailure>;

/** A notice that did not arrive. */
export const MissedNotice = z.object({
  integration: integrationName,
  /** Null for a notice to everyone. */
  player: PlayerId.nullable(),
  round: z.number().nullable(),
  /** The integration's code for what went wrong, or else its own words. */
  cause: z.union([z.object({ code: z.string() }), z.object({ text: z.string() })]),
});
export type MissedNotice = z.infer<typeof MissedNotice>;
