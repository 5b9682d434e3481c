/**
 * Nothing may move under a finger. Rows and bars keep their sizes, but a warning may still come or
 * go above what the arbiter is working on. The page then scrolls by as much, before it is drawn.
 * A browser's own scroll anchoring does not work at the top of a page, nor in every Safari.
 */
import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** What is held in place. A list is held as a whole, so that it can still be searched and sorted. */
const LISTS_AND_FIELDS = '.board-list, .item-list, .unpaired, table, .field, .check';
/** These are held instead if they were touched last. */
const BUTTONS = '.view-head, .section .button';

/** From the top of the page. */
interface Box {
  top: number;
  height: number;
}

/** `view` names what `main` shows: another view starts afresh. */
export function useSteadyView(main: RefObject<HTMLElement | null>, view: string): void {
  useLayoutEffect(() => (main.current ? holdSteady(main.current) : undefined), [view]);
}

function holdSteady(main: HTMLElement): () => void {
  const desk = main.parentElement as HTMLElement;
  const page = document.documentElement;
  let boxes = new Map<Element, Box>();
  let touched: Element | null = null;
  let scrolled = scrollY;
  /** Empty room above the view, for when the page can't scroll up any further. */
  let gap = 0;

  function measure(): void {
    // What is hidden, or stays put as the page scrolls, has no place on the page to be held in.
    const anchors = [...main.querySelectorAll(`${LISTS_AND_FIELDS}, ${BUTTONS}`)].filter(
      (it) => it.clientHeight > 0 && !it.closest('dialog, .toolbar, details:not([open])'),
    );
    boxes = new Map(anchors.map((anchor) => [anchor, boxOf(anchor)]));
    scrolled = scrollY;
    // The browser's own anchoring would correct the same shift again.
    page.style.overflowAnchor = anchors.length > 0 ? 'none' : '';
  }

  function hold(): void {
    // A page that has become shorter may have been pulled up already.
    const isAtEnd = scrollY + innerHeight >= page.scrollHeight - 1;
    const from = isAtEnd ? Math.max(scrolled, scrollY) : scrollY;
    const inSight = [...boxes].filter(
      ([anchor, { top, height }]) =>
        anchor.clientHeight > 0 && top + height > from && top < from + innerHeight,
    );
    const held =
      inSight.find(([anchor]) => anchor.contains(touched)) ??
      inSight.find(([anchor]) => anchor.matches(LISTS_AND_FIELDS));
    // Behind a dialog no finger is on the view, and the green bar had better stay whole.
    if (from === 0 && document.querySelector('dialog[open]')) scrollWithRoom(0);
    else if (held) {
      const [anchor, before] = held;
      const now = boxOf(anchor);
      const shift = now.top - before.top;
      // A list that a search has cut short must not be left above the window.
      const isShorter = now.height < before.height - 1;
      if (isShorter) desk.style.removeProperty('--least-height');
      const isPulledUp = from > scrollY && !isShorter;
      if (Math.abs(shift) >= 0.5 || isPulledUp) scrollWithRoom(from + shift - gap);
    }
    measure();
  }

  function scrollWithRoom(top: number): void {
    // A page scrolls by whole pixels, so the gap also takes what is left over.
    const whole = Math.max(0, Math.ceil(top));
    gap = whole - top;
    desk.style.setProperty('--gap', `${gap}px`);
    desk.style.setProperty('--least-height', `${whole > 0 ? whole + innerHeight : 0}px`);
    scrollTo(scrollX, whole);
  }

  const changes = new MutationObserver(hold);
  const content = { childList: true, characterData: true, subtree: true };
  changes.observe(desk, { ...content, attributeFilter: ['hidden', 'open'] });
  // A turned phone, or a typeface that arrives, moves everything for good.
  const sizes = new ResizeObserver(measure);
  for (const part of desk.children) sizes.observe(part);
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: true, capture: true };
  const noteTouch = ({ target }: Event): void => {
    touched = target as Element;
  };
  const noteScroll = (): void => {
    scrolled = scrollY;
  };
  main.addEventListener('pointerdown', noteTouch, options);
  main.addEventListener('keydown', noteTouch, options);
  addEventListener('scroll', noteScroll, options);

  return () => {
    changes.disconnect();
    sizes.disconnect();
    listening.abort();
    page.style.overflowAnchor = '';
    desk.style.removeProperty('--gap');
    desk.style.removeProperty('--least-height');
  };
}

function boxOf(element: Element): Box {
  const { top, height } = element.getBoundingClientRect();
  return { top: top + scrollY, height };
}
