/** Article 6. The value is the place among the tied players, or 0 if their games decide nothing. */
import {
  type Crosstable,
  groupDescending,
  isFinishedGame,
  type ScoreSheet,
  type SheetLine,
} from './score-sheet.ts';
import { share, type Tiebreak } from './shares.ts';
import { sum } from './sums.ts';

/** A player's line in the separate standings of article 6.1. */
interface Encounters {
  sheet: ScoreSheet;
  score: number;
  missing: number;
}

export const directEncounter: Tiebreak = {
  method:
    'The place among the tied players by their games against each other, or 0 if those settle nothing.',
  ascending: true,
  among(whoIsTied, crosstable) {
    const tied = whoIsTied();
    const order = separate(tied, crosstable);
    const places = new Map<ScoreSheet, number>();
    for (const equals of order) {
      const place = order.length > 1 ? places.size + 1 : 0;
      for (const sheet of equals) places.set(sheet, place);
    }
    const group = new Set(tied);
    return (sheet) => ({
      value: places.get(sheet) ?? 0,
      shares: sheet.lines.map((line) => share(line, isWithin(line, group) ? line.points : null)),
    });
  },
};

/** Article 6.1.1: only what counts as a game does, and only once it is over. */
function isWithin(line: SheetLine, group: Set<ScoreSheet>): boolean {
  return isFinishedGame(line) && line.opponent !== null && group.has(line.opponent);
}

/** The tied players in order, with those who stay tied together. */
function separate(tied: ScoreSheet[], crosstable: Crosstable): ScoreSheet[][] {
  if (tied.length === 1) return [tied];
  const group = new Set(tied);
  const table = tied.map((sheet) => encounters(sheet, group));
  const order = table.every(({ missing }) => missing === 0)
    ? groupDescending(table, ({ score }) => score)
    : certainLeaders(table, crosstable);
  if (order.length === 1) return [tied];
  return order.flatMap((equals) =>
    separate(
      equals.map(({ sheet }) => sheet),
      crosstable,
    ),
  );
}

function encounters(sheet: ScoreSheet, group: Set<ScoreSheet>): Encounters {
  const games = sheet.lines.filter((line) => isWithin(line, group));
  // Article 6.1.2: several games against one opponent count as their average.
  const meetings = ({ opponent }: SheetLine): number =>
    games.filter((game) => game.opponent === opponent).length;
  return {
    sheet,
    score: sum([games.reduce((score, game) => score + game.points / meetings(game), 0)]),
    missing: group.size - 1 - new Set(games.map(({ opponent }) => opponent)).size,
  };
}

/** Article 6.3: those who lead whatever the missing games would give, and then the rest. */
function certainLeaders(table: Encounters[], { points }: Crosstable): Encounters[][] {
  const rest = table.toSorted((a, b) => b.score - a.score);
  const reach = ({ score, missing }: Encounters, each: number): number =>
    sum([score, missing * each]);
  const order: Encounters[][] = [];
  while (rest.length > 1) {
    const [leader, ...others] = rest;
    const worst = reach(leader, points.white.loss);
    if (others.some((other) => reach(other, points.white.win) >= worst)) break;
    order.push(rest.splice(0, 1));
  }
  return [...order, rest];
}
