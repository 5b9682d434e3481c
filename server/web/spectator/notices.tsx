import type { JSX } from 'preact';
import { type Snapshot, takesEntries } from '../../../shared/index.ts';
import { Link } from '../common/router.tsx';
import { playerToken } from './my-page/player-token.ts';

/** What the arbiter wants everyone to know. */
export function Announcement({ snapshot }: { snapshot: Snapshot }): JSX.Element {
  return (
    <div class="announcement" role="status">
      {snapshot.announcement && (
        <p class="callout warning" dir="auto">
          {snapshot.announcement}
        </p>
      )}
    </div>
  );
}

/** The way to one's own page, or to entering. */
export function Invitation({ snapshot }: { snapshot: Snapshot }): JSX.Element | null {
  const { id, settings } = snapshot;
  const isEntered = playerToken(id) !== null;
  if (!isEntered && !(settings.registration && takesEntries(snapshot))) return null;
  return (
    <Link class="button primary invitation" href={`/t/${id}/me`}>
      {isEntered ? 'Your page' : 'Enter the tournament'}
    </Link>
  );
}
