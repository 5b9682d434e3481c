import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Board, Round } from '../../../../shared/index.ts';
import { playerOf } from '../../common/players.ts';
import { Link } from '../../common/router.tsx';
import { Ticking } from '../../games/clock.tsx';
import { isInPlay } from '../../games/clock-time.ts';
import { Credit } from '../../games/credit.tsx';
import { lateness } from '../../games/lateness.ts';
import { SmallGame } from '../../games/small-game.tsx';
import { useGames } from '../../games/use-games.ts';
import { gamePath } from '../game-links.tsx';
import type { ViewProps } from '../view-props.ts';
import { followedSide } from './followed-side.ts';
import { useNearBoards } from './use-near-boards.ts';
import './board-grid.css';

/** A round's games side by side. Only those near the screen are watched and drawn. */
export function BoardGrid(props: ViewProps & { round: Round; boards: Board[] }): JSX.Element {
  const { snapshot, following, isConnected, boards } = props;
  const { round } = props.round;
  const list = useRef<HTMLUListElement>(null);
  const numbers = boards.map(({ board }) => board);
  const games = useGames(snapshot.id, round, useNearBoards(list, numbers));
  const late = lateness(snapshot, round, boards);
  return (
    <Ticking>
      {late && <p class="muted small">{late}</p>}
      <ul ref={list} class="board-grid" aria-label={`Games of round ${round}`}>
        {boards.map((board) => (
          <li key={board.board}>
            <Link href={gamePath(`/t/${snapshot.id}`, round, board.board)}>
              <SmallGame
                board={board}
                white={playerOf(snapshot, board.white)}
                black={playerOf(snapshot, board.black)}
                game={games?.get(board.board)}
                bottom={followedSide(board, following)}
                isLive={isConnected && isInPlay(snapshot, round)}
              />
            </Link>
          </li>
        ))}
      </ul>
      <Credit />
    </Ticking>
  );
}
