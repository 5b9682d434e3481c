import { casual } from 'chrono-node/en';
import { UserError } from '../errors.ts';
import { countries } from './countries.ts';
import { quoted, tidy } from './typed.ts';
import { offsetZone } from './wall-clock.ts';
import { NICKNAMES, RENAMED, SHARED_NAMES } from './zone-names.ts';

const OFFSET = /^(?:utc|gmt)? ?([+-]) ?(\d\d?)(?:[:.]?(00|30|45)|[.,](5))?$/;
const ZONES = [
  ...new Set([
    ...Object.keys(NICKNAMES),
    ...Intl.supportedValuesOf('timeZone').map((zone) => RENAMED[zone] ?? zone),
  ]),
];
/** Islands with a zone of their own. Beside a time, these words mean a day. */
const HOLIDAYS = ['christmas', 'easter'];

let zonesByName: Map<string, string[]> | undefined;

/**
 * The zone to store: an IANA name, or a fixed offset such as `UTC+02:00`.
 * @example parseZone('BST') === 'Europe/London'
 */
export function parseZone(text: string): string {
  const zone = findZone(text);
  if (zone) return zone;
  throw new UserError(
    `I don't know the time zone ${quoted(text)}. ` +
      'Pick one from the list, or type a big city such as `Berlin`, or an offset such as `UTC+2`.',
  );
}

/**
 * The zone that the text names, if any. A name that several zones share is refused, unless `home`
 * is one of them.
 */
export function findZone(text: string, home?: string): string | undefined {
  const offset = readOffset(text);
  if (offset) return offset;
  const name = keyOf(text).replace(/(?: standard| daylight| summer)? time$/, '');
  const shared = Object.entries(SHARED_NAMES).find(([each]) => keyOf(each) === name)?.[1];
  if (home && shared?.includes(home)) return home;
  const zones = namedZones().get(name);
  if (!zones) return rareAbbreviation(name) ?? ianaZone(text);
  if (zones.length === 1) return zones[0];
  if (home && zones.includes(home)) return home;
  const choices = zones.map((zone) => `\`${zoneName(zone)}\``);
  throw new UserError(
    `${quoted(text)} can mean more than one time zone. ` +
      (choices.length > 4
        ? 'Type the nearest big city, or pick a zone from the list.'
        : `Type ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices)}.`),
  );
}

/** Best first. Discord may send a choice's name in place of its value, so both can be parsed. */
export function suggestZones(typed: string): { name: string; value: string }[] {
  const key = keyOf(typed);
  const names = [...namedZones()];
  const matching = (fits: (name: string) => boolean): string[] =>
    names.flatMap(([name, zones]) => (fits(name) ? zones : []));
  const zones = [
    ...matching((name) => name === key),
    ...(key ? matching((name) => name.startsWith(key)) : []),
    ...ZONES.filter((zone) => keyOf(zone).includes(key)),
  ];
  const unlisted = zones.length === 0 && findZone(typed);
  if (unlisted) zones.push(unlisted);
  return [...new Set(zones)].map((zone) => ({ name: zoneName(zone), value: zone }));
}

/** @example zoneName('America/New_York') === 'America/New York' */
export function zoneName(zone: string): string {
  return zone.replaceAll('_', ' ');
}

/** A name without its case, accents or punctuation. */
function keyOf(name: string): string {
  return tidy(name)
    .normalize('NFD')
    .replace(/[\p{M}.']/gu, '')
    .replace(/[_ ]+|(?<=[a-z])-(?=[a-z])/g, ' ')
    .replace(/ ?\/ ?/g, '/');
}

function namedZones(): Map<string, string[]> {
  if (zonesByName) return zonesByName;
  const cityOf = (zone: string): string => zone.slice(zone.lastIndexOf('/') + 1);
  const byName = new Map<string, string[]>();
  const add = (name: string, zones: string[]): void => {
    const key = keyOf(name);
    if (!byName.has(key) && !HOLIDAYS.includes(key)) byName.set(key, zones);
  };
  // The first meaning that a name is given is the one that it keeps.
  for (const [zone, names] of Object.entries(NICKNAMES))
    for (const name of [cityOf(zone), ...names.split(', ')]) add(name, [zone]);
  for (const [name, zones] of Object.entries(SHARED_NAMES)) add(name, zones);
  for (const zone of ZONES) for (const name of [cityOf(zone), zone]) add(name, [zone]);
  for (const [former, zone] of Object.entries(RENAMED)) add(cityOf(former), [zone]);
  for (const { name, zones } of countries()) add(name, zones);
  zonesByName = byName;
  return byName;
}

function readOffset(text: string): string | undefined {
  const [, sign, hours, minutes = 0, half] = OFFSET.exec(tidy(text)) ?? [];
  if (!sign) return undefined;
  const offset = (sign === '+' ? 1 : -1) * (Number(hours) * 60 + (half ? 30 : Number(minutes)));
  return offset >= -12 * 60 && offset <= 14 * 60 ? offsetZone(offset) : undefined;
}

/** Such as PKT or WIB, each of which stands for one offset. */
function rareAbbreviation(name: string): string | undefined {
  if (!/^[a-z]{3,5}$/.test(name)) return undefined;
  const offset = casual.parse(`12:00 ${name.toUpperCase()}`)[0]?.start.get('timezoneOffset');
  return typeof offset === 'number' ? offsetZone(offset) : undefined;
}

/** A name that the list leaves out, such as `US/Eastern`. */
function ianaZone(text: string): string | undefined {
  const timeZone = tidy(text).replaceAll(' ', '_');
  if (!/^[a-z]/.test(timeZone)) return undefined;
  try {
    const zone = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    // These names have the opposite of the everyday sign.
    const [, hoursWest] = /^Etc\/GMT([+-]\d+)$/.exec(zone) ?? [];
    return hoursWest ? offsetZone(-60 * Number(hoursWest)) : (RENAMED[zone] ?? zone);
  } catch {
    return undefined;
  }
}
