/** A tie-break value is made of one share a round, so that every value can be explained. */
import type { TiebreakShare } from './codes.ts';
import type { Crosstable, ScoreSheet, SheetLine } from './score-sheet.ts';
import { sumOf } from './sums.ts';

export interface TiebreakValue {
  value: number;
  shares: TiebreakShare[];
}

export type Valuer = (sheet: ScoreSheet) => TiebreakValue;

export interface Tiebreak {
  method: string;
  /** `tied` gives the players whom nothing before this tie-break has separated. */
  among(tied: () => ScoreSheet[], crosstable: Crosstable): Valuer;
  /** Whether the lower value ranks first. */
  ascending?: true;
}

/** A tie-break whose value does not depend on who else is tied. */
export function individual(
  method: string,
  value: (sheet: ScoreSheet, crosstable: Crosstable) => TiebreakValue,
): Tiebreak {
  return { method, among: (_, crosstable) => (sheet) => value(sheet, crosstable) };
}

export function share(
  { round, opponent }: SheetLine,
  value: number | null,
  note: string | null = null,
): TiebreakShare {
  return { round, opponent: opponent?.player.number ?? null, value, counted: value !== null, note };
}

export function cut(target: TiebreakShare | undefined, reason: string): void {
  if (!target) return;
  target.counted = false;
  target.note = target.note ? `${target.note} ${reason}` : reason;
}

/** The first of the counted shares with the lowest `key`. */
export function lowest<Share extends TiebreakShare>(
  shares: Share[],
  key: (share: Share) => number = ({ value }) => value ?? 0,
): Share | undefined {
  let found: Share | undefined;
  for (const candidate of shares) {
    if (candidate.counted && (!found || key(candidate) < key(found))) found = candidate;
  }
  return found;
}

const countedValue = ({ counted, value }: TiebreakShare): number => (counted ? (value ?? 0) : 0);

export function total(shares: TiebreakShare[]): TiebreakValue {
  return { value: sumOf(shares, countedValue), shares };
}

/** Rounded to `decimals`, a half upwards. With nothing to average, it is 0. */
export function average(shares: TiebreakShare[], decimals: number): TiebreakValue {
  const count = shares.filter(({ counted }) => counted).length;
  const scale = 10 ** decimals;
  const value = count && Math.round((total(shares).value * scale) / count) / scale;
  return { value, shares };
}

/** The end of a method's sentence, for the modifiers of article 14. */
export function cutPhrase(low: number, high = 0): string {
  const some = (count: number, end: string): string => `the ${count > 1 ? 'two ' : ''}${end}`;
  if (low === 0) return '.';
  return `, without ${some(low, 'lowest')}${high ? ` and ${some(high, 'highest')}` : ''}.`;
}
