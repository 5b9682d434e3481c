import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { openBoards, type Round, type Standings } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { Link } from '../common/router.tsx';
import { matcher } from '../common/search.ts';
import { StandingsTable } from '../common/standings-table.tsx';
import { type Asked, useAnswer } from '../common/use-answer.ts';
import { useDesk } from './context.ts';
import { Find } from './controls/find.tsx';
import { RoundLinks } from './controls/round-links.tsx';
import { count } from './wording.ts';

export function useStandings(round: number): Asked<Standings> {
  const { id, api, snapshot } = useDesk();
  return useAnswer(() => api.getStandings({ id, query: { round } }), String(round), snapshot.seq);
}

export function standingsTitle(round: Round): string {
  const open = openBoards(round).length;
  return open > 0
    ? `Standings in round ${round.round}, with ${count(open, 'game')} to finish`
    : `Standings after round ${round.round}`;
}

export function StandingsView({ round }: { round: Round }): JSX.Element {
  const { id, snapshot, pathTo } = useDesk();
  const { answer, error } = useStandings(round.round);
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  return (
    <div class="stack">
      <div class="view-head">
        <h2>{standingsTitle(round)}</h2>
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
        <Find label="Name" query={query} onQuery={setQuery} />
        <p class="muted small">Press a tie-break value to see each round’s share.</p>
      </div>
      {answer ? (
        <StandingsTable snapshot={snapshot} standings={answer} only={({ name }) => matches(name)} />
      ) : (
        <Awaiting error={error} />
      )}
    </div>
  );
}
