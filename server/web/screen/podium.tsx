import type { JSX } from 'preact';
import { formatPoints, plural, type Snapshot, type Standings } from '../../../shared/index.ts';
import { tiebreakDecimals } from '../common/formatting.ts';
import { PlayerName } from '../common/player-labels.tsx';
import { withPlayers } from '../common/players.ts';

const STEPS = 3;
const RUNNERS_UP = 6;
const TIEBREAKS = 3;

interface PodiumProps {
  snapshot: Snapshot;
  standings: Standings;
}

/** The first three on their steps, and the next few below. Players who share a place stand level. */
export function Podium({ snapshot, standings }: PodiumProps): JSX.Element {
  const placed = standings.rows.filter(({ annulled }) => !annulled);
  const ranked = withPlayers(snapshot, placed.slice(0, STEPS + RUNNERS_UP));
  const codes = standings.tiebreaks.slice(0, TIEBREAKS);
  const decimals = tiebreakDecimals(standings);
  return (
    <div class="podium">
      <ol class="steps">
        {ranked.slice(0, STEPS).map(({ row, player }) => (
          <li key={player.id} class={`place-${row.rank}`}>
            <h3>
              <PlayerName player={player} />
            </h3>
            <p>
              <b>{formatPoints(row.points)}</b> {plural(row.points, 'point')}
              <small>
                {codes
                  .map(
                    (code, index) =>
                      `${code}:\u00a0${row.tiebreaks[index].toFixed(decimals[index])}`,
                  )
                  .join(' · ')}
              </small>
            </p>
            <div class="step">{row.rank}</div>
          </li>
        ))}
      </ol>
      <ol class="runners-up">
        {ranked.slice(STEPS).map(({ row, player }) => (
          <li key={player.id}>
            <b class="key">{row.rank}</b>
            <span class="clipped">
              <PlayerName player={player} />
            </span>
            <b>{formatPoints(row.points)}</b>
          </li>
        ))}
      </ol>
    </div>
  );
}
