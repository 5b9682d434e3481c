import type { JSX } from 'preact';
import { isOver } from '../../../../shared/index.ts';
import { whyEntriesClosed } from '../../common/formatting.ts';
import { useDesk } from '../context.ts';

/** Once entries are closed: why, and how an arbiter opens them again. */
export function EntriesClosed(): JSX.Element | null {
  const { snapshot } = useDesk();
  const why = whyEntriesClosed(snapshot);
  if (!why) return null;
  const remedy = isOver(snapshot)
    ? 'To play on, see “Finish or delete” under Settings.'
    : `To let someone in, take back round ${snapshot.rounds.length}, or add a round under Settings.`;
  return (
    <p class="callout whole-row">
      {why} {remedy}
    </p>
  );
}
