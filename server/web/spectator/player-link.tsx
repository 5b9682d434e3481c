import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Player } from '../../../shared/index.ts';
import { PlayerName } from '../common/player-name.tsx';
import { Link } from '../common/router.tsx';
import { TournamentPath } from './view.ts';

/** A player's name, leading to their card. */
export function PlayerLink({ player }: { player: Player }): JSX.Element {
  return (
    <Link class="player" href={`${useContext(TournamentPath)}/player/${player.id}`}>
      <PlayerName player={player} />
    </Link>
  );
}
