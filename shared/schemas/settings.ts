import { z } from 'zod';
import { RULES, SYSTEMS, TIEBREAK_CODES } from '../../engine/vocabulary.ts';
import { LIMITS } from '../limits.ts';
import { MAX_CLOCK, PART_MINUTES } from '../play.ts';
import { colour, line, name, requestedBye, roundNumber } from './basics.ts';

const YEAR = 366 * 24 * 3600;
const seconds = z.number().min(0).max(YEAR);
const points = z.number().min(0).max(9.9).multipleOf(0.1);
const detail = line(LIMITS.detailLength);

const details = z
  .strictObject({
    city: detail,
    federation: detail,
    startDate: detail,
    endDate: detail,
    chiefArbiter: detail,
    deputyArbiters: z.array(detail).max(LIMITS.deputyArbiters),
    timeControl: detail,
    roundDates: z.array(detail.nullable()).max(LIMITS.rounds),
  })
  .partial();

export const Play = z
  .strictObject({
    site: z.enum(['lichess', 'chess.com']),
    minutes: z
      .number()
      .min(0)
      .max(MAX_CLOCK.minutes)
      .refine(
        (minutes) => Number.isInteger(minutes) || PART_MINUTES.includes(minutes),
        `it takes whole minutes, or one of ${PART_MINUTES.join(', ')}`,
      ),
    increment: z.int().min(0).max(MAX_CLOCK.increment).describe('Seconds added for each move'),
    rated: z.boolean().default(false).describe("Whether the games count for the site's ratings"),
  })
  .refine(({ minutes, increment }) => minutes + increment > 0, 'the clock has no time on it');

export const Settings = z.strictObject({
  system: z.enum(SYSTEMS),
  smallField: z
    .enum(['keep', 'round-robin'])
    .describe('What becomes of a Swiss that starts with too few players for its rounds'),
  rounds: roundNumber.describe('The number of rounds planned. A round robin works it out'),
  rules: z.enum(RULES),
  tiebreaks: z.array(z.enum(TIEBREAK_CODES)).max(LIMITS.tiebreaks),
  points: z.strictObject({ win: points, draw: points, loss: points, pairingBye: points }),
  acceleration: z.enum(['none', 'baku', 'table']).describe('`table` comes only from a file'),
  initialColour: colour.nullable().describe('Null: White, or as round 1 was played'),
  separateClubs: z.boolean().describe('Players of one club are not paired'),
  byeLimit: z.int().min(0).max(LIMITS.rounds).describe('Half- and full-point byes for a player'),
  lateEntryBye: requestedBye.describe('What a late entrant gets for each round missed'),
  withdrawAbsent: z.boolean().describe('A player who loses by forfeit is no longer paired'),
  checkIn: z.boolean().describe('Only players who have checked in are paired'),
  registration: z.boolean().describe('Anyone with the link may enter'),
  playersReport: z.boolean(),
  playersAskByes: z.boolean(),
  playersWithdraw: z.boolean(),
  unlisted: z.boolean(),
  details: details.describe('The heading of the rating report'),
  automatic: z.boolean().describe('Each round is paired and published at `startsAt`'),
  breakSeconds: seconds.describe('From the last result to the next automatic round'),
  waitForDeadline: z.boolean().describe('The break starts no sooner than the deadline'),
  roundSeconds: seconds.positive().nullable().describe("From a round's start to its deadline"),
  reminderSeconds: seconds.describe('How long before the deadline players are reminded'),
  confirmSeconds: seconds.describe('How long an opponent has to object to a report'),
  noShowSeconds: seconds.describe("From a round's start until a no-show can be reported"),
  callSeconds: seconds.describe('How long before round 1 players are called; 0 for no call'),
  atDeadEnd: z
    .enum(['wait', 'finish'])
    .describe('For an automatic round that has no legal pairing, or too few players'),
  atDeadline: z
    .enum(['double-forfeit', 'draw', 'adjourn', 'wait'])
    .describe('For a game with no report, or with reports that conflict'),
  play: Play.nullable().describe('Where the games are played, and with which clock'),
  barMarked: z.boolean().describe('Players with a closed or marked Lichess account are kept out'),
  requireProof: z.boolean().describe('Those who enter themselves must prove a Lichess account'),
  moveDelaySeconds: seconds
    .max(LIMITS.moveDelaySeconds)
    .describe('How long a move is kept from spectators'),
});

export const SettingsChange = Settings.extend({ name }).partial();
