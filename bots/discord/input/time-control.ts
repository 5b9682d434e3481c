import {
  formatClock,
  MAX_CLOCK,
  PART_MINUTES,
  type Play,
  roundSecondsFor,
  speedOf,
} from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import type { Suggestion } from '../interactions/command.ts';
import { formatDuration, readDuration } from './duration.ts';
import { quoted, tidy } from './typed.ts';

export type Clock = Pick<Play, 'minutes' | 'increment'>;

const USUAL = ['10+5', '10+0', '5+3', '5+0', '3+2', '3+0', '15+10', '30+20', '45+45', '2+1', '1+0'];
const OFF: Suggestion = { name: 'Off · players arrange and report their games', value: 'off' };
const OFF_WORDS = /^(?:off|none|no|no clock|no time control|-)$/;
/** Discord sends a suggestion's words instead of its value if the line is edited afterwards. */
const AS_SUGGESTED = / · .*/;
const SPEED_WORD = /\(?\b(?:ultrabullet|bullet|blitz|rapid|classical)\b\)?/;
const FRACTION = /(?:(\d+) )?\b([13])[⁄/]([24])\b/;
const PARTS = /^(?:g\/?)?(.+?)(?: ?(?:[+|]|plus) ?(\d+) ?(?:s|secs?|seconds?)?(?: increment)?)?$/;

/**
 * Null turns the clock off.
 * @example parseTimeControl('10 | 5') // { minutes: 10, increment: 5 }
 */
export function parseTimeControl(text: string): Clock | null {
  const plain = tidy(text).replace(AS_SUGGESTED, '');
  if (OFF_WORDS.test(plain)) return null;
  const clock = readClock(plain);
  if (!clock) {
    throw new UserError(
      `I can't read ${quoted(text)} as a time control. Give each player's minutes and the ` +
        'seconds added for a move, such as `10+5`, or `off` for none.',
    );
  }
  const fault = faultOf(clock);
  if (fault) throw new UserError(`${quoted(text)} can't be played: ${fault}`);
  return clock;
}

/** What was typed, as it is read, and then the usual clocks that it may be the start of. */
export function suggestTimeControls(text: string): Suggestion[] {
  const plain = tidy(text).replace(AS_SUGGESTED, '');
  const typed = readClock(plain);
  const usual = USUAL.map((each) => readClock(each) as Clock).filter(
    (clock) =>
      clock.minutes === typed?.minutes ||
      [formatClock(clock), speedOf(clock)].some((words) => words.startsWith(plain)),
  );
  const clocks = [...(typed && !faultOf(typed) ? [typed] : []), ...usual];
  const suggestions = new Map(clocks.map((clock) => [formatClock(clock), suggestionOf(clock)]));
  const mayMeanOff = 'off'.startsWith(plain) || OFF_WORDS.test(plain);
  return [...suggestions.values(), ...(mayMeanOff ? [OFF] : [])];
}

function suggestionOf(clock: Clock): Suggestion {
  const length = formatDuration(roundSecondsFor(clock));
  const value = formatClock(clock);
  return { name: `${value} · ${speedOf(clock).toLowerCase()}, in rounds of ${length}`, value };
}

function readClock(plain: string): Clock | undefined {
  const inDigits = plain
    .replace(SPEED_WORD, '')
    .trim()
    .replace(FRACTION, (_, whole = 0, over, under) => String(Number(whole) + over / under))
    .replace(/^(\d+)[ /](\d+)$/, '$1+$2');
  const [, start = '', increment = 0] = PARTS.exec(inDigits) ?? [];
  const seconds = readDuration(start);
  return seconds === undefined
    ? undefined
    : { minutes: seconds / 60, increment: Number(increment) };
}

function faultOf({ minutes, increment }: Clock): string | null {
  if (minutes + increment === 0) return 'it has no time on it. For no time control, type `off`.';
  if (minutes > MAX_CLOCK.minutes)
    return `a clock starts with at most ${MAX_CLOCK.minutes} minutes.`;
  if (increment > MAX_CLOCK.increment) return `a move adds at most ${MAX_CLOCK.increment} seconds.`;
  const isOffered = Number.isInteger(minutes) || PART_MINUTES.includes(minutes);
  return isOffered ? null : 'a clock starts with whole minutes, or with ¼, ½, ¾ or 1½.';
}
