import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Player } from '../../../shared/index.ts';
import { PlayerName } from '../common/player-labels.tsx';
import { Link } from '../common/router.tsx';

/** The path of the tournament being shown, such as `/t/abc`. */
export const TournamentPath = createContext('');

/** A player's name, leading to their player card. */
export function PlayerLink({ player }: { player: Player }): JSX.Element {
  return (
    <Link class="player" href={`${useContext(TournamentPath)}/player/${player.id}`}>
      <PlayerName player={player} />
    </Link>
  );
}
