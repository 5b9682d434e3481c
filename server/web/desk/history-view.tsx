import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { History } from '../../../shared/index.ts';
import { formatTime } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import { matcher } from '../common/search.ts';
import { serverTime } from '../common/server-time.ts';
import { useFetch } from '../common/use-fetch.ts';
import { useDesk } from './context.ts';
import { ActionButton } from './controls/action-button.tsx';
import { SearchField } from './controls/search-field.tsx';

const PAGE = 500;

export function HistoryView(): JSX.Element {
  const { id, api, snapshot } = useDesk();
  const [query, setQuery] = useState('');
  const [pages, setPages] = useState(1);

  // Read afresh from the newest, so that entries made meanwhile leave no gap between pages.
  async function read(): Promise<History> {
    const history = await api.getHistory({ id, query: { limit: PAGE } });
    for (let page = 1; page < pages && history.next !== null; page++) {
      const older = await api.getHistory({ id, query: { limit: PAGE, before: history.next } });
      history.entries.push(...older.entries);
      history.next = older.next;
    }
    return history;
  }
  const { answer, error, refetch } = useFetch(read, id, snapshot.seq);
  if (!answer) return <Loading error={error} />;

  function showOlder(): void {
    setPages(pages + 1);
    refetch();
  }

  const matches = matcher(query);
  const entries = answer.entries.filter(({ who, text }) => matches(`${who} ${text}`));
  return (
    <div class="stack">
      <h2>History</h2>
      <div class="toolbar">
        <SearchField label="Name, board or word" query={query} onQuery={setQuery} />
      </div>
      <ol class="history">
        {entries.map(({ seq, at, who, text }) => (
          <li key={`${seq} ${text}`}>
            <time dateTime={new Date(at).toISOString()}>{formatTime(at, serverTime())}</time>
            <bdi>{who}</bdi>
            <p>{text}</p>
          </li>
        ))}
      </ol>
      {entries.length === 0 && <p class="empty">Nothing shown so far matches.</p>}
      {answer.next !== null && <ActionButton onPress={showOlder}>Show older changes</ActionButton>}
    </div>
  );
}
