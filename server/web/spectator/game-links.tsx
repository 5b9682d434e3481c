/** The ways to a game: its page, and its PGN. */
import type { JSX } from 'preact';
import type { PlayerId } from '../../../shared/index.ts';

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
