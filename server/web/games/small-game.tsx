import type { JSX } from 'preact';
import {
  type Board,
  type Colour,
  formatResult,
  type Game,
  type Player,
} from '../../../shared/index.ts';
import { useIsNewResult } from '../common/new-results.ts';
import { PlayerName } from '../common/player-labels.tsx';
import { memo } from '../common/rendering.ts';
import { Chessboard } from './chessboard.tsx';
import { opposite, PlayerLine } from './player-line.tsx';
import { numberedMove } from './position.ts';
import { latestPosition } from './replay.ts';
import './small-game.css';

interface SmallGameProps {
  board: Board;
  white: Player;
  black: Player;
  /** Without it, the board is left blank. */
  game: Game | undefined;
  bottom: Colour;
  isLive: boolean;
}

/** One game among several: its number, last move or result, players, clocks and position. */
export const SmallGame = memo((props: SmallGameProps) => {
  const { board, game, bottom, isLive } = props;
  const line = (colour: Colour): JSX.Element => (
    <PlayerLine board={board} game={game} colour={colour} isLive={isLive}>
      <PlayerName player={props[colour]} />
    </PlayerLine>
  );
  return (
    <div class="small-game">
      <p class={useIsNewResult(board) ? 'game-heading new-result' : 'game-heading'}>
        <b class="board-number">Board {board.board}</b>{' '}
        <span class="muted">{game && lastMoveOf(board, game)}</span>{' '}
        {board.result && <b>{formatResult(board.result)}</b>}
      </p>
      {line(opposite(bottom))}
      {game ? <Chessboard {...latestPosition(game)} bottom={bottom} /> : <div class="no-board" />}
      {line(bottom)}
    </div>
  );
});

function lastMoveOf({ result, online }: Board, { moves }: Game): string {
  if (moves.length > 0) return numberedMove(moves.length, moves[moves.length - 1]);
  if (result) return '';
  return online?.status === 'waiting' ? 'Not begun' : 'No moves yet';
}
