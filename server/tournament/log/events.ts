/**
 * The log's schema, in today's format. An event holds ids, codes and numbers, and no sentence but
 * a person's own. Never change what a released event means: raise the format, and upgrade it.
 */
import { z } from 'zod';
import { FORMAT_VERSION } from '../../store/store.ts';
import {
  Actor,
  Adjustment,
  BoardResult,
  Bye,
  Claim,
  Doubt,
  Finding,
  ForbiddenGroup,
  Format,
  GameId,
  integrationName,
  Link,
  LossCause,
  MissedNotice,
  OrderCause,
  PairedGame,
  PairingFailure,
  Pairs,
  Person,
  PlayerId,
  PlayerStatus,
  PointSystem,
  playerIds,
  RequestedBye,
  ScheduleChange,
  Settings,
  TimerId,
  time,
} from './values.ts';

function event<Type extends string, Fields extends z.ZodRawShape>(
  type: Type,
  fields: Fields,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Fields> {
  return z.object({ type: z.literal(type), ...fields });
}

const round = z.number();
const ImportedGame = PairedGame.extend({
  result: BoardResult.nullable(),
  /** A forfeit for which the file gives no colours. */
  colourless: z.boolean(),
});

const TournamentEvent = z.discriminatedUnion('type', [
  event('created', { name: z.string(), settings: Settings }),
  event('imported', {
    players: z.array(
      Person.extend({
        id: PlayerId,
        number: z.number(),
        status: PlayerStatus,
        adjustments: z.array(Adjustment).optional(),
      }),
    ),
    rounds: z.array(z.object({ games: z.array(ImportedGame), byes: z.array(Bye) })),
    pointSystem: PointSystem,
    requestedByes: z.array(RequestedBye),
    forbidden: z.array(ForbiddenGroup),
    virtualPoints: z.record(PlayerId, z.array(z.number())).nullable(),
    lastInGroupA: PlayerId.nullable(),
    /** The file does not say how many rounds are planned, so that none counts as the last. */
    openEnded: z.boolean(),
    /** The file's round robin repeats its table with no round out of order. */
    plainCycles: z.boolean().optional(),
  }),
  event('settings-changed', { change: Settings.extend({ name: z.string() }).partial() }),
  /** `planned` is what the organiser chose, for as long as a small field plays something else. */
  event('format-fitted', { format: Format, planned: Format.nullable() }),
  event('announced', { text: z.string().nullable() }),
  event('forbidden-set', { groups: z.array(ForbiddenGroup) }),
  event('ended', { as: z.enum(['finished', 'cancelled']) }),
  event('reopened', {}),
  event('token-issued', { player: PlayerId.nullable(), replaces: z.boolean() }),
  /** It may run the tournament from now on. If it is `notified`, notices are queued for it. */
  event('integration-added', { integration: integrationName, notified: z.boolean() }),
  event('notice-missed', { missed: MissedNotice }),
]);

const ScheduleEvent = z.discriminatedUnion('type', [
  event('schedule-changed', { change: ScheduleChange }),
  event('players-called', {}),
  event('pairing-failed', {
    failure: PairingFailure,
    retryAt: time.nullable(),
    /** Without a second player by then, the tournament ends. */
    waitsUntil: time.optional(),
  }),
  event('wait-ended', {}),
  /** No further round is played. `ended` follows, unless an adjourned game is still to finish. */
  event('cut-short', { cause: z.enum(['dead-end', 'too-few-players']) }),
  event('timer-stopped', { timer: TimerId, since: time, cause: LossCause }),
  event('time-returned', { timer: TimerId, lost: z.number(), endsAt: time, cause: LossCause }),
  event('reminded', {}),
  event('deadline-passed', {}),
]);

const PlayerEvent = z.discriminatedUnion('type', [
  event('players-added', {
    players: z.array(Person.extend({ id: PlayerId })),
    status: PlayerStatus,
  }),
  event('players-edited', {
    edits: z.array(z.object({ player: PlayerId, change: Person.partial(), renumber: z.boolean() })),
  }),
  event('players-removed', { players: playerIds }),
  event('status-changed', { players: playerIds, status: PlayerStatus }),
  /** Whether the integration can reach the player. The account itself is kept beside the log. */
  event('link-changed', { integration: integrationName, player: PlayerId, linked: z.boolean() }),
  event('bye-requested', { bye: RequestedBye, overLimit: z.boolean() }),
  event('bye-cancelled', { player: PlayerId, round }),
  /** Of a round that is already published. */
  event('bye-corrected', { bye: RequestedBye }),
  /** It takes the place of the player's earlier one for that round. */
  event('points-adjusted', {
    player: PlayerId,
    adjustment: Adjustment,
    reason: z.string().nullable(),
  }),
]);

const publication = {
  round,
  /** In board order. */
  games: z.array(PairedGame),
  byes: z.array(Bye),
  findings: z.array(Finding),
  /** The arbiter's reason for going against the rules. */
  override: z.string().nullable(),
};

const RoundEvent = z.discriminatedUnion('type', [
  /** `proposal` is the system's own pairing, if it has one. */
  event('draft-saved', { pairs: Pairs, proposal: Pairs.nullable(), findings: z.array(Finding) }),
  event('draft-discarded', {}),
  event('round-published', {
    ...publication,
    /** In a round robin, the game of a player who is not there comes with its forfeit. */
    games: z.array(PairedGame.extend({ result: BoardResult.optional() })),
  }),
  /** A game whose id the round already holds keeps its result and its reports. */
  event('round-amended', { ...publication, concerns: playerIds }),
  event('round-taken-back', { round }),
  event('result-set', {
    round,
    game: GameId,
    result: BoardResult.nullable(),
    /** It follows from the players' reports, which are kept so that they can be taken back. */
    reported: z.literal(true).optional(),
  }),
  event('colours-corrected', { round, game: GameId }),
  event('reported', {
    game: GameId,
    player: PlayerId,
    claim: Claim,
    confirmsAt: time,
    /** The player gives the game up by leaving the tournament. */
    leaving: z.literal(true).optional(),
  }),
  event('report-withdrawn', { game: GameId, player: PlayerId, confirmsAt: time }),
]);

/** `closesAt`: the deadline does not close the game before then. */
const OnlineEvent = z.discriminatedUnion('type', [
  /** Whether games can be made for the players. Their accounts are kept beside the log. */
  event('accounts-changed', { site: integrationName, players: playerIds, usable: z.boolean() }),
  event('accounts-checked', { site: integrationName, players: playerIds }),
  /** Any earlier link of these games no longer counts. */
  event('links-ordered', { games: z.array(GameId), cause: OrderCause, closesAt: time }),
  event('link-made', { game: GameId, link: Link, closesAt: time }),
  event('links-dropped', { round, games: z.array(GameId) }),
  /** `idle`: both players are there, and one has not made a first move. */
  event('game-seen', { round, game: GameId, status: z.enum(['playing', 'idle', 'ended']) }),
  event('game-doubted', { round, game: GameId, doubt: Doubt, closesAt: time }),
  event('site-seen', { down: z.boolean() }),
]);

const Event = z.discriminatedUnion('type', [
  TournamentEvent,
  ScheduleEvent,
  PlayerEvent,
  RoundEvent,
  OnlineEvent,
]);

/** What one command did. Its place in the log, from 1, is its `seq`. */
export const LogEntry = z.object({
  format: z.literal(FORMAT_VERSION),
  at: time,
  by: Actor,
  events: z.array(Event),
});

export type LogEntry = z.infer<typeof LogEntry>;
export type Event = z.infer<typeof Event>;
export type EventOf<Type extends Event['type']> = Extract<Event, { type: Type }>;
export type TournamentEvent = z.infer<typeof TournamentEvent>;
export type ScheduleEvent = z.infer<typeof ScheduleEvent>;
export type PlayerEvent = z.infer<typeof PlayerEvent>;
export type RoundEvent = z.infer<typeof RoundEvent>;
export type OnlineEvent = z.infer<typeof OnlineEvent>;
