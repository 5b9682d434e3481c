import { RENAMED } from './zone-names.ts';

interface Country {
  code: string;
  name: string;
  zones: string[];
}

/** Node 20 has the property, and later releases have the method. */
type LocaleWithZones = Intl.Locale & { timeZones?: string[]; getTimeZones?(): string[] };

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const MONTH_FIRST = ['US', 'CN', 'JP', 'KR', 'TW'];
const EVENING_WITHOUT_PM = ['US', 'CA', 'GB', 'IE', 'AU', 'NZ', 'PH'];

let known: Country[] | undefined;

export function countries(): Country[] {
  known ??= listCountries();
  return known;
}

/** Which comes first in `10/8` there. Nothing where both are common, or for a bare offset. */
export function dateOrderIn(zone: string): 'day' | 'month' | undefined {
  const code = countryCode(zone);
  if (!code) return undefined;
  if (MONTH_FIRST.includes(code)) return 'month';
  const { language } = new Intl.Locale(`und-${code}`).maximize();
  const format = new Intl.DateTimeFormat(`${language}-${code}`, {
    day: 'numeric',
    month: 'numeric',
  });
  return format.formatToParts(0)[0].type === 'day' ? 'day' : undefined;
}

/** Whether people there commonly write `9:00` for nine in the evening. */
export function leavesOutPm(zone: string): boolean {
  return EVENING_WITHOUT_PM.includes(countryCode(zone) ?? '');
}

function countryCode(zone: string): string | undefined {
  return countries().find(({ zones }) => zones.includes(zone))?.code;
}

function listCountries(): Country[] {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).flatMap((code) => {
    const locale: LocaleWithZones = new Intl.Locale(`und-${code}`);
    const zones = locale.getTimeZones?.() ?? locale.timeZones ?? [];
    // A former country's code stands for its successor, which is listed by itself.
    if (locale.region !== code || zones.length === 0) return [];
    return { code, name: names.of(code) ?? code, zones: zones.map((z) => RENAMED[z] ?? z) };
  });
}
