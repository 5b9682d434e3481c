import { casual } from 'chrono-node/en';
import { UserError } from '../errors.ts';
import { readDuration } from './duration.ts';
import { quoted } from './typed.ts';

const FROM_NOW = /^(?:in |after |\+ ?)(.+)$|^(.+) (?:from now|later)$/;
const HOURS_OR_CLOCK = /^(\d\d?) ?h ?(\d\d)?$/;
/** As in `19.30`, `20.30h` and `1930`, unless "in" comes first. */
const CLOCK = /^(?:\d\d[.:]\d\d ?h|\d\d?[.:]\d\d|\d{4}(?: ?(?:h|hrs|hours))?)$/;
/** As in `in 2 days 8`. */
const HOUR_AFTER_DAYS = /(?:days?|weeks?) \d+$/;
const NAMES_A_TIME = /\d[:.]\d|\d ?(?:[ap]\.?m|h\b|uhr|o'?clock)|\bat\b|noon|night|morning|evening/;

/** The instant that tidied words such as `in 20 minutes` name, which is the same in every zone. */
export function readFromNow(words: string, now: number): number | undefined {
  if (/^(?:right )?now$/.test(words)) return now;
  if (isClockNotLength(words) || HOUR_AFTER_DAYS.test(words)) return undefined;
  const [, after, before] = FROM_NOW.exec(words) ?? [];
  const seconds = readDuration(after ?? before ?? words);
  if (seconds !== undefined) return now + seconds * 1000;
  if (NAMES_A_TIME.test(words)) return undefined;
  const [found] = casual.parse(words, { instant: new Date(now), timezone: 0 });
  if (found?.text.length !== words.length || found.end) return undefined;
  return found.tags().has('result/relativeDate') ? found.start.date().getTime() : undefined;
}

/** `20h` is a time of day and `48h` a length. For `2h` or `20`, we ask. */
function isClockNotLength(words: string): boolean {
  if (/^\d{1,3}$/.test(words)) throw askWhich(words, `${words} min`, Number(words));
  const [, hours, minutes] = HOURS_OR_CLOCK.exec(words) ?? [];
  if (!hours) return CLOCK.test(words);
  const hour = Number(hours);
  if (hour > 24) return false;
  if (hours.startsWith('0') || (hour > 12 && hour < 24)) return true;
  throw askWhich(words, words, hour, minutes);
}

function askWhich(words: string, length: string, hour: number, minutes?: string): UserError {
  const clock = minutes ? `${hour}:${minutes}` : hour;
  let example = `\`${hour <= 24 ? `${hour}:00` : '19:30'}\``;
  if (hour >= 1 && hour <= 12) example = `\`${clock}am\` or \`${clock}pm\``;
  return new UserError(
    `Is ${quoted(words)} a time from now or a time of day? ` +
      `Type \`in ${length}\`, or a time such as ${example}.`,
  );
}
