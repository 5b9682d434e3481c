import { UserError } from '../errors.ts';
import { leavesOutPm } from './countries.ts';

export interface TimeOfDay {
  hour: number;
  minute: number;
  /** `24-hour` leaves no doubt; `written` is as in `9:00` or `9h`; `spoken` as in `at 9`. */
  form: 'am' | 'pm' | '24-hour' | 'written' | 'spoken';
  partOfDay: 'morning' | 'afternoon' | 'evening' | 'night' | undefined;
  /** The words that are left, which name the day. */
  rest: string;
}

const MONTH = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/;
const ISO_DATE = /\d{4}-\d\d-\d\d/;
const PART_OF_DAY = /\b(?:in the |at |(this |to))?(morning|afternoon|evening|night)\b/;
const HOUR = String.raw`(?<![\w:./+-])(?<hour>\d\d?)`;
const SECONDS = String.raw`(?::[0-5]\d(?:\.\d+)?)?`;
const MINUTE = String.raw`(?<minute>\d\d)`;
/** The plainest first, so that in `10.08 19:00` the dotted pair is left for the date. */
const WRITTEN = [
  `${HOUR}(?:[:.]?${MINUTE}${SECONDS})? ?(?<half>[ap])(?:\\.? ?m\\.?)?`,
  `${HOUR}:${MINUTE}${SECONDS}(?: ?(?:h|hrs|uhr|o'?clock))?`,
  `${HOUR}${MINUTE} ?(?:h|hrs|hours)`,
  `${HOUR} ?(?:h|uhr) ?${MINUTE}(?! ${MONTH.source})`,
  `${HOUR}(?:\\.${MINUTE})? ?(?:h|uhr)`,
  `${HOUR}\\.${MINUTE}(?!.* \\d\\d?\\.\\d\\d(?: |$))`,
].map((pattern) => new RegExp(`${pattern}(?= |$)`));
const SPOKEN = [`${HOUR} ?o'?clock`, `(?<=\\bat )${HOUR}${MINUTE}?`].map(
  (pattern) => new RegExp(`${pattern}(?= |$)`),
);
const BARE = new RegExp(`${HOUR}${MINUTE}?(?= |$)(?! (?:day|week|month))`);

/** Takes the time of day out of tidied text. */
export function findTimeOfDay(text: string): TimeOfDay | undefined {
  const [, today, partOfDay] = PART_OF_DAY.exec(text) ?? [];
  const words = text
    .replace(PART_OF_DAY, today ? 'today' : '')
    .replace(/\b(?:12 )?(?:noon|midday)\b/, '12pm')
    .replace(/\b(?:12 )?midnight\b/, '24:00');
  // Beside a month's name, a bare number is the day or the year.
  const pattern = [...WRITTEN, ...SPOKEN, ...(MONTH.test(words) ? [] : [BARE])].find((each) =>
    each.test(words),
  );
  const groups = pattern?.exec(words)?.groups;
  if (!pattern || !groups) return undefined;
  const hour = Number(groups.hour);
  const minute = Number(groups.minute ?? 0);
  const isPast12 = hour > 12;
  if (minute > 59 || hour * 60 + minute > 24 * 60 || (groups.half === 'a' && isPast12))
    throw new UserError('No clock shows that time. Type one such as `19:30` or `7:30pm`.');
  let form: TimeOfDay['form'] = WRITTEN.includes(pattern) ? 'written' : 'spoken';
  if (isPast12 || groups.hour.startsWith('0') || ISO_DATE.test(words)) form = '24-hour';
  if (groups.half && !isPast12) form = groups.half === 'a' ? 'am' : 'pm';
  const rest = words
    .replace(pattern, '')
    .replace(/\b(?:at|on|um)\b|@|(?<=^| )-(?= |$)/g, '')
    .replace(/ +/g, ' ');
  return {
    hour,
    minute,
    form,
    partOfDay: partOfDay as TimeOfDay['partOfDay'],
    rest: rest.trim(),
  };
}

/** The hours that it can mean, counted from the start of the day: 25 is 1am in the night after. */
export function possibleHours({ hour, form, partOfDay }: TimeOfDay, zone: string): number[] {
  if (hour > 12) return [hour];
  const am = hour % 12;
  const pm = am + 12;
  if (form === 'pm') return [pm];
  const isLate = partOfDay === 'night' || partOfDay === 'evening';
  if (isLate && am < (form === 'am' ? 6 : 4)) return [am + 24];
  if (form === 'am' || partOfDay === 'morning') return [am];
  if (partOfDay) return [pm];
  if (form === '24-hour' || hour === 12) return [hour];
  // Few tournaments start before nine, so an earlier hour is doubtful in any country.
  return form === 'written' && hour >= 9 && !leavesOutPm(zone) ? [am] : [am, pm];
}
