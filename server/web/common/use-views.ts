/** Standings and cards, as the server pushes them. The last one stays up while it is out of reach. */
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  ApiError,
  type PlayerCard,
  type PlayerId,
  type Standings,
  type ViewWatcher,
} from '../../../shared/index.ts';
import { client } from './server.ts';
import type { Fetched } from './use-fetch.ts';
import { drawWaiting } from './with-standings.ts';

/** Left out, `round` is the last. With no tournament, nothing is watched. */
export function useStandings(tournament: string | null, round?: number): Fetched<Standings> {
  return useView(`${tournament} ${round}`, (watcher) =>
    tournament ? client.watchStandings({ tournament, round }, watcher) : undefined,
  );
}

export function useCard(tournament: string, player: PlayerId, round?: number): Fetched<PlayerCard> {
  return useView(`${tournament} ${player} ${round}`, (watcher) =>
    client.watchCard({ tournament, player, round }, watcher),
  );
}

function useView<View>(
  key: string,
  watch: (watcher: ViewWatcher<View>) => (() => void) | undefined,
): Fetched<View> {
  const [state, setState] = useState<Fetched<View> & { key?: string }>({});
  useLayoutEffect(
    () =>
      watch({
        onChange(answer) {
          drawWaiting();
          setState({ key, answer });
        },
        onProblem: (problem) =>
          setState((old) => ({ ...(old.key === key && old), key, error: new ApiError(problem) })),
      }),
    [key],
  );
  return state.key === key ? state : {};
}
