import type { JSX } from 'preact';
import { mount } from '../common/mount.ts';
import { segments, useLocation } from '../common/router.tsx';
import { Frame } from './frame.tsx';
import { Home } from './home.tsx';
import { Missing } from './missing.tsx';
import { OrganisePage } from './organise-page.tsx';
import { Tournament } from './tournament.tsx';
import './boards.css';
import './crosstable.css';
import './frame.css';
import './home.css';
import './lists.css';
import './own/own.css';
import './player.css';

function App(): JSX.Element {
  const url = useLocation();
  const [first, id, ...view] = segments(url.pathname);
  if (first === 't' && id) {
    return <Tournament key={id} id={id} view={view} query={url.searchParams.get('q') ?? ''} />;
  }
  if (first === 'organise') return <OrganisePage />;
  if (!first) return <Home />;
  return (
    <Frame title="Not found">
      <Missing title="There is no such page" href="/" way="See the tournaments">
        Check that the whole link was copied.
      </Missing>
    </Frame>
  );
}

mount(<App />);
