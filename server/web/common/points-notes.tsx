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
  const adjusted = props.rows.filter(({ adjustment }) => adjustment);
  const notes = withPlayers(props.snapshot, adjusted).map(
    // The marks isolate a name that runs from right to left.
    ({ row, player }) => `a ${adjustmentName(row.adjustment ?? 0)} for \u2068${player.name}\u2069`,
  );
  if (notes.length === 0) return null;
  return <p class="annulled-note">The points include {listed(notes, notes.length)}.</p>;
}
