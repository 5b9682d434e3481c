import { counted } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import { escapeText } from '../text/escape.ts';

const UNITS = [
  { name: 'week', seconds: 604_800, spelling: /^w(ks?|eeks?)?$/ },
  { name: 'day', seconds: 86_400, spelling: /^d(ays?)?$/ },
  { name: 'hour', seconds: 3600, spelling: /^h(rs?|ours?)?$/ },
  { name: 'minute', seconds: 60, spelling: /^(m(ins?|inutes?)?)?$/ },
  { name: 'second', seconds: 1, spelling: /^s(ecs?|econds?)?$/ },
];
const AMOUNT = /(\d+(?:\.\d+)?)\s*([a-z]*)\s*/g;
const MAX_SECONDS = 366 * 86_400;

/**
 * Seconds. A bare number is minutes.
 * @example parseDuration('1h30')
 */
export function parseDuration(text: string): number {
  const typed = text.toLowerCase().trim();
  let total = typed.replace(AMOUNT, '') === '' ? 0 : Number.NaN;
  for (const [, amount, unit] of typed.matchAll(AMOUNT)) {
    const seconds = UNITS.find(({ spelling }) => spelling.test(unit))?.seconds;
    total += Number(amount) * (seconds ?? Number.NaN);
  }
  if (total > MAX_SECONDS)
    throw new UserError(`“${escapeText(text)}” is too long: give at most a year.`);
  if (Number.isFinite(total)) return Math.round(total);
  throw new UserError(
    `I can't read “${escapeText(text)}” as a length of time. Try \`15 min\`, \`1h30\` or \`7 days\`.`,
  );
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
