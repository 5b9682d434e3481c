import type { JSX } from 'preact';
import type { Board, Round } from '../../../shared/index.ts';
import { lazy } from '../common/lazy.ts';
import { Loading, NotLoaded } from '../common/loading.tsx';
import type { ViewProps } from './view-props.ts';

/** The boards, their pieces and the rules of chess, which most spectators never need. */
export const useWatching = lazy(() => import('./watching/watching.ts'));

export function LazyGamePage(props: ViewProps & { round: Round; board: Board }): JSX.Element {
  const { module, hasFailed } = useWatching();
  if (module) return <module.GamePage {...props} />;
  return hasFailed ? <NotLoaded what="The board" /> : <Loading />;
}
