import type { ComponentChildren, JSX } from 'preact';
import { type Board, type Colour, type Game, sideResult } from '../../../shared/index.ts';
import { Piece } from '../common/player-labels.tsx';
import { Clock } from './clock.tsx';
import { runningSince, secondsLeft } from './clock-time.ts';
import './player-line.css';

interface PlayerLineProps {
  board: Board;
  game: Game | undefined;
  colour: Colour;
  /** The half-moves that the board shows, if not all of them. */
  plies?: number;
  /** Whether the round is in play, and moves can arrive. */
  isLive: boolean;
  /** The name. */
  children: ComponentChildren;
}

/** A player's colour, name and clock, for their side of a board. */
export function PlayerLine(props: PlayerLineProps): JSX.Element {
  const { board, game, colour, plies, isLive, children } = props;
  const seconds = game ? secondsLeft(game, colour, plies ?? game.moves.length) : null;
  const since = game && isLive && plies === undefined ? runningSince(board, game, colour) : null;
  return (
    <div class={`player-line ${sideResult(board.result, colour)}`}>
      <Piece colour={colour} />
      <span class="player-name">{children}</span>{' '}
      {seconds !== null && <Clock seconds={seconds} since={since} />}
    </div>
  );
}

export function opposite(colour: Colour): Colour {
  return colour === 'white' ? 'black' : 'white';
}
