import type { JSX } from 'preact';
import { formatName, isRoundRobin, type Snapshot } from '../../../shared/index.ts';
import { Loading } from '../common/loading.tsx';
import { Link } from '../common/router.tsx';
import { useTournament } from '../common/use-tournament.ts';
import { useFollowing } from './following.tsx';
import { PgnLink } from './game-links.tsx';
import { NotFound } from './not-found.tsx';
import { PageLayout } from './page-layout.tsx';
import { TournamentPath } from './player-link.tsx';
import { route, type Tab } from './route.tsx';
import { withQuery } from './search-box.tsx';
import { ConnectionStatus, TournamentHeader } from './tournament-header.tsx';

interface TournamentProps {
  id: string;
  /** The rest of the path, such as `['round', '3']`. */
  view: string[];
  query: string;
}

export function Tournament({ id, view, query }: TournamentProps): JSX.Element {
  const feed = useTournament(id);
  const following = useFollowing(id);
  const { snapshot, status, roundsWithMoves } = feed;
  if (status === 'gone') {
    return (
      <PageLayout title="Not found">
        <NotFound title="There is no such tournament" href="/" linkText="See the tournaments">
          Check that the whole link was copied. If it was, the tournament has been deleted.
        </NotFound>
      </PageLayout>
    );
  }
  if (!snapshot) {
    return (
      <PageLayout headerEnd={<ConnectionStatus feed={feed} />}>
        <Loading />
      </PageLayout>
    );
  }
  const props = { snapshot, following, query, roundsWithMoves, isConnected: status === 'live' };
  const { tab, title, body, isBrief = false } = route(view, props);
  return (
    <TournamentPath.Provider value={`/t/${id}`}>
      <PageLayout
        title={view.length > 0 ? `${title} · ${snapshot.name}` : snapshot.name}
        headerEnd={<ConnectionStatus feed={feed} />}
        footer={<Footer snapshot={snapshot} hasGames={roundsWithMoves.length > 0} />}
      >
        <TournamentHeader snapshot={snapshot} isBrief={isBrief} />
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
      </PageLayout>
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

function Footer({ snapshot, hasGames }: { snapshot: Snapshot; hasGames: boolean }): JSX.Element {
  const { id, settings } = snapshot;
  return (
    <>
      <p>
        {isRoundRobin(settings)
          ? formatName(snapshot)
          : `FIDE’s Dutch system, ${settings.rules} edition`}
      </p>
      <a href={`/t/${id}/screen`}>Venue screen</a>
      <a href={`/api/v1/tournaments/${id}/trf`} download={`${id}.trf`}>
        TRF file
      </a>
      {hasGames && <PgnLink id={id}>All games as PGN</PgnLink>}
    </>
  );
}
