import { casual } from 'chrono-node/en';
import { UserError } from '../errors.ts';
import { escapeText } from '../text/escape.ts';

const DISCORD_TIMESTAMP = /^<t:(\d{1,11})(?::\w)?>$/;
const CLOCK_TIME = /\d:\d|\d ?[ap]m|\bat\b|noon|midnight/i;
const MINUTE_MS = 60_000;
const YEAR_MS = 366 * 86_400_000;
const EXAMPLES = 'Try `in 20 minutes`, `19:30 UTC`, or `Friday 7pm` with a `timezone`.';

/**
 * Milliseconds since the epoch. Discord does not tell a bot anyone's time zone, so a time of day
 * must come with one.
 * @example parseStartTime('Friday 7pm', 'Europe/Berlin', Date.now())
 */
export function parseStartTime(text: string, zone: string | undefined, now: number): number {
  const stamp = DISCORD_TIMESTAMP.exec(text);
  const time = stamp ? Number(stamp[1]) * 1000 : parseWords(text, zone, now);
  if (time < now - MINUTE_MS)
    throw new UserError(`“${escapeText(text)}” is in the past. ${EXAMPLES}`);
  if (time > now + YEAR_MS)
    throw new UserError(`“${escapeText(text)}” is more than a year away. ${EXAMPLES}`);
  return time;
}

function parseWords(text: string, zone: string | undefined, now: number): number {
  const reference = { instant: new Date(now), timezone: zone ? offsetAt(now, zone) : 0 };
  const [found] = casual.parse(text, reference, { forwardDate: true });
  // Part of the text is not enough: in "19:30 Berlin", the rest changes the meaning.
  if (found?.text.length !== text.length || found.end) {
    throw new UserError(`I can't read “${escapeText(text)}” as a start time. ${EXAMPLES}`);
  }
  const time = found.start.date().getTime();
  const isFromNow = found.tags().has('result/relativeDate') && !CLOCK_TIME.test(text);
  if (isFromNow || found.start.isCertain('timezoneOffset')) return time;
  if (!found.start.isCertain('hour')) {
    throw new UserError(`At what time of day is “${escapeText(text)}”? ${EXAMPLES}`);
  }
  if (!zone) {
    throw new UserError(
      `In which time zone is “${escapeText(text)}”? Add the \`timezone\` option.`,
    );
  }
  // The clocks may change between now and then.
  return time + (reference.timezone - offsetAt(time, zone)) * MINUTE_MS;
}

/** Minutes east of UTC. */
function offsetAt(time: number, timeZone: string): number {
  try {
    const stamp = new Date(time).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
    const [, sign = '+', hours = 0, minutes = 0] = /GMT(.)(\d+):(\d+)/.exec(stamp) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
  } catch {
    throw new UserError(
      `I don't know the time zone “${escapeText(timeZone)}”. Pick one from the list.`,
    );
  }
}
