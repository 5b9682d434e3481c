import { counted } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import { quoted, tidy } from './typed.ts';

const UNITS = [
  { name: 'week', seconds: 604_800, spelling: /^w(ks?|eeks?)?$/ },
  { name: 'day', seconds: 86_400, spelling: /^d(ays?)?$/ },
  { name: 'hour', seconds: 3600, spelling: /^h(rs?|ours?)?$/ },
  { name: 'minute', seconds: 60, spelling: /^m(ins?|inutes?)?$/ },
  { name: 'second', seconds: 1, spelling: /^s(ecs?|econds?)?$/ },
];
const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten'.split(' ');
const AMOUNT = /(\d+(?:\.\d+)?) ?([a-z]*) ?/g;
const MAX_SECONDS = 366 * 86_400;

/** Other ways to write a length, each with its plain form. They apply in this order. */
const REWORDINGS: [RegExp, string][] = [
  [/(\d+) (?:and a half|1⁄2)/, '$1.5'],
  [/\b(?:a )?half(?: an?)?[ -](?=hour|day|minute)/, '0.5 '],
  [/\b(?:a )?quarter(?: of)?(?: an)? (?=hour)/, '0.25 '],
  [/\ban? (?!half)(?=[a-z])/g, '1 '],
  [/^1⁄2/, '0.5'],
  [/(\d+) ?([a-z]+) and a half$/, '$1.5 $2'],
  [/(\d),(\d\d?)(?!\d)/g, '$1.$2'],
  [/^\.(?=\d)/, '0.'],
  [/^(\d+):([0-5]\d):([0-5]\d)$/, '$1h $2m $3s'],
  [/^(\d+):([0-5]\d) ?([hm][a-z]*)$/, '$1$3 $2'],
  [/(?<=[a-z])(?:\.?,? and |[.,] ?)/g, ' '],
];

/**
 * Seconds. A bare number is minutes; after a unit, it is the next smaller unit.
 * @example parseDuration('1m30') === 90
 */
export function parseDuration(text: string): number {
  const seconds = readDuration(text);
  if (seconds === undefined) throw new UserError(whyUnreadable(text));
  if (seconds > MAX_SECONDS)
    throw new UserError(`${quoted(text)} is too long: give at most a year.`);
  return seconds;
}

/** Seconds, or nothing if the text is not plainly a length of time. */
export function readDuration(text: string): number | undefined {
  const plain = reword(text);
  if (plain === '' || plain.replace(AMOUNT, '') !== '' || isDottedClock(plain)) return undefined;
  const amounts = [...plain.matchAll(AMOUNT)];
  let total = 0;
  let implied = UNITS.findIndex(({ name }) => name === 'minute');
  for (const [index, [, amount, word]] of amounts.entries()) {
    if (!word && index < amounts.length - 1) return undefined;
    const unit = word ? UNITS.findIndex(({ spelling }) => spelling.test(word)) : implied;
    if (!UNITS[unit]) return undefined;
    total += Number(amount) * UNITS[unit].seconds;
    implied = unit + 1;
  }
  return Math.round(total);
}

function reword(text: string): string {
  const withDigits = tidy(text).replace(/[a-z]+/g, (word) =>
    NUMBER_WORDS.includes(word) ? String(NUMBER_WORDS.indexOf(word)) : word,
  );
  return REWORDINGS.reduce((plain, [form, to]) => plain.replace(form, to), withDigits);
}

/** Whoever types `1.30h` hardly means 78 minutes. */
function isDottedClock(plain: string): boolean {
  return /^\d+\.(?:10|15|20|30|40|45) ?h/.test(plain);
}

function whyUnreadable(text: string): string {
  const plain = reword(text);
  if (/^\d+(?:\.\d+)? ?(?:m|min)? ?[+|] ?\d+ ?(?:s|sec)?$/.test(plain)) {
    return (
      `${quoted(text)} is a time control, not a length of time. ` +
      'Give the whole time, with both clocks and some to spare, such as `30 min`.'
    );
  }
  const [, large, small] = /^(\d{1,4})[:.]([0-5]\d)/.exec(plain) ?? [];
  if (isDottedClock(plain) && large)
    return `Is ${quoted(text)} hours and minutes? Then type \`${large}h${small}\`.`;
  if (plain === `${large}:${small}`) {
    return (
      `Is ${quoted(text)} hours or minutes? ` +
      `Type \`${large}h${small}\` for hours, or \`${large}m${small}\` for minutes.`
    );
  }
  if (/^\d+ ?(?:mo|months?|y|years?)$/.test(plain))
    return 'Months and years differ in length. Give the length of time in days, such as `30 days`.';
  return `I can't read ${quoted(text)} as a length of time. Try \`15 min\`, \`1h30\` or \`7 days\`.`;
}

/** @example formatDuration(5400) === '1 hour 30 minutes' */
export function formatDuration(duration: number): string {
  const parts: string[] = [];
  let left = duration;
  for (const { name, seconds } of UNITS) {
    const count = Math.floor(left / seconds);
    if (count > 0) parts.push(counted(count, name));
    left %= seconds;
  }
  return parts.join(' ') || '0 minutes';
}
