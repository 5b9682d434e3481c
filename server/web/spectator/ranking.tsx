import type { JSX } from 'preact';
import type { Input, Round } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { standingsTitle } from '../common/standings-title.ts';
import { useAnswer } from '../common/use-answer.ts';
import type { Selection } from '../common/use-ranked-rows.ts';
import { RoundPicker } from './round-picker.tsx';
import { Found, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view.ts';

interface RankingProps<Table> extends ViewProps {
  view: 'standings' | 'crosstable';
  round: Round;
  ask(request: Input<'getStandings'>): Promise<Table>;
  children(table: Table, selection: Selection): JSX.Element;
}

/** Fetches the standings or the crosstable of a round, keeps them live, and lets them be searched. */
export function Ranking<Table>(props: RankingProps<Table>): JSX.Element {
  const { snapshot, following, query, view, round, ask, children } = props;
  const request = { id: snapshot.id, query: { round: round.round } };
  const { answer, error } = useAnswer(() => ask(request), `${round.round}`, snapshot.seq);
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
      <Found query={query} count={query ? snapshot.players.filter(only).length : 0} />
      {answer ? (
        children(answer, query ? { only } : { pinned: following.players })
      ) : (
        <Awaiting error={error} />
      )}
    </>
  );
}
