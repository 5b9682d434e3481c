import { FIELDS } from './layout.ts';

/** What the rest of a line looks like when the name before it has the right width. */
const SIGNS_OF_ALIGNMENT = [
  /^ [ \d]{3}\d( |$)/,
  /^.{5} [A-Z]{3}( |$)/,
  /^.{20}\d( |$)/,
  /^.{32} [ \d]\d[.,]\d( |$)/,
  /^.{37} [ \d]{3}\d( |$)/,
  /^.{42}( {2}[ \d]{4} . \S| {10})+$/,
];
/** The other details, and three rounds. */
const EVIDENCE_WIDTH = 72;

/**
 * Where the name ends in a player's line. Programs pad names by bytes, by characters or by what
 * the eye sees, so that a name beyond ASCII shifts every later column by an unknown amount.
 */
export function nameEnd(line: string): number {
  const { start, end } = FIELDS.name;
  const name = line.slice(start, end);
  if (/^[ -~]*$/.test(name)) return end;
  const extraBytes = new TextEncoder().encode(name).length - name.length;
  const alignment = (at: number): number => {
    const rest = line.slice(at, at + EVIDENCE_WIDTH);
    return SIGNS_OF_ALIGNMENT.filter((sign) => sign.test(rest)).length;
  };
  let [best, most]: number[] = [end, alignment(end)];
  for (let shift = 1; shift <= Math.min(extraBytes, end - start); shift++) {
    for (const at of [end - shift, end + shift]) {
      const signs = alignment(at);
      if (signs > most) [best, most] = [at, signs];
    }
  }
  return best;
}
