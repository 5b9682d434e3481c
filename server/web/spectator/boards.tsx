import type { JSX } from 'preact';
import {
  type Board,
  formatResult,
  type Player,
  type PlayerId,
  type Snapshot,
  sideResult,
} from '../../../shared/index.ts';
import { useIsNewResult } from '../common/new-results.ts';
import { Points } from '../common/player-labels.tsx';
import { playerOf } from '../common/players.ts';
import { memo } from '../common/rendering.ts';
import { Link } from '../common/router.tsx';
import { gamePath } from './game-links.tsx';
import { PlayerLink } from './player-link.tsx';

interface BoardsProps {
  snapshot: Snapshot;
  label: string;
  boards: Board[];
  /** What each player brought to the round. */
  scores: Map<PlayerId, number>;
  round: number;
  withGames: Set<Board>;
}

export function Boards(props: BoardsProps): JSX.Element {
  const { snapshot, label, boards, scores, round, withGames } = props;
  const points = <abbr title="Points before the round">Pts</abbr>;
  return (
    <table class="boards" aria-label={label}>
      <thead>
        <tr class="small-heading">
          <th class="number">Board</th>
          <th class="side white">White</th>
          <th class="score white">{points}</th>
          <th class="result">Result</th>
          <th class="score black">{points}</th>
          <th class="side black">Black</th>
        </tr>
      </thead>
      <tbody>
        {boards.map((board) => (
          <Row
            key={board.board}
            board={board}
            white={playerOf(snapshot, board.white)}
            black={playerOf(snapshot, board.black)}
            whiteScore={scores.get(board.white) ?? 0}
            blackScore={scores.get(board.black) ?? 0}
            game={withGames.has(board) ? gamePath(`/t/${snapshot.id}`, round, board.board) : null}
          />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  board: Board;
  white: Player;
  black: Player;
  whiteScore: number;
  blackScore: number;
  /** The path of its game, if it has one. */
  game: string | null;
}

const Row = memo(({ board, white, black, whiteScore, blackScore, game }: RowProps) => {
  const result = formatResult(board.result);
  const side = (colour: 'white' | 'black', player: Player): JSX.Element => (
    <td class={`side ${colour} ${sideResult(board.result, colour)}`}>
      <PlayerLink player={player} /> <span class="rating">{player.rating}</span>
    </td>
  );
  return (
    <tr class={useIsNewResult(board) ? 'new-result' : undefined}>
      <th scope="row" class="number">
        {board.board}
      </th>
      {side('white', white)}
      <td class="score white">
        <Points value={whiteScore} />
      </td>
      <td class="result">
        {game ? (
          <Link
            class={result ? 'game-link' : 'game-link small'}
            href={game}
            aria-label={`${result ? `${result}, replay` : 'Watch'} board ${board.board}`}
          >
            {result || 'Watch'}
          </Link>
        ) : (
          result
        )}
      </td>
      <td class="score black">
        <Points value={blackScore} />
      </td>
      {side('black', black)}
    </tr>
  );
});
