import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Far enough to have the moves before the board is scrolled to. */
const MARGIN = '600px';
/** While a reader flings the page, the boards that fly past are not asked for. */
const SETTLE_MS = 150;

/** Of the `boards` that are a list's children, in that order, those on or near the screen. */
export function useNearBoards(list: RefObject<HTMLElement | null>, boards: number[]): number[] {
  const [near, setNear] = useState<number[]>([]);
  useLayoutEffect(() => {
    const items = [...(list.current?.children ?? [])];
    const numbers = new Map(items.map((item, index) => [item, boards[index]]));
    const inside = new Set<Element>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const report = (): void =>
      setNear([...numbers].flatMap(([item, board]) => (inside.has(item) ? board : [])));
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          if (isIntersecting) inside.add(target);
          else inside.delete(target);
        }
        clearTimeout(timer);
        timer = setTimeout(report, timer === undefined ? 0 : SETTLE_MS);
      },
      { rootMargin: MARGIN },
    );
    for (const item of items) observer.observe(item);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [boards.join()]);
  return near;
}
