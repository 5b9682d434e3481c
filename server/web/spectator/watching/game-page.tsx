import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type Board,
  type Colour,
  counted,
  formatResult,
  type Round,
} from '../../../../shared/index.ts';
import { COLOUR_NAMES, playName } from '../../common/formatting.ts';
import { Loading } from '../../common/loading.tsx';
import { playerOf } from '../../common/players.ts';
import { Link } from '../../common/router.tsx';
import { Chessboard } from '../../games/chessboard.tsx';
import { Ticking } from '../../games/clock.tsx';
import { isInPlay } from '../../games/clock-time.ts';
import { Credit } from '../../games/credit.tsx';
import { lateness } from '../../games/lateness.ts';
import { opposite, PlayerLine } from '../../games/player-line.tsx';
import { colourToMove } from '../../games/position.ts';
import { useGames } from '../../games/use-games.ts';
import { moveInWords, sideInWords } from '../../games/words.ts';
import { PgnLink } from '../game-links.tsx';
import { Announcement } from '../notices.tsx';
import { PlayerLink } from '../player-link.tsx';
import type { ViewProps } from '../view-props.ts';
import { followedSide } from './followed-side.ts';
import { GameControls } from './game-controls.tsx';
import { MoveList } from './move-list.tsx';
import { type Stepping, useStepping } from './use-stepping.ts';
import './game-page.css';

/** One game: a large board, and its moves to step through. */
export function GamePage(props: ViewProps & { round: Round; board: Board }): JSX.Element {
  const { snapshot, following, isConnected, board } = props;
  const { id, settings } = snapshot;
  const { round } = props.round;
  const games = useGames(id, round, [board.board]);
  const game = games?.get(board.board);
  const stepping = useStepping(game);
  const { ply, last, position } = stepping;
  const [bottom, setBottom] = useState(followedSide(board, following));
  const url = board.online?.url ?? game?.url;
  const late = lateness(snapshot, round, [board]);

  const line = (colour: Colour): JSX.Element => {
    const player = playerOf(snapshot, board[colour]);
    return (
      <PlayerLine
        board={board}
        game={game}
        colour={colour}
        plies={ply < last ? ply : undefined}
        isLive={isConnected && isInPlay(snapshot, round)}
      >
        <PlayerLink player={player} /> <span class="rating">{player.rating}</span>
      </PlayerLine>
    );
  };
  return (
    <div class="game-page">
      <h2 class="spread">
        <span>
          <Link href={`/t/${id}/round/${round}`}>Round {round}</Link>, board {board.board}
        </span>{' '}
        <span aria-live="polite">{formatResult(board.result)}</span>
      </h2>
      <div class="large-board">
        <Ticking>
          {line(opposite(bottom))}
          {games ? (
            <Chessboard {...position} bottom={bottom} hasCoordinates />
          ) : (
            <div class="no-board" />
          )}
          {line(bottom)}
        </Ticking>
        {games && <InWords {...stepping} />}
      </div>
      <div class="score-sheet">
        <GameControls stepping={stepping} flip={() => setBottom(opposite)} />
        {game && last > 0 && <MoveList moves={game.moves} stepping={stepping} />}
        {last === 0 && (games ? <p class="no-moves muted">{whyNoMoves(board)}</p> : <Loading />)}
        <div class="game-notes small">
          {last > 0 && !board.result && <p>{placeInGame(stepping)}</p>}
          {late && <p class="muted">{late}</p>}
          <p class="game-links">
            {settings.play && <span class="muted">{playName(settings.play)}</span>}
            {url && (
              <a href={url} rel="noreferrer">
                Open on Lichess
              </a>
            )}
            {last > 0 && (
              <PgnLink id={id} of={{ round, board: board.board }}>
                This game as PGN
              </PgnLink>
            )}
          </p>
        </div>
      </div>
      <Announcement snapshot={snapshot} />
      <Credit />
    </div>
  );
}

/** The board for a screen reader: each move as it comes, and the position to read at will. */
function InWords({ ply, position: { fen, san } }: Stepping): JSX.Element {
  return (
    <section class="visually-hidden" aria-label="Position">
      <p role="status">{san ? moveInWords(ply, san) : 'The starting position'}</p>
      <p>{sideInWords(fen, 'white')}</p>
      <p>{sideInWords(fen, 'black')}</p>
      {!san?.endsWith('#') && <p>{COLOUR_NAMES[colourToMove(fen)]} to move.</p>}
    </section>
  );
}

function placeInGame({ ply, last }: Stepping): string {
  return ply === last
    ? 'The board follows the game.'
    : `You are ${counted(last - ply, 'half-move')} behind the game.`;
}

function whyNoMoves({ result, online }: Board): string {
  if (result) return 'No moves were recorded for this game.';
  return online?.status === 'waiting' ? 'The players have not begun.' : 'No moves have come yet.';
}
