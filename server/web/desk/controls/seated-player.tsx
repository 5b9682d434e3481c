import type { JSX } from 'preact';
import { type Colour, formatPoints, type Player } from '../../../../shared/index.ts';
import { Piece, PlayerName } from '../../common/player-name.tsx';

interface SeatedPlayerProps {
  player: Player;
  colour?: Colour;
  /** What they brought to the round. */
  score: number | undefined;
}

/** One side of a board. */
export function SeatedPlayer({ player, colour, score = 0 }: SeatedPlayerProps): JSX.Element {
  return (
    <span class="seated" data-colour={colour}>
      {colour && <Piece colour={colour} />}
      <span class="seated-name">
        <PlayerName player={player} />
      </span>
      <span class="seated-rating">{player.rating}</span>
      <span class="seated-score">{formatPoints(score)}</span>
    </span>
  );
}
