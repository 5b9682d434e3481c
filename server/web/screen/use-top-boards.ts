import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Board, Snapshot } from '../../../shared/index.ts';
import { useBoardsWithGames } from '../common/boards-with-games.ts';
import { lazy } from '../common/lazy.ts';
import type { Feed } from '../common/use-tournament.ts';
import { isWithin } from './listings/listing.ts';
import type { ScreenSettings } from './settings.ts';
import type { TopBoardsProps } from './top-boards.tsx';
import { reloadIfServed } from './unattended.ts';

/** Long enough for the lists to go round between two tries. */
const RETRY_MS = 5 * 60_000;

const useModule = lazy(() => import('./top-boards.tsx'));

interface TopBoardsView {
  TopBoards?: FunctionComponent<TopBoardsProps>;
  /** The boards of a section's latest round that this screen can draw. */
  gamesOf(snapshot: Snapshot): Board[];
}

/** Fetches the view once a section has moves. Until it is here, the screen goes on without it. */
export function useTopBoards(sections: Feed[], { view, boards }: ScreenSettings): TopBoardsView {
  const withMoves = sections.flatMap(({ snapshot, roundsWithMoves }) =>
    snapshot && roundsWithMoves.includes(snapshot.rounds.length) && ['auto', 'games'].includes(view)
      ? { tournament: snapshot.id, round: snapshot.rounds.length }
      : [],
  );
  const withGames = useBoardsWithGames(withMoves);
  const { module, hasFailed } = useModule(withMoves.length > 0);
  useEffect(() => {
    if (!hasFailed) return;
    const timer = setInterval(reloadIfServed, RETRY_MS);
    return () => clearInterval(timer);
  }, [hasFailed]);

  function gamesOf({ id, status, rounds }: Snapshot): Board[] {
    const round = rounds.at(-1);
    if (!module || !round || status === 'cancelled') return [];
    if (!withMoves.some(({ tournament }) => tournament === id)) return [];
    return withGames(id, round).filter(({ board }) => isWithin(board, boards));
  }
  return { TopBoards: module?.TopBoards, gamesOf };
}
