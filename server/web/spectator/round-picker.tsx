import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Link } from '../common/router.tsx';
import { withQuery } from './search-box.tsx';
import type { ViewProps } from './view-props.ts';

interface RoundPickerProps extends ViewProps {
  view: 'round' | 'standings' | 'crosstable';
  current: number;
}

export function RoundPicker({ snapshot, query, view, current }: RoundPickerProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const { id, rounds } = snapshot;
  useLayoutEffect(() => {
    // Nine fit the narrowest phone, and measuring would lay the page out before its time.
    if (list.current && rounds.length > 9) {
      const { scrollWidth, clientWidth } = list.current;
      list.current.scrollLeft = (scrollWidth * (current - 0.5)) / rounds.length - clientWidth / 2;
    }
  }, [current, rounds.length]);
  return (
    <nav class="rounds" aria-label="Rounds">
      <span class="small-heading">Round</span>
      <div ref={list}>
        {rounds.map(({ round }) => (
          <Link
            key={round}
            href={withQuery(`/t/${id}/${view}/${round}`, query)}
            current={round === current}
            aria-label={`Round ${round}`}
          >
            {round}
          </Link>
        ))}
      </div>
    </nav>
  );
}
