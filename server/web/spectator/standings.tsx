import type { JSX } from 'preact';
import { type Round, tiebreakName } from '../../../shared/index.ts';
import { StandingsTable } from '../common/standings-table.tsx';
import { PlayerLink } from './player-link.tsx';
import { Ranking } from './ranking.tsx';
import type { ViewProps } from './view-props.ts';

export function Standings(props: ViewProps & { round: Round }): JSX.Element {
  return (
    <Ranking {...props} view="standings">
      {(standings, filter) => (
        <>
          <StandingsTable
            snapshot={props.snapshot}
            standings={standings}
            Name={PlayerLink}
            {...filter}
          />
          {standings.tiebreaks.length > 0 && (
            <p class="muted small">
              {standings.tiebreaks.includes('PTS') ? 'Players are ranked by' : 'Ties are broken by'}{' '}
              {standings.tiebreaks.map((code) => `${tiebreakName(code)} (${code})`).join(', then ')}
              . Choose a value to see how it came about.
            </p>
          )}
        </>
      )}
    </Ranking>
  );
}
