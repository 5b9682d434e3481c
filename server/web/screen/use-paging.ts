import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Paging {
  /** From 0. */
  page: number;
  paused: boolean;
  /** Changes whenever a page's time starts anew. */
  timerStarts: number;
}

interface PagingOptions {
  pages: number;
  seconds: number;
  /** Called when the last page has had its time. */
  onEnd?(): void;
}

/**
 * Turns pages by the clock alone, so that no change of their content restarts the cycle. The arrow
 * keys turn them too, and the space bar holds one.
 */
export function usePaging({ pages, seconds, onEnd }: PagingOptions): Paging {
  const [paging, setPaging] = useState<Paging>({ page: 0, paused: false, timerStarts: 0 });
  const page = Math.min(paging.page, pages - 1);
  const { paused, timerStarts } = paging;

  const step = useRef((_by: 1 | -1): void => {});
  step.current = (by) => {
    if (page + by === pages) onEnd?.();
    setPaging({ page: (page + by + pages) % pages, paused, timerStarts: timerStarts + 1 });
  };

  useLayoutEffect(() => {
    if (paused) return;
    const timer = setTimeout(() => step.current(1), seconds * 1000);
    return () => clearTimeout(timer);
  }, [timerStarts, paused, seconds]);

  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'ArrowRight' || key === 'PageDown') step.current(1);
      if (key === 'ArrowLeft' || key === 'PageUp') step.current(-1);
      if (key === ' ')
        setPaging((now) => ({ ...now, paused: !now.paused, timerStarts: now.timerStarts + 1 }));
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  return { page, paused, timerStarts };
}
