import { pointsEarned } from '../points.ts';
import type { Outcome, Player, PointSystem, Tournament } from '../tournament.ts';

/** One player's rounds as the tie-breaks see them. */
export interface ScoreSheet {
  player: Player;
  lines: SheetLine[];
  score: number;
  /** Article 16.3: the score that counts in the tie-breaks of opponents. */
  adjustedScore: number;
}

export interface SheetLine {
  round: number;
  outcome: Outcome;
  opponent: ScoreSheet | null;
  points: number;
}

/** Everyone's sheets after some round. */
export interface Field {
  sheets: ScoreSheet[];
  rounds: number;
  points: PointSystem;
  /** The sheets as they would be if every game of the final round were drawn (article 8.3). */
  foreSheets(): Map<Player, ScoreSheet>;
}

const MISSED: Outcome = { kind: 'bye', bye: 'zero' };

export function fieldAfter(tournament: Tournament, rounds: number): Field {
  const { players, points } = tournament;
  let fore: Map<Player, ScoreSheet> | undefined;
  const drawnLast = (outcome: Outcome, round: number): Outcome =>
    round === (tournament.rounds ?? rounds) ? asDraw(outcome) : outcome;
  return {
    sheets: [...scoreSheets(players, rounds, points, (outcome) => outcome).values()],
    rounds,
    points,
    foreSheets: () => (fore ??= scoreSheets(players, rounds, points, drawnLast)),
  };
}

function asDraw(outcome: Outcome): Outcome {
  if (outcome.kind === 'bye') return outcome;
  const { opponent, colour } = outcome;
  return { kind: 'game', opponent, colour: colour ?? 'white', result: 'draw', rated: true };
}

function scoreSheets(
  players: Player[],
  rounds: number,
  system: PointSystem,
  view: (outcome: Outcome, round: number) => Outcome,
): Map<Player, ScoreSheet> {
  const sheets = players.map(
    (player): ScoreSheet => ({ player, lines: [], score: 0, adjustedScore: 0 }),
  );
  const byNumber = new Map(sheets.map((sheet) => [sheet.player.number, sheet]));
  for (const sheet of sheets) {
    for (let round = 1; round <= rounds; round++) {
      const outcome = view(sheet.player.outcomes[round - 1] ?? MISSED, round);
      const opponent = outcome.kind === 'bye' ? null : (byNumber.get(outcome.opponent) ?? null);
      sheet.lines.push({ round, outcome, opponent, points: pointsEarned(outcome, system) });
    }
    sheet.score = sum(sheet.lines.map(({ points }) => points));
    sheet.adjustedScore = adjustedScore(sheet.lines, system);
  }
  return new Map(sheets.map((sheet) => [sheet.player, sheet]));
}

/** Articles 16.2.5 and 16.3.2: requested byes after which the player never came back are draws. */
function adjustedScore(lines: SheetLine[], system: PointSystem): number {
  const lastAvailable = lines.findLastIndex(({ outcome }) => !isVoluntary(outcome));
  return sum(
    lines.map(({ outcome, points }, index) =>
      index > lastAvailable && outcome.kind === 'bye' ? system.white.draw : points,
    ),
  );
}

/** Article 16.1.2: a requested bye or a loss by forfeit. */
export function isVoluntary(outcome: Outcome): boolean {
  if (outcome.kind === 'bye') return outcome.bye === 'half' || outcome.bye === 'zero';
  return outcome.kind === 'forfeit' && !outcome.won;
}

/** The opponent whom the player met at the board, even if the game is not over. */
export function boardOpponent({ outcome, opponent }: SheetLine): ScoreSheet | null {
  return outcome.kind === 'game' || outcome.kind === 'pending' ? opponent : null;
}

/** Exact for points, and for products of points, so that equal values compare as equal. */
export function sum(values: number[]): number {
  return values.reduce((total, value) => total + Math.round(value * 10_000), 0) / 10_000;
}
