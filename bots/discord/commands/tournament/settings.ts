/** The options that `create` and `edit` share, and the settings that they give. */
import { ApplicationCommandOptionType } from 'discord.js';
import {
  LIMITS,
  RULES,
  type Settings,
  type SettingsChange,
  SYSTEMS,
} from '../../../../shared/index.ts';
import { formatDuration } from '../../input/duration.ts';
import { parseStartTime } from '../../input/start-time.ts';
import { suggestTimeControls } from '../../input/time-control.ts';
import { parseZone, suggestZones, zoneName } from '../../input/time-zone.ts';
import { requireChannel } from '../../interactions/caller.ts';
import type { Command, Request } from '../../interactions/command.ts';
import type { Options } from '../../interactions/options.ts';
import { timingText } from '../../messages/status.ts';
import { escapeText, singleLine } from '../../text/escape.ts';
import { smallPrint } from '../../text/format.ts';
import { lines } from '../../text/message.ts';
import { admissionOf, PLAY_OPTIONS, playOf, TIME_CONTROL_OPTION } from './play.ts';
import { FIVE_MINUTES, POLICIES, timingOf } from './timing.ts';

const {
  Boolean: Flag,
  Integer,
  Number: Decimal,
  Role,
  String: Text,
} = ApplicationCommandOptionType;

const POLICY_NAMES = {
  'double-forfeit': 'Both players forfeit',
  draw: 'It is a draw',
  adjourn: 'It is adjourned, and the next round goes ahead',
  wait: 'It waits for the organiser',
};
const SYSTEM_NAMES = {
  dutch: 'Swiss, however few come',
  'round-robin': 'All-play-all',
  'double-round-robin': 'All-play-all, twice',
};
const text = (name: string, description: string) =>
  ({ type: Text, name, description, max_length: 60 }) as const;

export function settingOptions({ required }: { required: boolean }): Command['options'] {
  return [
    { ...text('name', 'What it is called'), max_length: LIMITS.nameLength, required },
    {
      type: Integer,
      name: 'rounds',
      description: 'How many rounds',
      required,
      min_value: 1,
      max_value: LIMITS.rounds,
    },
    TIME_CONTROL_OPTION,
    text('start', 'When round 1 is paired, such as "in 20 minutes" or "Friday 19:30"'),
    {
      ...text(
        'timezone',
        'The time zone of the start, such as Berlin. It is remembered for this server',
      ),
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
      name: 'system',
      description: 'By default a Swiss, or all-play-all if too few players come',
      choices: SYSTEMS.map((value) => ({ name: SYSTEM_NAMES[value], value })),
    },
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
    ...PLAY_OPTIONS,
  ];
}

export const suggestSettings: Command['suggest'] = async (_, options) =>
  options.focused === 'time-control'
    ? suggestTimeControls(options.text('time-control') ?? '')
    : suggestZones(options.text('timezone') ?? '');

export interface Chosen {
  /** Only what was given, and what follows from it. */
  settings: SettingsChange;
  startsAt: number | undefined;
  /** The one given, or else the one remembered. */
  zone: string | undefined;
}

/** Reads every option, so that a bad one is refused before anything is changed. */
export async function readChosen(
  { server, caller }: Request,
  options: Options,
  current?: Settings,
): Promise<Chosen> {
  const [start, typedZone] = [options.text('start'), options.text('timezone')];
  const { guild } = requireChannel(caller);
  const zone = typedZone
    ? parseZone(typedZone)
    : (start && (await server.getGuild({ guild })).timeZone) || undefined;
  const startsAt = start ? parseStartTime(start, zone, Date.now()) : undefined;
  const play = playOf(options, current);
  const all = {
    ...formatOf(options, current),
    ...timingOf(options, { startsAt, play }, current),
    ...(await admissionOf(server, options, play === undefined ? current?.play : play)),
    play,
  };
  const given = Object.entries(all).filter(([, value]) => value !== undefined);
  return { settings: Object.fromEntries(given), startsAt, zone };
}

/** Keeps a zone that was given, for the next time. */
export async function rememberZone(
  { server, caller }: Request,
  options: Options,
  { zone }: Chosen,
): Promise<void> {
  if (!zone || !options.text('timezone')) return;
  await server.changeGuild({ guild: requireChannel(caller).guild, body: { timeZone: zone } });
}

/** The lengths of time as they now stand, and the zone in which a start was read. */
export function timesAsRead(settings: Settings, options: Options, { zone }: Chosen): string | null {
  const text = lines(
    timingText(settings),
    options.text('confirm') &&
      `A player has ${formatDuration(settings.confirmSeconds)} to object to a report.`,
    zone &&
      smallPrint(
        `This server's time zone is ${escapeText(zoneName(zone))}. \`timezone\` changes it.`,
      ),
  );
  return text || null;
}

function formatOf(options: Options, current?: Settings): SettingsChange {
  const name = options.text('name');
  const system = options.choice('system', SYSTEMS);
  const pairingBye = system && system !== 'dutch' ? undefined : options.number('bye');
  const points = current?.points ?? { win: 1, draw: 0.5, loss: 0 };
  return {
    name: name && singleLine(name, LIMITS.nameLength),
    rounds: options.number('rounds'),
    system,
    smallField: system && 'keep',
    rules: options.choice('rules', RULES),
    points: pairingBye === undefined ? undefined : { ...points, pairingBye },
    checkIn: options.flag('check-in'),
  };
}

/** Where a night on Discord differs from the server's defaults. */
export const NIGHT_DEFAULTS: SettingsChange = {
  smallField: 'round-robin',
  withdrawAbsent: true,
  noShowSeconds: FIVE_MINUTES,
};
