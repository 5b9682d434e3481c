import type { GameResult, Player } from '../tournament.ts';
import type { GeneratorSpec } from './options.ts';
import type { Random } from './random.ts';

/** What the first move is worth, in rating points. */
const WHITE_ADVANTAGE = 35;
/** The share of forfeits in which neither player came. */
const DOUBLE_FORFEITS = 0.1;

const REVERSED: Record<GameResult, GameResult> = { win: 'loss', draw: 'draw', loss: 'win' };

/** Adds a game to both players' records. */
export function playGame(white: Player, black: Player, spec: GeneratorSpec, random: Random): void {
  const asWhite = { opponent: black.number, colour: 'white' } as const;
  const asBlack = { opponent: white.number, colour: 'black' } as const;
  if (random() < spec.forfeits) {
    const winner = random() < DOUBLE_FORFEITS ? null : random() < 0.5 ? white : black;
    white.outcomes.push({ kind: 'forfeit', ...asWhite, won: winner === white });
    black.outcomes.push({ kind: 'forfeit', ...asBlack, won: winner === black });
    return;
  }
  const lead = (white.rating ?? 0) + WHITE_ADVANTAGE - (black.rating ?? 0);
  const result = resultFor(lead, spec.draws, random());
  white.outcomes.push({ kind: 'game', ...asWhite, result, rated: true });
  black.outcomes.push({ kind: 'game', ...asBlack, result: REVERSED[result], rated: true });
}

/** On average it gives Elo's expected score, with fewer draws the wider the gap. */
function resultFor(lead: number, draws: number, roll: number): GameResult {
  const expected = 1 / (1 + 10 ** (-lead / 400));
  const halfOfDraws = draws * Math.min(expected, 1 - expected);
  if (roll < expected - halfOfDraws) return 'win';
  return roll < expected + halfOfDraws ? 'draw' : 'loss';
}
