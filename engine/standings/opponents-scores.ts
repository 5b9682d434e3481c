/** Articles 8 and 9: the tie-breaks made of opponents' scores, with article 16's unplayed rounds. */
import type { TiebreakShare } from './codes.ts';
import {
  boardOpponent,
  type Field,
  isVoluntary,
  type ScoreSheet,
  type SheetLine,
  sum,
} from './score-sheet.ts';
import {
  average,
  cut,
  individual,
  lowest,
  share,
  type Tiebreak,
  total,
  type Valuation,
  without,
} from './shares.ts';

const ADJUSTED = 'Rounds missed at the end count as draws in the opponent’s score (16.3).';
const DUMMY = 'Not played: the player’s own score stands in for an opponent’s (16.4).';
const CAPPED_BY_OPPONENT =
  'Not played: the player’s own score stands in, capped at the opponent’s (16.4.1).';
const CAPPED_BY_DRAWS =
  'Not played: the player’s own score stands in, capped at a draw a round (16.4.2).';

/** The score of a round's opponent, real or dummy. */
function opposition(line: SheetLine, sheet: ScoreSheet, field: Field): TiebreakShare {
  const met = boardOpponent(line);
  if (met) return share(line, met.adjustedScore, met.adjustedScore === met.score ? null : ADJUSTED);
  const cap = line.opponent?.adjustedScore ?? sum([field.points.white.draw * field.rounds]);
  if (sheet.score <= cap) return share(line, sheet.score, DUMMY);
  return share(line, cap, line.opponent ? CAPPED_BY_OPPONENT : CAPPED_BY_DRAWS);
}

/**
 * Article 14.1.1: the least significant share is that of the lowest score, and then the lowest.
 * Article 16.5: that of a round which the player missed is cut in its place, unless it is lower.
 */
function cutLeast(shares: TiebreakShare[], scores: TiebreakShare[], { lines }: ScoreSheet): void {
  const scoreIn = ({ round }: TiebreakShare): number => scores[round - 1].value ?? 0;
  const leastOf = (some: TiebreakShare[]): TiebreakShare | undefined => {
    const weakest = lowest(some, scoreIn);
    return weakest && lowest(some.filter((it) => scoreIn(it) === scoreIn(weakest)));
  };
  const least = leastOf(shares);
  const missed = leastOf(shares.filter(({ round }) => isVoluntary(lines[round - 1].outcome)));
  if (missed && (missed.value ?? 0) >= (least?.value ?? 0)) {
    cut(missed, 'Cut, as a round that the player missed (16.5).');
  } else {
    cut(least, 'Cut, as the least significant.');
  }
}

function buchholzOf(sheet: ScoreSheet, field: Field, low = 0, high = 0): Valuation {
  const shares = sheet.lines.map((line) => opposition(line, sheet, field));
  for (let count = 0; count < low; count++) cutLeast(shares, shares, sheet);
  for (let count = 0; count < high; count++) {
    const highest = lowest(shares, ({ value }) => -(value ?? 0));
    cut(highest, 'Cut, as the most significant.');
  }
  return total(shares);
}

/** Article 8.1. */
export function buchholz(low = 0, high = 0): Tiebreak {
  return individual(`The sum of the opponents’ scores${without(low, high)}`, (sheet, field) =>
    buchholzOf(sheet, field, low, high),
  );
}

/** Article 8.2. */
export const averageOfBuchholz: Tiebreak = individual(
  'The average Buchholz of the opponents met at the board.',
  ({ lines }, field) => {
    const shares = lines.map((line) => {
      const met = boardOpponent(line);
      return met ? share(line, buchholzOf(met, field).value) : share(line, null, 'Not played.');
    });
    return average(shares, 2);
  },
);

/** Article 8.3. */
export function foreBuchholz(low = 0): Tiebreak {
  return individual(
    `The sum of the opponents’ scores if every game of the final round were drawn${without(low)}`,
    (sheet, field) => buchholzOf(field.foreSheets().get(sheet.player) ?? sheet, field, low),
  );
}

/** Article 9.1. */
export function sonnebornBerger(low = 0): Tiebreak {
  const method = `The sum of each opponent’s score times the points won from them${without(low)}`;
  return individual(method, (sheet, field) => {
    const scores = sheet.lines.map((line) => opposition(line, sheet, field));
    const shares = scores.map(({ value, note }, index) =>
      share(sheet.lines[index], sum([(value ?? 0) * sheet.lines[index].points]), note),
    );
    for (let count = 0; count < low; count++) cutLeast(shares, scores, sheet);
    return total(shares);
  });
}
