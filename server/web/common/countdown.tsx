import type { JSX } from 'preact';
import { hasBegun, isOver, type Snapshot } from '../../../shared/index.ts';
import { formatDuration, formatTime } from './formatting.ts';
import { useNow } from './server-time.ts';

/** Further ahead than this, the time of day says more than a count does. */
const COUNT_FROM_MS = 2 * 3600_000;

/** "Round 4 starts in 12:34", for as long as a start lies ahead. */
export function Countdown({ snapshot }: { snapshot: Snapshot }): JSX.Element | null {
  const { startsAt, paused, waitsUntil, rounds, settings } = snapshot;
  if (waitsUntil !== null && !isOver(snapshot)) return <p class="countdown">Waiting for players</p>;
  const last = rounds.at(-1);
  const round = rounds.length + (last && !hasBegun(last) && !settings.automatic ? 0 : 1);
  const isAhead = !isOver(snapshot) && round <= settings.rounds;
  return startsAt === null || paused || !isAhead ? null : <Timer round={round} at={startsAt} />;
}

function Timer({ round, at }: { round: number; at: number }): JSX.Element | null {
  const now = useNow(500);
  if (at <= now) return null;
  const isNear = at - now < COUNT_FROM_MS;
  return (
    <p class={isNear ? 'countdown near' : 'countdown'} role="timer">
      Round {round} starts {isNear && 'in '}
      <b>{isNear ? formatDuration(at - now) : formatTime(at, now)}</b>
    </p>
  );
}
