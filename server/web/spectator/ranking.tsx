import type { JSX } from 'preact';
import type { Input, Round } from '../../../shared/index.ts';
import { standingsTitle } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import { useFetch } from '../common/use-fetch.ts';
import type { RowFilter } from '../common/use-ranked-rows.ts';
import { RoundPicker } from './round-picker.tsx';
import { MatchCount, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view-props.ts';

interface RankingProps<Table> extends ViewProps {
  view: 'standings' | 'crosstable';
  round: Round;
  fetchTable(request: Input<'getStandings'>): Promise<Table>;
  children(table: Table, filter: RowFilter): JSX.Element;
}

/** Fetches the standings or the crosstable of a round, keeps them live, and lets them be searched. */
export function Ranking<Table>(props: RankingProps<Table>): JSX.Element {
  const { snapshot, following, query, view, round, fetchTable, children } = props;
  const request = { id: snapshot.id, query: { round: round.round } };
  const { answer, error } = useFetch(() => fetchTable(request), `${round.round}`, snapshot.seq);
  const { title, detail } = standingsTitle(snapshot, round);
  const only = playerMatcher(query);
  return (
    <>
      <div class="tools">
        <RoundPicker {...props} view={view} current={round.round} />
        <SearchBox query={query} />
      </div>
      <h2 class="caption">
        {title} <span class="muted">{detail}</span>
      </h2>
      <MatchCount query={query} count={query ? snapshot.players.filter(only).length : 0} />
      {answer ? (
        children(answer, query ? { only } : { pinned: following.players })
      ) : (
        <Loading error={error} />
      )}
    </>
  );
}
