/** How a board's game on Lichess stands. */
import type { Board, Result, Round } from '../../../../shared/index.ts';

export type BoardState = keyof typeof BOARD_STATES;

export const BOARD_STATES = {
  unlinked: { label: 'No link', sentence: 'A player has no usable Lichess account.' },
  ordered: { label: 'Link coming', sentence: 'The game is being made on Lichess.' },
  waiting: { label: 'Waiting', sentence: 'The game on Lichess waits for its players.' },
  playing: { label: 'Playing', sentence: 'The game is being played on Lichess.' },
  ended: { label: 'Finished', sentence: 'The game on Lichess has ended.' },
  doubtful: { label: 'You decide', sentence: 'Look at the game, and enter its result.' },
  decided: { label: 'Decided', sentence: 'A result has been entered.' },
};

const isUndecided = (result: Result | null): boolean => result === null || result === 'adjourned';

/** Null for a board that got its result with no game on Lichess. */
export function boardState({ online }: Board, result: Result | null): BoardState | null {
  if (!online) return result === null ? 'unlinked' : null;
  const { status } = online;
  if (isUndecided(result) || status === 'playing' || status === 'ended') return status;
  return status === 'doubtful' ? 'decided' : null;
}

/** A deadline adjourns such a game, so it can wait in any round. */
export function doubtfulBoards({ boards }: Round): Board[] {
  return boards.filter((board) => boardState(board, board.result) === 'doubtful');
}
