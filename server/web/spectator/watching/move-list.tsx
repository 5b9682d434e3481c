import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { moveInWords } from '../../games/words.ts';
import type { Stepping } from './use-stepping.ts';

/** A score sheet. It is one stop for Tab, since the arrow keys go through it. */
export function MoveList({
  moves,
  stepping,
}: {
  moves: string[];
  stepping: Stepping;
}): JSX.Element {
  const { ply, goTo } = stepping;
  const list = useRef<HTMLOListElement>(null);
  const stop = Math.max(1, ply);
  useLayoutEffect(() => {
    const box = list.current;
    const current = box?.querySelector<HTMLElement>('[tabindex="0"]');
    if (!box || !current) return;
    // `scrollIntoView` would move the page too, and take the board off a phone.
    const lowest = current.offsetTop + 2 * current.offsetHeight - box.clientHeight;
    box.scrollTop = Math.max(
      lowest,
      Math.min(box.scrollTop, current.offsetTop - current.offsetHeight),
    );
    if (box.contains(document.activeElement)) current.focus({ preventScroll: true });
  }, [stop]);

  const move = (at: number): JSX.Element | false =>
    at <= moves.length && (
      <button
        type="button"
        tabIndex={at === stop ? 0 : -1}
        aria-current={at === ply}
        aria-label={`${moves[at - 1]}. ${moveInWords(at, moves[at - 1])}`}
        onClick={() => goTo(at)}
      >
        {moves[at - 1]}
      </button>
    );
  return (
    <ol ref={list} class="move-list" aria-label="Moves">
      {Array.from({ length: Math.ceil(moves.length / 2) }, (_, index) => (
        <li key={index}>
          <span aria-hidden="true">{index + 1}</span>
          {move(2 * index + 1)}
          {move(2 * index + 2)}
        </li>
      ))}
    </ol>
  );
}
