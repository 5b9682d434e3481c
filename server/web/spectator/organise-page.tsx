import type { FunctionComponent, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Loading } from '../common/loading.tsx';
import { PageLayout } from './page-layout.tsx';

/** Creating and importing are fetched only when wanted, since spectators never do either. */
export function OrganisePage(): JSX.Element {
  const [Organise, setOrganise] = useState<FunctionComponent>(() => Loading);
  useEffect(() => {
    import('../organise/organise.tsx').then(
      (loaded) => setOrganise(() => loaded.default),
      () => setOrganise(() => NotLoaded),
    );
  }, []);
  return (
    <PageLayout title="Organise · Upfloat">
      <Organise />
    </PageLayout>
  );
}

function NotLoaded(): JSX.Element {
  return (
    <p class="callout warning">
      This page could not be loaded. Check the connection, then reload it.
    </p>
  );
}
