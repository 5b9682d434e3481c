import { ApplicationCommandOptionType } from 'discord.js';
import { ApiError, LIMITS, type NewTournament, RULES } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import { parseDuration } from '../../input/duration.ts';
import { parseStartTime } from '../../input/start-time.ts';
import { requireChannel } from '../../interactions/caller.ts';
import type { Command } from '../../interactions/command.ts';
import { missingOption, type Options } from '../../interactions/options.ts';
import { titleOf } from '../../messages/names.ts';
import { permissionAdvice } from '../../permissions.ts';
import { escapeText, singleLine } from '../../text/escape.ts';
import { timestamp } from '../../text/format.ts';
import { lines } from '../../text/message.ts';
import { contains } from '../common-options.ts';

const {
  Boolean: Flag,
  Integer,
  Number: Decimal,
  Role,
  String: Text,
} = ApplicationCommandOptionType;

const POLICIES = ['double-forfeit', 'draw', 'adjourn', 'wait'] as const;
const POLICY_NAMES = {
  'double-forfeit': 'Both players forfeit',
  draw: 'It is a draw',
  adjourn: 'It is adjourned, and the next round goes ahead',
  wait: 'It waits for the organiser',
};
const DAY = 86_400;

const text = (name: string, description: string) =>
  ({ type: Text, name, description, max_length: 60 }) as const;

export const create: Command = {
  name: 'create',
  description: 'Open a tournament in this channel. Give a start time and it runs by itself',
  options: [
    { ...text('name', 'What it is called'), max_length: LIMITS.nameLength, required: true },
    {
      type: Integer,
      name: 'rounds',
      description: 'How many rounds',
      required: true,
      min_value: 1,
      max_value: LIMITS.rounds,
    },
    text('start', 'When round 1 is paired, such as "in 20 minutes" or "Friday 19:30"'),
    {
      ...text('timezone', 'The time zone of the start, such as Europe/Berlin'),
      autocomplete: true,
    },
    text('round-length', 'The time to play and report a game, such as "15 min" or "7 days"'),
    text('break', 'From the last result to the next round. By default, 1 minute'),
    {
      type: Text,
      name: 'at-deadline',
      description: 'What becomes of a game with no agreed result. By default, both forfeit',
      choices: POLICIES.map((value) => ({ name: POLICY_NAMES[value], value })),
    },
    text('confirm', 'The time to object to a report. By default, a tenth of a round, or 5 minutes'),
    {
      type: Flag,
      name: 'league',
      description: 'Let each round run its whole length, even if all games are over',
    },
    { type: Flag, name: 'check-in', description: 'Pair only those who press Check in' },
    {
      type: Text,
      name: 'rules',
      description: "The edition of FIDE's Dutch system. By default, 2026",
      choices: RULES.map((value) => ({ name: value, value })),
    },
    {
      type: Decimal,
      name: 'bye',
      description: 'What the odd player out gets. By default, 1 point',
      choices: [
        { name: '1 point', value: 1 },
        { name: '½ point', value: 0.5 },
        { name: 'No points', value: 0 },
      ],
    },
    { type: Role, name: 'role', description: 'A role whose members are organisers too' },
  ],

  async run({ id, caller, server }, options) {
    const channel = requireChannel(caller);
    const advice = permissionAdvice(channel);
    if (advice) throw new UserError(`${advice} Then try again.`);
    const binding = {
      guild: channel.guild,
      channel: channel.id,
      parentChannel: channel.parentId ?? undefined,
      organiser: caller.id,
      role: options.text('role'),
    };
    const body = { ...settingsOf(options), ...scheduleOf(options), binding };
    const { warnings = [] } = await server
      .createTournament({ body, idempotencyKey: id })
      .catch((error) => {
        if (!(error instanceof ApiError) || error.code !== 'channel-busy') throw error;
        throw new UserError(
          'This channel already has a tournament. End it with `/tournament finish` or ' +
            '`/tournament cancel`, or use another channel or a thread.',
        );
      });
    return lines(
      `${titleOf(body)} is open. To play in it yourself, press **Join** on its card.`,
      nextStep(body),
      ...warnings.map(escapeText),
    );
  },

  async suggest(_, options) {
    const typed = options.text('timezone')?.replaceAll(' ', '_') ?? '';
    const zones = ['UTC', ...Intl.supportedValuesOf('timeZone')].filter((zone) =>
      contains(zone, typed),
    );
    return zones.map((zone) => ({ name: zone.replaceAll('_', ' '), value: zone }));
  },
};

function settingsOf(options: Options): NewTournament {
  return {
    name: singleLine(options.text('name') ?? missingOption('name'), LIMITS.nameLength),
    rounds: options.number('rounds') ?? missingOption('rounds'),
    rules: options.choice('rules', RULES),
    points: { win: 1, draw: 0.5, loss: 0, pairingBye: options.number('bye') ?? 1 },
    checkIn: options.flag('check-in'),
  };
}

/** A start time, a round length or a break makes the rounds automatic. */
function scheduleOf(options: Options): Partial<NewTournament> {
  const [roundSeconds, breakSeconds, confirmSeconds] = ['round-length', 'break', 'confirm'].map(
    (name) => {
      const typed = options.text(name);
      return typed ? parseDuration(typed) : undefined;
    },
  );
  const start = options.text('start');
  const startsAt = start ? parseStartTime(start, options.text('timezone'), Date.now()) : undefined;
  const atDeadline = options.choice('at-deadline', POLICIES);
  const waitForDeadline = options.flag('league');
  if (roundSeconds === 0 || (!roundSeconds && (atDeadline || waitForDeadline))) {
    throw new UserError(
      'A round needs a length to have a deadline. Give a `round-length`, such as `15 min`.',
    );
  }
  const shareOfRound = (share: number): number | undefined =>
    roundSeconds && Math.min(DAY, roundSeconds * share);
  return {
    automatic: [startsAt, roundSeconds, breakSeconds].some((given) => given !== undefined),
    startsAt,
    roundSeconds,
    breakSeconds,
    atDeadline,
    waitForDeadline,
    reminderSeconds: shareOfRound(0.2),
    confirmSeconds: confirmSeconds ?? shareOfRound(0.1),
  };
}

function nextStep({ startsAt, automatic }: NewTournament): string {
  if (startsAt)
    return `Round 1 is paired at ${timestamp(startsAt)}, and the others follow by themselves.`;
  return automatic
    ? 'When everyone has joined, use `/tournament pair`. The other rounds follow by themselves.'
    : 'When everyone has joined, use `/tournament pair`, and again after each round.';
}
