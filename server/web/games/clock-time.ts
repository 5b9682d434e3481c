/** What a game's clocks show. Only the time left after each move is known. */
import {
  type Board,
  type Colour,
  type Game,
  isOver,
  type Snapshot,
} from '../../../shared/index.ts';
import { colourToMove } from './position.ts';

/** After so long without a move, the feed has more likely stopped than the player thought. */
const LONGEST_THOUGHT_SECONDS = 3600;

/** A player's seconds left after their last move among the first `plies`, if that is known. */
export function secondsLeft({ clocks }: Game, colour: Colour, plies: number): number | null {
  const hasJustMoved = plies % 2 === (colour === 'white' ? 1 : 0);
  return clocks[plies - (hasJustMoved ? 1 : 2)] ?? null;
}

/** Whether a round's games can still be going on. */
export function isInPlay(snapshot: Snapshot, round: number): boolean {
  return round === snapshot.rounds.length && !isOver(snapshot);
}

/**
 * Since when a player's clock has been running. Lichess gives its moves late, so the clock that
 * seems to run there may well be the wrong one.
 */
export function runningSince(board: Board, game: Game, colour: Colour): number | null {
  const hasEnded = board.result !== null || game.moves.at(-1)?.endsWith('#');
  if (hasEnded || game.url !== null || colourToMove(game.fen) !== colour) return null;
  return game.movedAt;
}

/** A running clock's seconds, or null once it is no longer plausible that it runs. */
export function countedDown(seconds: number, since: number, now: number): number | null {
  const spent = Math.max(0, now - since) / 1000;
  return spent < Math.min(seconds, LONGEST_THOUGHT_SECONDS) ? seconds - spent : null;
}
