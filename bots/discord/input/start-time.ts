import { UserError } from '../errors.ts';
import { possibleDays } from './day.ts';
import { readFromNow } from './from-now.ts';
import { findTimeOfDay, possibleHours } from './time-of-day.ts';
import { findZone, parseZone, zoneName } from './time-zone.ts';
import { quoted, tidy } from './typed.ts';
import {
  DAY_MS,
  formatClock,
  formatDay,
  instantsOf,
  MINUTE_MS,
  offsetZone,
  wallTime,
} from './wall-clock.ts';

const DISCORD_TIMESTAMP = /^<t:(\d{1,11})(?::\w)?>$/;
const MAX_LENGTH = 100;
const MAX_ZONE_WORDS = 4;
const YEAR_MS = 366 * DAY_MS;
const EXAMPLES = 'Try `in 20 minutes`, `19:30 UTC`, or `Friday 7pm` with a `timezone`.';

/**
 * Milliseconds since the epoch. Discord does not tell a bot anyone's time zone, so a time of day
 * must come with one. A zone within the text wins over `zone`.
 * @example parseStartTime('Friday 7pm', 'Europe/Berlin', Date.now())
 */
export function parseStartTime(text: string, zone: string | undefined, now: number): number {
  const stamp = DISCORD_TIMESTAMP.exec(text.trim());
  const time = stamp
    ? Number(stamp[1]) * 1000
    : parseWords(text, zone ? parseZone(zone) : undefined, now);
  if (isPast(time, now)) throw new UserError(`${quoted(text)} is in the past. ${EXAMPLES}`);
  if (time > now + YEAR_MS)
    throw new UserError(`${quoted(text)} is more than a year away. ${EXAMPLES}`);
  return time;
}

function isPast(time: number, now: number): boolean {
  return time < now - MINUTE_MS;
}

function unreadable(text: string): UserError {
  return new UserError(`I can't read ${quoted(text)} as a start time. ${EXAMPLES}`);
}

function parseWords(text: string, home: string | undefined, now: number): number {
  if (text.length > MAX_LENGTH) throw unreadable(text);
  const { words, zone = home } = takeZone(text, home);
  const fromNow = readFromNow(words, now);
  if (fromNow !== undefined) return fromNow;

  const wallNow = wallTime(now, zone ?? 'UTC');
  const today = wallNow - (wallNow % DAY_MS);
  const time = findTimeOfDay(words);
  const zones = [zone ?? [], home ?? []].flat();
  const days = possibleDays(time?.rest ?? words, today, zones);
  if (days.length === 0) throw unreadable(text);
  if (!time) throw new UserError(`At what time of day is ${quoted(text)}? ${EXAMPLES}`);
  if (!zone)
    throw new UserError(`In which time zone is ${quoted(text)}? Add the \`timezone\` option.`);
  if (words.includes('midnight') && !time.partOfDay && days[0] !== today) {
    throw new UserError(
      `Is ${quoted(text)} at the start of that day or at its end? ` +
        'Type `00:00` for the start, or `24:00` for the end.',
    );
  }

  const walls = possibleHours(time, zone).map((hour) => {
    // After midnight, "tonight" is still the night that began yesterday.
    const lastNight = hour >= 24 && days[0] === today ? [today - DAY_MS] : [];
    const onEachDay = [...lastNight, ...days].map(
      (day) => day + (hour * 60 + time.minute) * MINUTE_MS,
    );
    return onEachDay.find((wall) => isToCome(wall, zone, now)) ?? onEachDay[0];
  });
  const toCome = walls.filter((wall) => isToCome(wall, zone, now));
  if (toCome.length > 1) {
    const clock = time.hour + (time.minute ? formatClock(walls[0]).slice(2) : '');
    throw new UserError(
      `Is ${quoted(text)} before noon or after? Type \`${clock}am\` or \`${clock}pm\`.`,
    );
  }
  return onlyInstant(toCome[0] ?? walls[0], zone, now);
}

/** Parts the tidied words from a zone that is named among them. */
function takeZone(text: string, home: string | undefined): { words: string; zone?: string } {
  const words = tidy(text)
    .replace(/^(\d{4}-\d\d-\d\d)t([\d:.]+)/, '$1 $2 ')
    .replace(/(:\d\d|\d ?[ap]m)(?=\+|z$|[a-z]{2,3}t\b|utc|gmt)/, '$1 ')
    .replace(/[()]|,(?!\d)|(?<=[a-z]|:\d\d)[.!]$/g, ' ')
    .split(' ')
    .filter(Boolean);
  for (let length = Math.min(MAX_ZONE_WORDS, words.length - 1); length > 0; length--) {
    for (let from = 0; from + length <= words.length; from++) {
      const name = words.slice(from, from + length).join(' ');
      // No offsets: the end of a span, as in "7pm - 9", and the start of "+ 20 min".
      if (/^-(?!0\d|\d\d:?\d\d)/.test(name) || (from === 0 && name.startsWith('+'))) continue;
      const zone = findZone(name.length <= 4 ? name.toUpperCase() : name, home);
      if (!zone) continue;
      const start = words[from - 1] === 'in' ? from - 1 : from;
      return { words: words.toSpliced(start, from + length - start).join(' '), zone };
    }
  }
  return { words: words.join(' ') };
}

function isToCome(wall: number, zone: string, now: number): boolean {
  const last = instantsOf(wall, zone).at(-1);
  return last === undefined ? wall > wallTime(now, zone) : !isPast(last, now);
}

function onlyInstant(wall: number, zone: string, now: number): number {
  const instants = instantsOf(wall, zone);
  const when = `${formatClock(wall)} on ${formatDay(wall)}`;
  if (instants.length === 0) {
    throw new UserError(
      `There is no ${when} in ${zoneName(zone)}: the clocks go forward then. ` +
        'Type an earlier or a later time.',
    );
  }
  if (instants.length === 1 || isPast(instants[0], now)) return instants[instants.length - 1];
  const [first, second] = instants.map(
    (instant) =>
      `\`${formatDay(wall)} ${formatClock(wall)} ${offsetZone((wall - instant) / MINUTE_MS)}\``,
  );
  throw new UserError(
    `${when} comes twice in ${zoneName(zone)}: the clocks go back then. ` +
      `Type ${first} for the first, or ${second} for the second.`,
  );
}
