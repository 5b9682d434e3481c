import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Round } from '../../../shared/index.ts';
import { standingsTitle } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import { Link } from '../common/router.tsx';
import { matcher } from '../common/search.ts';
import { StandingsTable } from '../common/standings-table.tsx';
import { useStandings } from '../common/use-views.ts';
import { useDesk } from './context.ts';
import { RoundLinks } from './controls/round-links.tsx';
import { SearchField } from './controls/search-field.tsx';

export function StandingsView({ round }: { round: Round }): JSX.Element {
  const { id, snapshot, pathTo } = useDesk();
  const { answer, error } = useStandings(id, round.round);
  const [query, setQuery] = useState('');
  const { title, detail } = standingsTitle(snapshot, round);
  const matches = matcher(query);
  return (
    <div class="stack">
      <div class="view-head">
        <h2>
          {title} {detail}
        </h2>
        <RoundLinks view="standings" current={round.round} />
        <div class="cluster">
          <Link class="button quiet small" href={pathTo(`print/standings/${round.round}`)}>
            Print
          </Link>
          <a class="button quiet small" href={`/t/${id}/crosstable`} target="_blank" rel="noopener">
            Crosstable
          </a>
        </div>
      </div>
      <div class="toolbar">
        <SearchField label="Name" query={query} onQuery={setQuery} />
        <p class="muted small">Press a tie-break value to see each round’s share.</p>
      </div>
      {answer ? (
        <StandingsTable snapshot={snapshot} standings={answer} only={({ name }) => matches(name)} />
      ) : (
        <Loading error={error} />
      )}
    </div>
  );
}
