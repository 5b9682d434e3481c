import type { JSX } from 'preact';
import { type Round, tiebreakName } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { client } from '../common/client.ts';
import { StandingsTable } from '../common/standings-table.tsx';
import { standingsTitle } from '../common/standings-title.ts';
import { useAnswer } from '../common/use-answer.ts';
import { Caption } from './caption.tsx';
import { PlayerLink } from './player-link.tsx';
import { RoundPicker } from './round-picker.tsx';
import { Found, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view.ts';

export function Standings(props: ViewProps & { round: Round }): JSX.Element {
  const { snapshot, following, query, round } = props;
  const request = { id: snapshot.id, query: { round: round.round } };
  const { answer, error } = useAnswer(
    () => client.getStandings(request),
    `${round.round}`,
    snapshot.seq,
  );
  const matches = playerMatcher(query);
  return (
    <>
      <div class="tools">
        <RoundPicker {...props} view="standings" current={round.round} />
        <SearchBox query={query} />
      </div>
      <Caption {...standingsTitle(snapshot, round)} />
      {answer ? (
        <StandingsTable
          snapshot={snapshot}
          standings={answer}
          only={query ? matches : undefined}
          pinned={query ? [] : following.players}
          Name={PlayerLink}
        />
      ) : (
        <Awaiting error={error} />
      )}
      <Found query={query} count={query ? snapshot.players.filter(matches).length : 0} />
      {answer && answer.tiebreaks.length > 0 && (
        <p class="muted small">
          Ties are broken by{' '}
          {answer.tiebreaks.map((code) => `${tiebreakName(code)} (${code})`).join(', then ')}.
          Choose a value to see how it came about.
        </p>
      )}
    </>
  );
}
