/** `upfloat/client/games`. It loads chess.js, so a page imports it only once it shows a board. */
import { Chess } from 'chess.js';
import type { Live } from './live.ts';
import { type RoundGames, subscribe } from './round-subscription.ts';
import type { GamesRequest, Move } from './socket.ts';
import type { Game } from './types.ts';

export { type RoundGames, watchBoards } from './round-subscription.ts';

/**
 * Follows a round's games until the function that it returns is called. `onChange` is also called
 * after a reconnection, and when what the round's feed offers has changed.
 * @example
 * watchGames(client, { tournament, round: 1, boards: [1] }, ({ games }) => show(games.get(1)));
 */
export function watchGames(
  live: Live,
  choice: GamesRequest,
  onChange: (games: RoundGames) => void,
): () => void {
  return subscribe(live, choice, { boards: choice.boards, onChange, withMove });
}

function withMove(game: Game | undefined, { ply, san, clock, at }: Move): Game | null {
  if (game?.moves.length !== ply - 1) return null;
  try {
    const { from, to, after } = new Chess(game.fen).move(san);
    const [moves, clocks] = [
      [...game.moves, san],
      [...game.clocks, clock],
    ];
    return { ...game, moves, clocks, fen: after, lastMove: from + to, movedAt: at };
  } catch {
    return null;
  }
}
