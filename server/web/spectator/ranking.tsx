import type { JSX } from 'preact';
import type { Round, Standings } from '../../../shared/index.ts';
import { standingsTitle } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import type { RowFilter } from '../common/use-ranked-rows.ts';
import { useStandings } from '../common/use-views.ts';
import { useWaitForStandings } from '../common/with-standings.ts';
import { RoundPicker } from './round-picker.tsx';
import { MatchCount, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view-props.ts';

interface RankingProps extends ViewProps {
  view: 'standings' | 'crosstable';
  round: Round;
  children(standings: Standings, filter: RowFilter): JSX.Element;
}

/** The standings of a round, live and searchable, for the table that `children` makes of them. */
export function Ranking(props: RankingProps): JSX.Element {
  const { snapshot, following, query, view, round, children } = props;
  const { answer, error } = useStandings(snapshot.id, round.round);
  useWaitForStandings();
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
