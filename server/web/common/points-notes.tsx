import type { JSX } from 'preact';
import { adjustmentName, listed, type Snapshot, type Standing } from '../../../shared/index.ts';
import { AnnulledNote } from './annulled.tsx';
import { withPlayers } from './players.ts';

interface NotesProps {
  snapshot: Snapshot;
  rows: Standing[];
}

/** Under a table: why some players' results don't add up to their points. */
export function PointsNotes(props: NotesProps): JSX.Element {
  return (
    <>
      <AnnulledNote {...props} />
      <AdjustmentsNote {...props} />
    </>
  );
}

function AdjustmentsNote(props: NotesProps): JSX.Element | null {
  const notes = withPlayers(props.snapshot, props.rows).flatMap(({ row, player }) =>
    // The marks isolate a name that runs from right to left.
    row.adjustment ? `a ${adjustmentName(row.adjustment)} for \u2068${player.name}\u2069` : [],
  );
  if (notes.length === 0) return null;
  return <p class="annulled-note">The points include {listed(notes, notes.length)}.</p>;
}
