import { useLayoutEffect, useState } from 'preact/hooks';
import { watchGames } from '../../../shared/games.ts';
import type { Game } from '../../../shared/index.ts';
import { client } from '../common/server.ts';

/**
 * The games of some boards, live; null until the first answer. While a new choice of boards is
 * being asked for, the games of the last one stay up. Give the component a key for the round.
 */
export function useGames(
  tournament: string,
  round: number,
  boards: number[],
): ReadonlyMap<number, Game> | null {
  const [games, setGames] = useState<ReadonlyMap<number, Game> | null>(null);
  useLayoutEffect(
    () => watchGames(client, { tournament, round, boards }, (now) => setGames(now.games)),
    [tournament, round, boards.join()],
  );
  return games;
}
