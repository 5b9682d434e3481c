/** Settings are in seconds, which may have fractions; times are in whole milliseconds. */
export function after(time: number, seconds: number): number {
  return time + Math.round(seconds * 1000);
}
