/** A player's optional details, read as people write them. Each is null if it makes no sense. */
import { type Player, TITLES, type Title } from './tournament.ts';

/** TRF-06 files, and many rating lists, shorten the titles. */
const SHORT_TITLES: Record<string, Title> = {
  G: 'GM',
  M: 'IM',
  I: 'IM',
  F: 'FM',
  C: 'CM',
  WG: 'WGM',
  WM: 'WIM',
  WI: 'WIM',
  WF: 'WFM',
  WC: 'WCM',
};

export function readTitle(text: string): Title | null {
  const code = text.toUpperCase();
  return TITLES.find((title) => title === code) ?? SHORT_TITLES[code] ?? null;
}

export function readSex(text: string): Player['sex'] {
  if (/^(m|male|man)$/i.test(text)) return 'm';
  return /^(w|f|female|woman)$/i.test(text) ? 'w' : null;
}

export function readRating(text: string): number | null {
  return /^\d{1,4}$/.test(text) ? Number(text) : null;
}

export function readFederation(text: string): string | null {
  return /^[a-z]{3}$/i.test(text) ? text.toUpperCase() : null;
}

export function readFideId(text: string): string | null {
  return /^["']?(\d{1,11})["']?$/.exec(text)?.[1] ?? null;
}

/** As `YYYY/MM/DD`, or as `YYYY` where the day is missing or could be read in two ways. */
export function readBirthDate(text: string): string | null {
  // Programs fill an unknown day and month with spaces, question marks or zeros.
  const date = text.replace(/ *([/.-]) */g, '$1').replace(/[?_x]{2}/gi, '0');
  const yearFirst =
    /^((?:18|19|20)\d\d)(?:[/.-](\d\d?)?[/.-]?(\d\d?)?)?$/.exec(date) ??
    /^((?:18|19|20)\d\d)(\d\d)(\d\d)$/.exec(date);
  if (yearFirst) return fullDate(yearFirst[1], yearFirst[2], yearFirst[3]);
  const yearLast = /^(\d{0,2})([/.-])(\d{0,2})[/.-]((?:18|19|20)\d\d)$/.exec(date);
  if (!yearLast) return null;
  const [, day, separator, month, year] = yearLast;
  return separator === '.' || Number(day) > 12 ? fullDate(year, month, day) : year;
}

function fullDate(year: string, month = '', day = ''): string {
  const isDate = Number(month) >= 1 && Number(month) <= 12 && Number(day) >= 1 && Number(day) <= 31;
  return isDate ? `${year}/${month.padStart(2, '0')}/${day.padStart(2, '0')}` : year;
}
