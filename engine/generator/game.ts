import type { GameResult, Player } from '../tournament.ts';
import type { Shape } from './options.ts';
import type { Random } from './random.ts';

/** What the first move is worth, in rating points. */
const WHITE_EDGE = 35;
/** The share of forfeits in which neither player came. */
const DOUBLE_FORFEITS = 0.1;

const REVERSED: Record<GameResult, GameResult> = { win: 'loss', draw: 'draw', loss: 'win' };

/** Adds a game to both players' records. */
export function playGame(white: Player, black: Player, shape: Shape, random: Random): void {
  const whiteSeat = { opponent: black.number, colour: 'white' } as const;
  const blackSeat = { opponent: white.number, colour: 'black' } as const;
  if (random() < shape.forfeits) {
    const winner = random() < DOUBLE_FORFEITS ? null : random() < 0.5 ? white : black;
    white.outcomes.push({ kind: 'forfeit', ...whiteSeat, won: winner === white });
    black.outcomes.push({ kind: 'forfeit', ...blackSeat, won: winner === black });
    return;
  }
  const lead = (white.rating ?? 0) + WHITE_EDGE - (black.rating ?? 0);
  const result = resultFor(lead, shape.draws, random());
  white.outcomes.push({ kind: 'game', ...whiteSeat, result, rated: true });
  black.outcomes.push({ kind: 'game', ...blackSeat, result: REVERSED[result], rated: true });
}

/** On average it gives Elo's expected score, with fewer draws the wider the gap. */
function resultFor(lead: number, draws: number, luck: number): GameResult {
  const expected = 1 / (1 + 10 ** (-lead / 400));
  const halfOfDraws = draws * Math.min(expected, 1 - expected);
  if (luck < expected - halfOfDraws) return 'win';
  return luck < expected + halfOfDraws ? 'draw' : 'loss';
}
