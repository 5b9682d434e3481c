/** The ways to a game: its page, and its PGN. */
import type { JSX } from 'preact';
import { LIMITS, type Player, type PlayerId } from '../../../shared/index.ts';
import { useBoardsWithGames } from '../common/boards-with-games.ts';
import type { ViewProps } from './view-props.ts';

export function gamePath(tournamentPath: string, round: number, board: number): string {
  return `${tournamentPath}/round/${round}/board/${board}`;
}

interface PgnLinkProps {
  id: string;
  /** Left out: all the games of the tournament. */
  of?: { round: number; board?: number } | { player: PlayerId };
  children: string;
}

export function PgnLink({ id, of, children }: PgnLinkProps): JSX.Element {
  const parts = Object.entries(of ?? {}).map(([name, value]) => [name, String(value)]);
  const query = parts.length > 0 ? `?${new URLSearchParams(parts)}` : '';
  const name = [id, ...parts.flat()].join('-');
  return (
    <a href={`/api/v1/tournaments/${id}/pgn${query}`} download={`${name}.pgn`}>
      {children}
    </a>
  );
}

/** By round, the pages of the player's games. */
export function useGamePaths(
  { snapshot, roundsWithMoves }: ViewProps,
  player: Player,
): Map<number, string> {
  const { id, rounds } = snapshot;
  const withGames = useBoardsWithGames(
    roundsWithMoves.slice(-LIMITS.watchedRounds).map((round) => ({ tournament: id, round })),
  );
  const paths = new Map<number, string>();
  for (const round of rounds) {
    const own = withGames(id, round).find(({ white, black }) => [white, black].includes(player.id));
    if (own) paths.set(round.round, gamePath(`/t/${id}`, round.round, own.board));
  }
  return paths;
}
