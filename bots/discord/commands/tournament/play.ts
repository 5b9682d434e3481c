/** The options that say where and how the games are played, and who may enter. */
import { ApplicationCommandOptionType } from 'discord.js';
import {
  type Play,
  type Settings,
  type SettingsChange,
  SITE_NAMES,
} from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import { parseTimeControl } from '../../input/time-control.ts';
import type { Options } from '../../interactions/options.ts';
import type { Server } from '../../server.ts';

const { Boolean: Flag, String: Text } = ApplicationCommandOptionType;

const SITES = Object.keys(SITE_NAMES) as Play['site'][];
/** Each is stricter than the one before it. */
const ADMISSIONS = {
  anyone: { name: 'Anyone', barMarked: false, requireProof: false },
  unmarked: { name: 'No closed or marked accounts', barMarked: true, requireProof: false },
  proven: { name: 'Proven accounts only, none marked', barMarked: true, requireProof: true },
};
const ADMISSION_NAMES = Object.keys(ADMISSIONS) as (keyof typeof ADMISSIONS)[];

export const TIME_CONTROL_OPTION = {
  type: Text,
  name: 'time-control',
  description: 'Such as 10+5. The games are then made on Lichess, and results come by themselves',
  max_length: 80,
  autocomplete: true,
} as const;

export const PLAY_OPTIONS = [
  {
    type: Text,
    name: 'site',
    description: 'Where the games are played. By default, Lichess',
    choices: SITES.map((value) => ({ name: SITE_NAMES[value], value })),
  } as const,
  {
    type: Flag,
    name: 'rated',
    description: "Whether the games count for the site's ratings. By default, they don't",
  } as const,
  {
    type: Text,
    name: 'open-to',
    description: 'Which Lichess accounts may enter. By default, anyone',
    choices: ADMISSION_NAMES.map((value) => ({ name: ADMISSIONS[value].name, value })),
  } as const,
];

/** Undefined if no option changes it, and null if it is turned off. */
export function playOf(options: Options, current?: Settings): Play | null | undefined {
  const typed = options.text('time-control');
  const [site, rated] = [options.choice('site', SITES), options.flag('rated')];
  const clock = typed ? parseTimeControl(typed) : current?.play;
  if (!site && rated === undefined && !typed) return undefined;
  if (!clock && (site || rated)) {
    throw new UserError('Games on a site need a clock. Give a `time-control`, such as `10+5`.');
  }
  if (!clock) return null;
  return {
    ...clock,
    site: site ?? current?.play?.site ?? 'lichess',
    rated: rated ?? current?.play?.rated ?? false,
  };
}

/** `play` is as it will be once the command has taken effect. */
export async function admissionOf(
  server: Server,
  options: Options,
  play?: Play | null,
): Promise<SettingsChange> {
  const choice = options.choice('open-to', ADMISSION_NAMES);
  if (!choice) return {};
  const { barMarked, requireProof } = ADMISSIONS[choice];
  if (barMarked && play?.site !== 'lichess') {
    throw new UserError(
      '`open-to` is for games on Lichess. Give a `time-control`, such as `10+5`, and no other `site`.',
    );
  }
  if (requireProof && !(await server.getServer()).proofs) {
    throw new UserError(
      "Members can't prove their accounts here, because this bot has no public address. " +
        'Choose another `open-to`, or ask whoever runs it to set `PUBLIC_URL`.',
    );
  }
  return { barMarked, requireProof };
}
