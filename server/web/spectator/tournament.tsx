import type { JSX } from 'preact';
import type { Snapshot } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { Link } from '../common/router.tsx';
import { useTournament } from '../common/use-tournament.ts';
import { useFollowing } from './following.tsx';
import { Frame } from './frame.tsx';
import { LinkStatus, Masthead } from './masthead.tsx';
import { Missing } from './missing.tsx';
import { route, type Tab } from './route.tsx';
import { withQuery } from './search-box.tsx';
import { TournamentPath } from './view.ts';

interface TournamentProps {
  id: string;
  /** The rest of the path, such as `['round', '3']`. */
  view: string[];
  query: string;
}

export function Tournament({ id, view, query }: TournamentProps): JSX.Element {
  const feed = useTournament(id);
  const following = useFollowing(id);
  const { snapshot, status } = feed;
  if (status === 'gone') {
    return (
      <Frame title="Not found">
        <Missing title="There is no such tournament" href="/" way="See the tournaments">
          Check that the whole link was copied. If it was, the tournament has been deleted.
        </Missing>
      </Frame>
    );
  }
  if (!snapshot) {
    return (
      <Frame corner={<LinkStatus feed={feed} />}>
        <Awaiting />
      </Frame>
    );
  }
  const { tab, title, body } = route(view, { snapshot, following, query });
  return (
    <TournamentPath.Provider value={`/t/${id}`}>
      <Frame
        title={view.length > 0 ? `${title} · ${snapshot.name}` : snapshot.name}
        corner={<LinkStatus feed={feed} />}
        footer={<Colophon snapshot={snapshot} />}
      >
        <Masthead snapshot={snapshot} isOwnPage={view[0] === 'me'} />
        <nav class="tabs" aria-label="Views">
          {tabsOf(snapshot).map(([name, path]) => (
            <Link key={name} href={withQuery(`/t/${id}${path}`, query)} current={name === tab}>
              {name}
            </Link>
          ))}
        </nav>
        <section class="view stack" aria-label={title} tabIndex={-1}>
          {body}
        </section>
      </Frame>
    </TournamentPath.Provider>
  );
}

function tabsOf({ rounds }: Snapshot): [Tab, string][] {
  if (rounds.length === 0) return [['Players', '']];
  return [
    ['Pairings', ''],
    ['Standings', '/standings'],
    ['Crosstable', '/crosstable'],
    ['Players', '/players'],
  ];
}

function Colophon({ snapshot: { id, settings } }: { snapshot: Snapshot }): JSX.Element {
  return (
    <>
      <p>FIDE’s Dutch system, {settings.rules} edition</p>
      <a href={`/t/${id}/screen`}>Venue screen</a>
      <a href={`/api/v1/tournaments/${id}/trf`} download={`${id}.trf`}>
        TRF file
      </a>
    </>
  );
}
