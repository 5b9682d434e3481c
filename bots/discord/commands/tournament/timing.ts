/** The settings that follow from the options about time. */
import {
  type Play,
  roundSecondsFor,
  type Settings,
  type SettingsChange,
} from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import { parseDuration } from '../../input/duration.ts';
import type { Options } from '../../interactions/options.ts';

export const POLICIES = ['double-forfeit', 'draw', 'adjourn', 'wait'] as const;
export const FIVE_MINUTES = 300;
const DAY = 86_400;

/** A start time, a round length or a break makes the rounds automatic. */
export function timingOf(
  options: Options,
  { startsAt, play }: { startsAt?: number; play?: Play | null },
  current?: Settings,
): SettingsChange {
  const [length, breakSeconds, confirmSeconds] = ['round-length', 'break', 'confirm'].map(
    (name) => {
      const typed = options.text(name);
      return typed ? parseDuration(typed) : undefined;
    },
  );
  const roundSeconds = length ?? lengthFromClock(play, current);
  const atDeadline = options.choice('at-deadline', POLICIES);
  const waitForDeadline = options.flag('league');
  const hasLength = roundSeconds === undefined ? current?.roundSeconds : roundSeconds;
  if (roundSeconds === 0 || (!hasLength && (atDeadline || waitForDeadline))) {
    throw new UserError(
      'A round needs a length to have a deadline. Give a `round-length`, such as `15 min`.',
    );
  }
  const isTimed = [startsAt, roundSeconds, breakSeconds].some((given) => typeof given === 'number');
  const shares = sharesOfRound(roundSeconds);
  const hasOwnConfirm =
    current && current.confirmSeconds !== sharesOfRound(current.roundSeconds).confirmSeconds;
  return {
    ...(isTimed && { automatic: true, atDeadEnd: 'finish' }),
    roundSeconds,
    breakSeconds,
    atDeadline,
    waitForDeadline,
    ...shares,
    confirmSeconds: confirmSeconds ?? (hasOwnConfirm ? undefined : shares.confirmSeconds),
    callSeconds: startsAt && Math.max(0, Math.min(FIVE_MINUTES, (startsAt - Date.now()) / 2000)),
  };
}

/** The round length follows the clock for as long as nobody has chosen another. */
function lengthFromClock(play?: Play | null, current?: Settings): number | null | undefined {
  const earlier = current?.play ? roundSecondsFor(current.play) : null;
  if (play === undefined || (current?.roundSeconds ?? null) !== earlier) return undefined;
  const length = play && roundSecondsFor(play);
  return length === earlier ? undefined : length;
}

function sharesOfRound(seconds?: number | null): SettingsChange {
  if (seconds === undefined) return {};
  if (seconds === null) return { confirmSeconds: FIVE_MINUTES, noShowSeconds: FIVE_MINUTES };
  return {
    reminderSeconds: Math.min(DAY, seconds * 0.2),
    confirmSeconds: Math.min(DAY, seconds * 0.1),
    noShowSeconds: Math.min(FIVE_MINUTES, seconds / 3),
  };
}
