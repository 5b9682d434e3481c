import type { JSX } from 'preact';
import {
  type Colour,
  formatPoints,
  type Player,
  type PlayerId,
  pairingScores,
  type Snapshot,
} from '../../../../shared/index.ts';
import { Piece, PlayerName } from '../../common/player-labels.tsx';

interface SeatedPlayerProps {
  player: Player;
  colour?: Colour;
  /** What they brought to the round; nobody brings anything to round 1. */
  score: number | undefined;
  /** A word or two beside the name, which gives up room for it. */
  tag?: string;
}

/** One side of a board. */
export function SeatedPlayer({ player, colour, score, tag }: SeatedPlayerProps): JSX.Element {
  return (
    <span class="seated" data-colour={colour}>
      {colour && <Piece colour={colour} />}
      <span class="seated-name">
        <PlayerName player={player} />
      </span>
      {tag && <span class="badge seated-tag">{tag}</span>}
      <span class="seated-rating">{player.rating}</span>
      {score !== undefined && <span class="seated-score">{formatPoints(score)}</span>}
    </span>
  );
}

/** The scores to show beside the players of a round: none in round 1. */
export function scoresBefore(snapshot: Snapshot, round: number): Map<PlayerId, number> {
  return round > 1 ? pairingScores(snapshot, round) : new Map();
}
