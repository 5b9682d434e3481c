import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Api, counted, type Summary } from '../../../shared/index.ts';
import { useFetch } from '../common/use-fetch.ts';
import { allWaiting } from '../desk/results/waiting-results.ts';

const LIST_TITLES = { live: 'Under way', unlisted: 'Unlisted', finished: 'Finished' } as const;
type ListName = keyof typeof LIST_TITLES;

/** Every tournament on the server, each leading to its desk. */
export function TournamentLists({ api }: { api: Api }): JSX.Element {
  return (
    <>
      {(Object.keys(LIST_TITLES) as ListName[]).map((list) => (
        <TournamentList key={list} api={api} list={list} />
      ))}
    </>
  );
}

function TournamentList(props: { api: Api; list: ListName; after?: string }): JSX.Element | null {
  const { api, list, after } = props;
  const { answer } = useFetch(() => api.listTournaments({ query: { shelf: list, after } }), list);
  const [showsMore, setShowsMore] = useState(false);
  if (!answer?.tournaments.length) return null;
  return (
    <>
      {!after && <h2>{LIST_TITLES[list]}</h2>}
      <ul class="item-list">
        {answer.tournaments.map((tournament) => (
          <DeskItem key={tournament.id} {...tournament} />
        ))}
      </ul>
      {answer.next && showsMore && <TournamentList {...props} after={answer.next} />}
      {answer.next && !showsMore && (
        <button type="button" class="button" onClick={() => setShowsMore(true)}>
          Show more
        </button>
      )}
    </>
  );
}

type Item = Pick<Summary, 'id' | 'name' | 'status' | 'round' | 'rounds'>;

export function DeskItem(item: Item): JSX.Element {
  const unsaved = allWaiting(item.id).length;
  return (
    <li>
      <a href={`/t/${item.id}/desk`}>{item.name}</a>
      {unsaved > 0 && <span class="badge">{counted(unsaved, 'result')} to send</span>}
      <span class="muted small">{progressOf(item)}</span>
    </li>
  );
}

function progressOf({ status, round, rounds }: Item): string {
  if (status === 'cancelled') return 'Cancelled';
  return round === 0 ? 'Not started' : `Round ${round} of ${rounds}`;
}
