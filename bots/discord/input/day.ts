import { casual } from 'chrono-node/en';
import { UserError } from '../errors.ts';
import { dateOrderIn } from './countries.ts';
import { quoted } from './typed.ts';
import { DAY_MS, formatDay } from './wall-clock.ts';

const NUMERIC_DATE = /(?<![\d./-])(\d\d?)([./-])(\d\d?)(?:\2(\d{4}|\d\d)|\.)?(?= |$)/;

/**
 * The days that tidied words can mean, as wall times at midnight: the soonest first, and none if
 * they name no day. `zones` are those whose custom decides a date such as `10/8`.
 */
export function possibleDays(words: string, today: number, zones: string[]): number[] {
  if (words === '') return [today, today + DAY_MS];
  if (/^(?:the )?day after tomorrow$/.test(words)) return [today + 2 * DAY_MS];
  const spelled = words
    .replace(NUMERIC_DATE, (...[date, first, mark, second, year]: string[]) => {
      const isDayFirst = comesDayFirst(date, Number(first), Number(second), mark, zones);
      const [day, month] = isDayFirst ? [first, second] : [second, first];
      if (Number(month) < 1 || Number(month) > 12) return '?';
      return `${day} ${monthName(Number(month))} ${year?.padStart(4, '20') ?? ''}`.trim();
    })
    .replace(/(\d)\. /, '$1 ')
    .replace(/\bthe /, '');
  const reference = { instant: new Date(today), timezone: 0 };
  // "Last Friday" is past, however forward we look.
  const forwardDate = !/\b(?:last|past)\b/.test(words);
  const [found] = casual.parse(spelled, reference, { forwardDate });
  // Part of the text is not enough: the rest may change its meaning.
  if (found?.text.length !== spelled.length || found.end || found.start.isCertain('hour'))
    return [];
  const { start } = found;
  const day = Date.UTC(
    start.get('year') ?? 0,
    (start.get('month') ?? 0) - 1,
    start.get('day') ?? 0,
  );
  if (found.tags().has('result/relativeDate')) return [day];
  if (start.isCertain('day')) {
    if (start.isCertain('weekday') && start.get('weekday') !== new Date(day).getUTCDay())
      throw new UserError(`${formatDay(day)} is a ${weekdayName(day)}. Which day do you mean?`);
    return [day];
  }
  if (!start.isCertain('weekday') || start.isCertain('month')) return [];
  const week = 7 * DAY_MS;
  if (/\bnext\b/.test(words) && !/\bweek\b/.test(words) && day - week > today) {
    throw new UserError(
      `Which day is ${quoted(words)}? Type \`${formatDay(day - week)}\` or \`${formatDay(day)}\`.`,
    );
  }
  return day === today ? [day, day + week] : [day];
}

function comesDayFirst(
  date: string,
  first: number,
  second: number,
  mark: string,
  zones: string[],
): boolean {
  if (first > 12 || second > 12 || first === second) return second <= 12;
  const orders = new Set(zones.flatMap((zone) => dateOrderIn(zone) ?? []));
  if (orders.size === 1 && orders.has('day')) return true;
  // Dots are the habit of those who put the day first, wherever they live.
  if (orders.size === 1 && mark !== '.') return false;
  throw new UserError(
    `Which day is ${quoted(date)}? ` +
      `Type \`${first} ${monthName(second)}\` or \`${second} ${monthName(first)}\`.`,
  );
}

function monthName(month: number): string {
  return new Date(Date.UTC(2000, month - 1)).toLocaleString('en', {
    timeZone: 'UTC',
    month: 'long',
  });
}

function weekdayName(day: number): string {
  return new Date(day).toLocaleString('en', { timeZone: 'UTC', weekday: 'long' });
}
