import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, type Summary } from '../../../shared/index.ts';
import { Loading } from '../common/loading.tsx';
import { Link } from '../common/router.tsx';
import { client } from '../common/server.ts';
import { useNow } from '../common/server-time.ts';
import { useFetch } from '../common/use-fetch.ts';
import { adminToken, signedInDesks } from '../desk/access/tokens.ts';
import { PageLayout } from './page-layout.tsx';

const REFRESH_MS = 20_000;
const LIST_TITLES = { live: 'Now on', finished: 'Finished' };

export function Home(): JSX.Element {
  const version = Math.floor(useNow(REFRESH_MS) / REFRESH_MS);
  const isSignedIn = adminToken() !== null || signedInDesks().length > 0;
  return (
    <PageLayout title="Upfloat" headerEnd={isSignedIn && <a href="/organise/desks">Your desks</a>}>
      <div class="welcome">
        <h1>Swiss chess tournaments, live</h1>
        <p class="muted">Pairings, results and standings, the moment the arbiter has them.</p>
        <div class="cluster">
          <a class="button primary" href="/organise">
            Create a tournament
          </a>
          <a class="button" href="/organise/import">
            Import a file
          </a>
          <a class="button" href="/organise/demo">
            Start the demo
          </a>
        </div>
      </div>
      <TournamentList list="live" version={version} />
      <TournamentList list="finished" version={version} />
    </PageLayout>
  );
}

interface TournamentListProps {
  list: keyof typeof LIST_TITLES;
  version: number;
}

function TournamentList({ list, version }: TournamentListProps): JSX.Element | null {
  const [pages, setPages] = useState(1);
  const { answer, error, refetch } = useFetch(() => fetchList(list, pages), list, version);
  if (list === 'finished' && !answer?.tournaments.length) return null;
  const showMore = (): void => {
    setPages(pages + 1);
    refetch();
  };
  return (
    <section class="tournament-list">
      <h2 class="small-heading">{LIST_TITLES[list]}</h2>
      {!answer && <Loading error={error} />}
      {answer?.tournaments.length === 0 && <p class="muted">No tournament is being played.</p>}
      <ul>
        {answer?.tournaments.map((tournament) => (
          <li key={tournament.id}>
            <Link href={`/t/${tournament.id}`}>
              <bdi>{tournament.name}</bdi>{' '}
              <span class="muted small">
                {stateOf(tournament)} · {counted(tournament.players, 'player')}
              </span>
            </Link>
          </li>
        ))}
      </ul>
      {answer?.hasMore && (
        <button type="button" class="button" onClick={showMore}>
          Show more
        </button>
      )}
    </section>
  );
}

async function fetchList(
  list: TournamentListProps['list'],
  pages: number,
): Promise<{ tournaments: Summary[]; hasMore: boolean }> {
  const found = new Map<string, Summary>();
  let after: string | undefined;
  for (let page = 0; page < pages && (page === 0 || after); page++) {
    const { tournaments, next } = await client.listTournaments({ query: { shelf: list, after } });
    for (const tournament of tournaments) found.set(tournament.id, tournament);
    after = next ?? undefined;
  }
  return { tournaments: [...found.values()], hasMore: after !== undefined };
}

function stateOf({ status, round, rounds, updatedAt }: Summary): string {
  if (status === 'entries') return 'Not started';
  if (status === 'playing') return `Round ${round} of ${rounds}`;
  if (status === 'cancelled') return 'Cancelled';
  return new Date(updatedAt).toLocaleDateString(undefined, { dateStyle: 'medium' });
}
