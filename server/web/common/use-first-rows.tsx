import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formerScroll } from './router.tsx';

/** A screenful is drawn at once, up to `UNASKED` in the frames after, and the rest on scrolling. */
const SCREENFUL = 20;
const STEP = 60;
const UNASKED = 200;
/** In pixels; no row is shorter. */
const ROW_HEIGHT = 36;

/** The start of a long list, and the button to draw under it, which scrolling presses. */
export function useFirstRows<Row>(rows: Row[]): [Row[], JSX.Element | null] {
  const [count, setCount] = useState(() => SCREENFUL + Math.ceil(formerScroll() / ROW_HEIGHT));
  const button = useRef<HTMLButtonElement>(null);
  const hasMore = count < rows.length;

  // The browser cannot return to a row that was not there when it tried.
  useLayoutEffect(() => {
    if (formerScroll() > 0) scrollTo(0, formerScroll());
  }, []);

  useEffect(() => {
    if (!button.current) return;
    const grow = (): void => setCount(count + STEP);
    if (count < UNASKED) return grow();
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && grow(),
      { rootMargin: '1500px' },
    );
    observer.observe(button.current);
    return () => observer.disconnect();
  }, [count, hasMore]);

  const more = (
    <button ref={button} type="button" class="button" onClick={() => setCount(rows.length)}>
      Show all {rows.length}
    </button>
  );
  return [rows.slice(0, count), hasMore ? more : null];
}
