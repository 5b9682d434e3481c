import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Api, Summary } from '../../../shared/index.ts';
import { useAnswer } from '../common/use-answer.ts';

const SHELVES = { live: 'Under way', unlisted: 'Unlisted', finished: 'Finished' } as const;
type Shelf = keyof typeof SHELVES;

/** Every tournament on the server, each leading to its desk. */
export function Shelves({ api }: { api: Api }): JSX.Element {
  return (
    <>
      {(Object.keys(SHELVES) as Shelf[]).map((shelf) => (
        <ShelfPage key={shelf} api={api} shelf={shelf} />
      ))}
    </>
  );
}

function ShelfPage(props: { api: Api; shelf: Shelf; after?: string }): JSX.Element | null {
  const { api, shelf, after } = props;
  const { answer } = useAnswer(() => api.listTournaments({ query: { shelf, after } }), shelf);
  const [showsMore, setShowsMore] = useState(false);
  if (!answer?.tournaments.length) return null;
  return (
    <>
      {!after && <h2>{SHELVES[shelf]}</h2>}
      <ul class="item-list">
        {answer.tournaments.map((tournament) => (
          <li key={tournament.id}>
            <a href={`/t/${tournament.id}/desk`}>{tournament.name}</a>
            <span class="muted small">{stage(tournament)}</span>
          </li>
        ))}
      </ul>
      {answer.next && showsMore && <ShelfPage {...props} after={answer.next} />}
      {answer.next && !showsMore && (
        <button type="button" class="button" onClick={() => setShowsMore(true)}>
          Show more
        </button>
      )}
    </>
  );
}

function stage({ status, round, rounds }: Summary): string {
  if (status === 'cancelled') return 'Cancelled';
  return round === 0 ? 'Not started' : `Round ${round} of ${rounds}`;
}
