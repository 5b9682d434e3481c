import type { JSX } from 'preact';
import { type Board, listed, plural } from '../../../shared/index.ts';
import { resultAge } from '../common/new-results.ts';
import { playerOf } from '../common/players.ts';
import { Ticking } from '../games/clock.tsx';
import { isInPlay } from '../games/clock-time.ts';
import { Credit } from '../games/credit.tsx';
import { lateness } from '../games/lateness.ts';
import { SmallGame } from '../games/small-game.tsx';
import { useGames } from '../games/use-games.ts';
import type { Area } from './fit.ts';
import type { ScreenSettings } from './settings.ts';
import { type SlideBasics, SlideLayout } from './slide-layout.tsx';
import './top-boards.css';

const TOP = 6;
/** A game that has ended keeps its place for this long, so that the hall sees how. */
const ENDED_STAYS_MS = 60_000;

export interface TopBoardsProps extends SlideBasics {
  settings: ScreenSettings;
  /** Those that have a game; at least one. */
  boards: Board[];
  isConnected: boolean;
}

export function TopBoards({
  boards,
  settings,
  isConnected,
  ...basics
}: TopBoardsProps): JSX.Element {
  const { snapshot } = basics;
  const round = snapshot.rounds.length;
  const isWholeRange = settings.view === 'games' && settings.boards !== null;
  const shown = isWholeRange ? boards : topOf(boards);
  const games = useGames(snapshot.id, round, numbersOf(shown));

  function pagesFor({ width, height }: Area): { label: string; content: JSX.Element }[] {
    const isWide = width > height;
    const perPage = isWide ? 3 : 6;
    const most = Math.min(perPage, shown.length);
    const columns = isWide ? most : Math.min(2, Math.ceil(most / 2));
    const style = { '--columns': columns, '--rows': Math.ceil(most / columns) };
    return Array.from({ length: Math.ceil(shown.length / perPage) }, (_, page) => {
      const part = shown.slice(page * perPage, (page + 1) * perPage);
      const content = (
        <div class="top-boards" style={style}>
          {part.map((board) => (
            <SmallGame
              key={board.board}
              board={board}
              white={playerOf(snapshot, board.white)}
              black={playerOf(snapshot, board.black)}
              game={games?.get(board.board)}
              bottom="white"
              isLive={isConnected && isInPlay(snapshot, round)}
            />
          ))}
        </div>
      );
      const label = `${plural(part.length, 'board')} ${listed(numbersOf(part).map(String))}`;
      return { label, content };
    });
  }

  const late = lateness(snapshot, round, shown);
  return (
    <Ticking>
      <SlideLayout
        {...basics}
        title={`Round ${round}`}
        detail={settings.boards ? 'Live boards' : 'Top boards'}
        note={
          <>
            {late && <p class="muted">{late}</p>}
            <Credit />
          </>
        }
        pagesFor={pagesFor}
      />
    </Ticking>
  );
}

/** The highest boards still in play, made up to the number by the highest of the rest. */
function topOf(boards: Board[]): Board[] {
  const isOn = (board: Board): boolean =>
    board.result ? resultAge(board) < ENDED_STAYS_MS : board.online?.status !== 'waiting';
  return [...boards.filter(isOn), ...boards.filter((board) => !isOn(board))]
    .slice(0, TOP)
    .sort((a, b) => a.board - b.board);
}

function numbersOf(boards: Board[]): number[] {
  return boards.map(({ board }) => board);
}
