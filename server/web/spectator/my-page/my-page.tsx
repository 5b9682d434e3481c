/** The pages that only players open. They are fetched when wanted, so spectators never load them. */
import type { JSX } from 'preact';
import { lazy } from '../../common/lazy.ts';
import { Loading } from '../../common/loading.tsx';
import { PageLayout } from '../page-layout.tsx';
import type { ViewProps } from '../view-props.ts';
import { takePlayerTokenFromAddress } from './player-token.ts';

const usePages = lazy(() => import('./pages.ts'));

export function MyPage(props: ViewProps): JSX.Element {
  takePlayerTokenFromAddress(props.snapshot.id);
  const { module, hasFailed } = usePages();
  return module ? <module.OwnPage {...props} /> : <Awaited hasFailed={hasFailed} />;
}

export function ProofPage(): JSX.Element {
  const { module, hasFailed } = usePages();
  return (
    <PageLayout title="Your Lichess account · Upfloat">
      {module ? <module.ProofLanding /> : <Awaited hasFailed={hasFailed} />}
    </PageLayout>
  );
}

function Awaited({ hasFailed }: { hasFailed?: boolean }): JSX.Element {
  if (!hasFailed) return <Loading />;
  return (
    <p class="callout warning">
      This page could not be loaded. Check the connection, then reload it.
    </p>
  );
}
