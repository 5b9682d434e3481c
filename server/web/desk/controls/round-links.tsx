import type { JSX } from 'preact';
import { Link } from '../../common/router.tsx';
import { useDesk } from '../context.ts';

interface RoundLinksProps {
  /** The view whose address takes a round's number. */
  view: string;
  current: number | 'draft';
}

/** Leads to the same view of each other round. */
export function RoundLinks({ view, current }: RoundLinksProps): JSX.Element | null {
  const { snapshot, desk, pathTo } = useDesk();
  const hasDraft = view === 'round' && desk.draft !== null;
  if (snapshot.rounds.length + Number(hasDraft) < 2) return null;
  return (
    <nav class="round-links" aria-label="Rounds">
      {snapshot.rounds.map(({ round }) => (
        <Link
          key={round}
          href={pathTo(`${view}/${round}`)}
          current={round === current}
          aria-label={`Round ${round}`}
        >
          {round}
        </Link>
      ))}
      {hasDraft && (
        <Link href={pathTo('draft')} current={current === 'draft'}>
          Draft
        </Link>
      )}
    </nav>
  );
}
