import { adjustmentAfter, pointsEarned } from '../points.ts';
import { atOnce, mapInSteps, type Steps } from '../steps.ts';
import type { Outcome, Player, PointSystem, Tournament } from '../tournament.ts';
import { exact, sum, sumOf } from './sums.ts';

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

export function* crosstableAfter(
  tournament: Tournament,
  rounds: number,
  unplayedRounds: UnplayedRounds,
  annulled: Set<number>,
): Steps<Crosstable> {
  const sheetsBy = (view: View): Steps<ScoreSheet[]> =>
    scoreSheets(tournament, rounds, unplayedRounds, annulled, view);
  const sheets = yield* sheetsBy((outcome) => outcome);
  const games = yield* mapInSteps(sheets, rounds, ({ lines }) =>
    lines.reduce((count, line) => count + Number(isFinishedGame(line)), 0),
  );
  const final = tournament.rounds ?? rounds;
  const drawnLast: View = (outcome, round) => (round === final ? asDraw(outcome) : outcome);
  let fore: Map<Player, ScoreSheet> | undefined;
  return {
    sheets,
    rounds,
    points: tournament.points,
    possibleScore: exact(games.reduce((a, b) => Math.max(a, b), 0) * tournament.points.white.win),
    annulled,
    unplayedRounds,
    foreSheets: () =>
      (fore ??= new Map(
        (final > rounds ? sheets : atOnce(sheetsBy(drawnLast))).map((it) => [it.player, it]),
      )),
  };
}

function asDraw(outcome: Outcome): Outcome {
  if (outcome.kind === 'bye') return outcome;
  const { opponent, colour } = outcome;
  return { kind: 'game', opponent, colour: colour ?? 'white', result: 'draw', rated: true };
}

function* scoreSheets(
  { players, points }: Tournament,
  rounds: number,
  { forfeitsAreGames, isFreeRound, adjustedScore }: UnplayedRounds,
  annulled: Set<number>,
  view: View,
): Steps<ScoreSheet[]> {
  const sheets = players.map(
    (player): ScoreSheet => ({ player, lines: [], score: 0, adjustedScore: 0 }),
  );
  const byNumber: ScoreSheet[] = [];
  for (const sheet of sheets) byNumber[sheet.player.number] = sheet;
  const isAnnulled = (sheet: ScoreSheet | null): boolean =>
    annulled.size > 0 && sheet !== null && annulled.has(sheet.player.number);
  const lineOf = (sheet: ScoreSheet, round: number): SheetLine => {
    const outcome = view(sheet.player.outcomes[round - 1] ?? MISSED, round);
    const opponent = outcome.kind === 'bye' ? null : (byNumber[outcome.opponent] ?? null);
    if (isAnnulled(sheet) || isAnnulled(opponent)) {
      return { round, outcome: MISSED, opponent, points: 0, isGame: false, isFree: true };
    }
    return {
      round,
      outcome,
      opponent,
      points: pointsEarned(outcome, points),
      isGame: outcome.kind === 'forfeit' ? forfeitsAreGames : outcome.kind !== 'bye',
      isFree: isFreeRound(outcome),
    };
  };
  const numbers = Array.from({ length: rounds }, (_, index) => index + 1);
  return yield* mapInSteps(sheets, rounds, (sheet) => {
    sheet.lines = numbers.map((round) => lineOf(sheet, round));
    const extra = isAnnulled(sheet) ? 0 : adjustmentAfter(sheet.player, rounds);
    sheet.score = sum([sumOf(sheet.lines, (line) => line.points), extra]);
    sheet.adjustedScore = sum([adjustedScore(sheet.lines, points), extra]);
    return sheet;
  });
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

/** The items in groups of equal `key`, the highest first. Equals keep their order. */
export function groupDescending<Item>(items: Item[], key: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const value = key(item);
    const group = groups.get(value);
    if (group) group.push(item);
    else groups.set(value, [item]);
  }
  return [...groups].sort(([a], [b]) => b - a).map(([, group]) => group);
}
