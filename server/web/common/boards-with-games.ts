/** Which boards have a game to look at. Knowing it loads no moves and no board. */
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Board, Round } from '../../../shared/index.ts';
import { watchBoards } from '../../../shared/round-subscription.ts';
import type { RoundAddress } from '../../../shared/socket.ts';
import { client } from './server.ts';

/** It outlasts a view, so that Back returns to a page of the same height. */
const known = new Map<string, Set<number>>();

const keyOf = ({ tournament, round }: RoundAddress): string => `${tournament} ${round}`;

/** Follows the rounds that have moves, and gives a round's boards that have a game. */
export function useBoardsWithGames(
  withMoves: RoundAddress[],
): (tournament: string, round: Round) => Board[] {
  const [, setChanges] = useState(0);
  const keys = withMoves.map(keyOf);
  useLayoutEffect(() => {
    const stops = withMoves.map((address) =>
      watchBoards(client, address, (boards) => {
        known.set(keyOf(address), new Set(boards));
        setChanges((count) => count + 1);
      }),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }, [keys.join()]);
  return (tournament, { round, boards }) => {
    const key = keyOf({ tournament, round });
    const numbers = keys.includes(key) ? known.get(key) : undefined;
    return boards.filter((board) => hasGame(board, numbers?.has(board.board) ?? false));
  };
}

/** The server also counts a link that was never used, as after a forfeit. */
function hasGame({ online, result }: Board, isListed: boolean): boolean {
  if (online?.status === 'playing') return true;
  return isListed && !(online?.status === 'waiting' && result !== null);
}
