import type { JSX } from 'preact';
import { mount } from '../common/rendering.ts';
import { segments, useLocation } from '../common/router.tsx';
import { Home } from './home.tsx';
import { ProofPage } from './my-page/my-page.tsx';
import { NotFound } from './not-found.tsx';
import { OrganisePage } from './organise-page.tsx';
import { PageLayout } from './page-layout.tsx';
import { Tournament } from './tournament.tsx';
import './boards.css';
import './crosstable.css';
import './layout.css';
import './home.css';
import './lists.css';
import './player.css';

function App(): JSX.Element {
  const url = useLocation();
  const [first, id, ...view] = segments(url.pathname);
  if (first === 't' && id) {
    return <Tournament key={id} id={id} view={view} query={url.searchParams.get('q') ?? ''} />;
  }
  if (first === 'organise') return <OrganisePage />;
  if (first === 'proof') return <ProofPage />;
  if (!first) return <Home />;
  return (
    <PageLayout title="Not found">
      <NotFound title="There is no such page" href="/" linkText="See the tournaments">
        Check that the whole link was copied.
      </NotFound>
    </PageLayout>
  );
}

mount(<App />);
