// A "wall time" is what the clocks of a zone show, counted in milliseconds as if it were UTC.

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

export function wallTime(instant: number, zone: string): number {
  return instant + offsetAt(instant, zone) * MINUTE_MS;
}

/** When the clocks show this time: never if they skip it, and twice if they go back over it. */
export function instantsOf(wall: number, zone: string): number[] {
  const offsets = new Set([offsetAt(wall - DAY_MS, zone), offsetAt(wall + DAY_MS, zone)]);
  return [...offsets]
    .map((offset) => wall - offset * MINUTE_MS)
    .filter((instant) => wallTime(instant, zone) === wall);
}

/** @example offsetZone(330) === 'UTC+05:30' */
export function offsetZone(minutes: number): string {
  if (minutes === 0) return 'UTC';
  return `UTC${minutes < 0 ? '-' : '+'}${formatClock(Math.abs(minutes) * MINUTE_MS)}`;
}

/** @example formatClock(0) === '00:00' */
export function formatClock(wall: number): string {
  return new Date(wall).toISOString().slice(11, 16);
}

/** @example formatDay(0) === '1 January' */
export function formatDay(wall: number): string {
  return new Date(wall).toLocaleString('en-GB', { timeZone: 'UTC', day: 'numeric', month: 'long' });
}

/** Minutes east of UTC. */
function offsetAt(instant: number, timeZone: string): number {
  const stamp = timeZone.startsWith('UTC')
    ? timeZone
    : new Date(instant).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
  const [, sign = '+', hours = 0, minutes = 0] = /(?:GMT|UTC)(.)(\d+):(\d+)/.exec(stamp) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
}
