import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { savedScroll } from './router.tsx';

const SCREENFUL = 14;
const STEP = 50;
/** Between steps, so that the first rows can be seen and tapped before the rest are rendered. */
const STEP_DELAY_MS = 50;
/** In pixels; no row is shorter. */
const ROW_HEIGHT = 36;

/**
 * The start of a long list, and the button to render under it. A screenful is rendered at once, a
 * few more soon after, and the rest as the reader scrolls near or, with `whole`, unasked.
 */
export function useLazyRows<Row>(rows: Row[], whole = false): [Row[], JSX.Element | null] {
  const [count, setCount] = useState(() => SCREENFUL + Math.ceil(savedScroll() / ROW_HEIGHT));
  const button = useRef<HTMLButtonElement>(null);
  const hasMore = count < rows.length;

  // The browser cannot return to a row that was not there when it tried.
  useLayoutEffect(() => {
    if (savedScroll() > 0) scrollTo(0, savedScroll());
  }, []);

  useEffect(() => {
    if (!button.current) return;
    const grow = (): void => setCount(count + STEP);
    if (whole || count < STEP) {
      const timer = setTimeout(grow, STEP_DELAY_MS);
      return () => clearTimeout(timer);
    }
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && grow(),
      { rootMargin: '1500px' },
    );
    observer.observe(button.current);
    return () => observer.disconnect();
  }, [count, hasMore, whole]);

  const more = (
    <button ref={button} type="button" class="button" onClick={() => setCount(rows.length)}>
      Show all {rows.length}
    </button>
  );
  return [rows.slice(0, count), hasMore ? more : null];
}
