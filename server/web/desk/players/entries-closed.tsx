import type { JSX } from 'preact';
import { isOver, isRoundRobin, type Snapshot } from '../../../../shared/index.ts';
import { whyEntriesClosed } from '../../common/formatting.ts';
import { useDesk } from '../context.ts';

/** Once entries are closed: why, and how an arbiter opens them again. */
export function EntriesClosed(): JSX.Element | null {
  const { snapshot } = useDesk();
  const why = whyEntriesClosed(snapshot);
  if (!why) return null;
  return (
    <p class="callout whole-row">
      {why} {remedyFor(snapshot)}
    </p>
  );
}

function remedyFor(snapshot: Snapshot): string {
  const paired = snapshot.rounds.length;
  if (isOver(snapshot)) return 'To play on, see “Finish or delete” under Settings.';
  if (!isRoundRobin(snapshot.settings))
    return `To let someone in, take back round ${paired}, or add a round under Settings.`;
  return paired === 1 ? 'To let someone in, take back round 1.' : '';
}
