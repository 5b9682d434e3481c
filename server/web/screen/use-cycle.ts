import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Cycle {
  /** From 0. */
  page: number;
  paused: boolean;
  /** Changes whenever a page's time starts anew. */
  turn: number;
}

interface CycleOptions {
  pages: number;
  seconds: number;
  /** Called when the last page has had its time. */
  onEnd?(): void;
}

/**
 * Turns pages by the clock alone, so that no change of their content restarts the cycle. The arrow
 * keys turn them too, and the space bar holds one.
 */
export function useCycle({ pages, seconds, onEnd }: CycleOptions): Cycle {
  const [cycle, setCycle] = useState<Cycle>({ page: 0, paused: false, turn: 0 });
  const page = Math.min(cycle.page, pages - 1);
  const { paused, turn } = cycle;

  const step = useRef((_by: 1 | -1): void => {});
  step.current = (by) => {
    if (page + by === pages) onEnd?.();
    setCycle({ page: (page + by + pages) % pages, paused, turn: turn + 1 });
  };

  useLayoutEffect(() => {
    if (paused) return;
    const timer = setTimeout(() => step.current(1), seconds * 1000);
    return () => clearTimeout(timer);
  }, [turn, paused, seconds]);

  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'ArrowRight' || key === 'PageDown') step.current(1);
      if (key === 'ArrowLeft' || key === 'PageUp') step.current(-1);
      if (key === ' ') setCycle((now) => ({ ...now, paused: !now.paused, turn: now.turn + 1 }));
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  return { page, paused, turn };
}
