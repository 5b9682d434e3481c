/** How rounds without a game count in the tie-breaks, which depends on the pairing system (15). */
import type { PointSystem } from '../tournament.ts';
import {
  type Crosstable,
  isVoluntary,
  type ScoreSheet,
  type SheetLine,
  type UnplayedRounds,
} from './score-sheet.ts';
import { exact, sumOf } from './sums.ts';

const DUMMY = 'Not played: the player’s own score stands in for an opponent’s (16.4).';
const CAPPED_BY_OPPONENT =
  'Not played: the player’s own score stands in, capped at the opponent’s (16.4.1).';
const CAPPED_BY_DRAWS =
  'Not played: the player’s own score stands in, capped at a draw a round (16.4.2).';

/** Article 16. */
export const SWISS_UNPLAYED_ROUNDS: UnplayedRounds = {
  forfeitsAreGames: false,
  isFreeRound: () => false,
  adjustedScore,
  dummyScore,
  isCutFirst: isVoluntary,
};

/** Article 15.2. */
export const ROUND_ROBIN_UNPLAYED_ROUNDS: UnplayedRounds = {
  forfeitsAreGames: true,
  isFreeRound: (outcome) => outcome.kind === 'bye' && ['pairing', 'zero'].includes(outcome.bye),
  adjustedScore: (lines) => sumOf(lines, ({ points }) => points),
  dummyScore: () => ({ value: null, note: 'No game that counts.' }),
  isCutFirst: () => false,
};

/** Articles 16.2.5 and 16.3.2: requested byes after which the player never came back are draws. */
function adjustedScore(lines: SheetLine[], { white }: PointSystem): number {
  const lastAvailable = lines.findLastIndex(({ outcome }) => !isVoluntary(outcome));
  return sumOf(lines, ({ round, outcome, points }) =>
    round > lastAvailable + 1 && outcome.kind === 'bye' ? white.draw : points,
  );
}

/** Article 16.4. */
function dummyScore(
  { opponent }: SheetLine,
  { score }: ScoreSheet,
  { points, rounds }: Crosstable,
): ReturnType<UnplayedRounds['dummyScore']> {
  const cap = opponent?.adjustedScore ?? exact(points.white.draw * rounds);
  if (score <= cap) return { value: score, note: DUMMY };
  return { value: cap, note: opponent ? CAPPED_BY_OPPONENT : CAPPED_BY_DRAWS };
}
