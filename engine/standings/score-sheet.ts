import { adjustmentAfter, pointsEarned } from '../points.ts';
import type { Outcome, Player, PointSystem, Tournament } from '../tournament.ts';

/** One player's rounds as the tie-breaks see them. */
export interface ScoreSheet {
  player: Player;
  lines: SheetLine[];
  /** With penalty and bonus points. */
  score: number;
  /** Article 16.3: the score that counts in the tie-breaks of opponents. */
  adjustedScore: number;
}

export interface SheetLine {
  round: number;
  outcome: Outcome;
  opponent: ScoreSheet | null;
  points: number;
  /** Whether it counts as a game against that opponent. One that is not over does. */
  isGame: boolean;
  /** Whether the system gave the player no game that counts. No tie-break rewards such a round. */
  isFree: boolean;
}

/** How a pairing system's rounds without a game count in the tie-breaks (article 15). */
export interface UnplayedRounds {
  /** Article 15.2: whether a forfeit counts as a game, outside the tie-breaks made of ratings. */
  forfeitsAreGames: boolean;
  /** Whether it was the player's turn to sit out. */
  isFreeRound(outcome: Outcome): boolean;
  /** The player's score as it counts in the tie-breaks of opponents. */
  adjustedScore(lines: SheetLine[], points: PointSystem): number;
  /** What stands in for the opponent's score in a round that is no game. Null leaves it out. */
  dummyScore(
    line: SheetLine,
    sheet: ScoreSheet,
    crosstable: Crosstable,
  ): { value: number | null; note: string };
  /** Whether a cut takes such a round before the least significant one. */
  isCutFirst(outcome: Outcome): boolean;
}

/** Everyone's sheets after some round. */
export interface Crosstable {
  sheets: ScoreSheet[];
  rounds: number;
  points: PointSystem;
  /** The score of a player who had won every game so far. */
  possibleScore: number;
  /** The pairing numbers of the players whose games count for nobody. */
  annulled: Set<number>;
  unplayedRounds: UnplayedRounds;
  /** The sheets as they would be if every game of the final round were drawn (article 8.3). */
  foreSheets(): Map<Player, ScoreSheet>;
}

type View = (outcome: Outcome, round: number) => Outcome;

const MISSED: Outcome = { kind: 'bye', bye: 'zero' };
const ANNULLED = { outcome: MISSED, points: 0, isGame: false, isFree: true };

export function crosstableAfter(
  tournament: Tournament,
  rounds: number,
  unplayedRounds: UnplayedRounds,
  annulled: Set<number>,
): Crosstable {
  let fore: Map<Player, ScoreSheet> | undefined;
  const drawnLast = (outcome: Outcome, round: number): Outcome =>
    round === (tournament.rounds ?? rounds) ? asDraw(outcome) : outcome;
  const sheetsBy = (view: View): Map<Player, ScoreSheet> =>
    scoreSheets(tournament, rounds, unplayedRounds, annulled, view);
  const sheets = [...sheetsBy((outcome) => outcome).values()];
  const mostGames = sheets.reduce(
    (most, { lines }) => Math.max(most, lines.filter(isFinishedGame).length),
    0,
  );
  return {
    sheets,
    rounds,
    points: tournament.points,
    possibleScore: sum([mostGames * tournament.points.white.win]),
    annulled,
    unplayedRounds,
    foreSheets: () => (fore ??= sheetsBy(drawnLast)),
  };
}

function asDraw(outcome: Outcome): Outcome {
  if (outcome.kind === 'bye') return outcome;
  const { opponent, colour } = outcome;
  return { kind: 'game', opponent, colour: colour ?? 'white', result: 'draw', rated: true };
}

function scoreSheets(
  { players, points }: Tournament,
  rounds: number,
  { forfeitsAreGames, isFreeRound, adjustedScore }: UnplayedRounds,
  annulled: Set<number>,
  view: View,
): Map<Player, ScoreSheet> {
  const sheets = players.map(
    (player): ScoreSheet => ({ player, lines: [], score: 0, adjustedScore: 0 }),
  );
  const byNumber = new Map(sheets.map((sheet) => [sheet.player.number, sheet]));
  for (const sheet of sheets) {
    for (let round = 1; round <= rounds; round++) {
      const outcome = view(sheet.player.outcomes[round - 1] ?? MISSED, round);
      const opponent = outcome.kind === 'bye' ? null : (byNumber.get(outcome.opponent) ?? null);
      if (annulled.has(sheet.player.number) || (opponent && annulled.has(opponent.player.number))) {
        sheet.lines.push({ round, opponent, ...ANNULLED });
        continue;
      }
      sheet.lines.push({
        round,
        outcome,
        opponent,
        points: pointsEarned(outcome, points),
        isGame: outcome.kind === 'forfeit' ? forfeitsAreGames : outcome.kind !== 'bye',
        isFree: isFreeRound(outcome),
      });
    }
    const extra = annulled.has(sheet.player.number) ? 0 : adjustmentAfter(sheet.player, rounds);
    sheet.score = sum([...sheet.lines.map((line) => line.points), extra]);
    sheet.adjustedScore = sum([adjustedScore(sheet.lines, points), extra]);
  }
  return new Map(sheets.map((sheet) => [sheet.player, sheet]));
}

/** Article 16.1.2: a requested bye or a loss by forfeit. */
export function isVoluntary(outcome: Outcome): boolean {
  if (outcome.kind === 'bye') return outcome.bye === 'half' || outcome.bye === 'zero';
  return outcome.kind === 'forfeit' && !outcome.won;
}

export function isFinishedGame({ isGame, outcome }: SheetLine): boolean {
  return isGame && outcome.kind !== 'pending';
}

/** The opponent of a round that counts as a game. */
export function gameOpponent({ isGame, opponent }: SheetLine): ScoreSheet | null {
  return isGame ? opponent : null;
}

/** Exact for points, and for products of points, so that equal values compare as equal. */
export function sum(values: number[]): number {
  return values.reduce((total, value) => total + Math.round(value * 10_000), 0) / 10_000;
}

/** The items in groups of equal `key`, the highest first. Equals keep their order. */
export function groupDescending<Item>(items: Item[], key: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return [...groups].sort(([a], [b]) => b - a).map(([, group]) => group);
}
