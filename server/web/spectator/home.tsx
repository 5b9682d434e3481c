import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, type Summary } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { client } from '../common/client.ts';
import { Link } from '../common/router.tsx';
import { useAnswer } from '../common/use-answer.ts';
import { useNow } from '../common/use-now.ts';
import { Frame } from './frame.tsx';

const REFRESH_MS = 20_000;
const SHELF_NAMES = { live: 'Now on', finished: 'Finished' };

export function Home(): JSX.Element {
  const version = Math.floor(useNow(REFRESH_MS) / REFRESH_MS);
  return (
    <Frame title="Upfloat">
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
      <Shelf shelf="live" version={version} />
      <Shelf shelf="finished" version={version} />
    </Frame>
  );
}

interface ShelfProps {
  shelf: keyof typeof SHELF_NAMES;
  version: number;
}

function Shelf({ shelf, version }: ShelfProps): JSX.Element | null {
  const [pages, setPages] = useState(1);
  const { answer, error, askNow } = useAnswer(() => list(shelf, pages), shelf, version);
  if (shelf === 'finished' && !answer?.tournaments.length) return null;
  const showMore = (): void => {
    setPages(pages + 1);
    askNow();
  };
  return (
    <section class="shelf">
      <h2 class="eyebrow">{SHELF_NAMES[shelf]}</h2>
      {!answer && <Awaiting error={error} />}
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

async function list(
  shelf: ShelfProps['shelf'],
  pages: number,
): Promise<{ tournaments: Summary[]; hasMore: boolean }> {
  const found = new Map<string, Summary>();
  let after: string | undefined;
  for (let page = 0; page < pages && (page === 0 || after); page++) {
    const { tournaments, next } = await client.listTournaments({ query: { shelf, after } });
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
