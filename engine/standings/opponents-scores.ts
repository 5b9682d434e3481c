/** Articles 8 and 9: the tie-breaks made of opponents' scores. */
import type { TiebreakShare } from './codes.ts';
import { type Crosstable, gameOpponent, type ScoreSheet, type SheetLine } from './score-sheet.ts';
import {
  average,
  cut,
  cutPhrase,
  individual,
  lowest,
  share,
  type Tiebreak,
  type TiebreakValue,
  total,
} from './shares.ts';
import { exact } from './sums.ts';

const ADJUSTED = 'Rounds missed at the end count as draws in the opponent’s score (16.3).';

/** The score of a round's opponent, real or dummy. */
function opponentScore(line: SheetLine, sheet: ScoreSheet, crosstable: Crosstable): TiebreakShare {
  const met = gameOpponent(line);
  if (met) return share(line, met.adjustedScore, met.adjustedScore === met.score ? null : ADJUSTED);
  const { value, note } = crosstable.unplayedRounds.dummyScore(line, sheet, crosstable);
  return share(line, value, note);
}

/**
 * Article 14.1.1: the least significant share is that of the lowest score, and then the lowest.
 * Article 16.5: that of a round which the player missed is cut in its place, unless it is lower.
 */
function cutLeast(
  shares: TiebreakShare[],
  scores: TiebreakShare[],
  { lines }: ScoreSheet,
  { unplayedRounds }: Crosstable,
): void {
  let least: TiebreakShare | undefined;
  let missed: TiebreakShare | undefined;
  for (const it of shares) {
    if (!it.counted) continue;
    if (isLess(it, least, scores)) least = it;
    const { outcome } = lines[it.round - 1];
    if (unplayedRounds.isCutFirst(outcome) && isLess(it, missed, scores)) missed = it;
  }
  if (missed && (missed.value ?? 0) >= (least?.value ?? 0)) {
    cut(missed, 'Cut, as a round that the player missed (16.5).');
  } else {
    cut(least, 'Cut, as the least significant.');
  }
}

function isLess(
  it: TiebreakShare,
  other: TiebreakShare | undefined,
  scores: TiebreakShare[],
): boolean {
  if (!other) return true;
  const lead = (scores[it.round - 1].value ?? 0) - (scores[other.round - 1].value ?? 0);
  return lead === 0 ? (it.value ?? 0) < (other.value ?? 0) : lead < 0;
}

function buchholzOf(sheet: ScoreSheet, crosstable: Crosstable, low = 0, high = 0): TiebreakValue {
  const shares = sheet.lines.map((line) => opponentScore(line, sheet, crosstable));
  for (let count = 0; count < low; count++) cutLeast(shares, shares, sheet, crosstable);
  for (let count = 0; count < high; count++) {
    const highest = lowest(shares, ({ value }) => -(value ?? 0));
    cut(highest, 'Cut, as the most significant.');
  }
  return total(shares);
}

/** Article 8.1. */
export function buchholz(low = 0, high = 0): Tiebreak {
  return individual(
    `The sum of the opponents’ scores${cutPhrase(low, high)}`,
    (sheet, crosstable) => buchholzOf(sheet, crosstable, low, high),
  );
}

const buchholzes = new WeakMap<ScoreSheet, number>();

/** Kept, since each of the player's opponents asks for it. */
function plainBuchholz(sheet: ScoreSheet, crosstable: Crosstable): number {
  if (!buchholzes.has(sheet)) buchholzes.set(sheet, buchholzOf(sheet, crosstable).value);
  return buchholzes.get(sheet) as number;
}

/** Article 8.2. */
export const averageOfBuchholz: Tiebreak = individual(
  'The average Buchholz of the opponents met at the board.',
  ({ lines }, crosstable) => {
    const shares = lines.map((line) => {
      const met = gameOpponent(line);
      return met ? share(line, plainBuchholz(met, crosstable)) : share(line, null, 'Not played.');
    });
    return average(shares, 2);
  },
);

/** Article 8.3. */
export function foreBuchholz(low = 0): Tiebreak {
  return individual(
    `The sum of the opponents’ scores if every game of the final round were drawn${cutPhrase(low)}`,
    (sheet, crosstable) =>
      buchholzOf(crosstable.foreSheets().get(sheet.player) ?? sheet, crosstable, low),
  );
}

/** Article 9.1. */
export function sonnebornBerger(low = 0): Tiebreak {
  const method = `The sum of each opponent’s score times the points won from them${cutPhrase(low)}`;
  return individual(method, (sheet, crosstable) => {
    const scores = sheet.lines.map((line) => opponentScore(line, sheet, crosstable));
    const shares = scores.map(({ value, note }, index) =>
      share(sheet.lines[index], value && exact(value * sheet.lines[index].points), note),
    );
    for (let count = 0; count < low; count++) cutLeast(shares, scores, sheet, crosstable);
    return total(shares);
  });
}
