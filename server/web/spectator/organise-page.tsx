import type { JSX } from 'preact';
import { lazy } from '../common/lazy.ts';
import { Loading, NotLoaded } from '../common/loading.tsx';
import { PageLayout } from './page-layout.tsx';

/** Creating and importing are fetched only when wanted, since spectators never do either. */
const useOrganise = lazy(() => import('../organise/organise.tsx'));

export function OrganisePage(): JSX.Element {
  const { module, hasFailed } = useOrganise();
  return (
    <PageLayout title="Organise · Upfloat">
      {module ? <module.default /> : hasFailed ? <NotLoaded what="The forms" /> : <Loading />}
    </PageLayout>
  );
}
