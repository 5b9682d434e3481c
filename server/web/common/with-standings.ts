/**
 * A result comes a moment before the standings that it gives. A page that shows both draws them
 * together, so that they agree, and so that it draws once.
 */
import { useLayoutEffect } from 'preact/hooks';

/** Some changes give no new standings, and in a large crowd they come later. */
const LONGEST_WAIT_MS = 250;

let isAwaited = false;
let waiting: (() => void)[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/** For as long as the component is shown, updates wait for standings. */
export function useWaitForStandings(): void {
  useLayoutEffect(() => {
    isAwaited = true;
    return () => {
      isAwaited = false;
      drawWaiting();
    };
  }, []);
}

export function drawWithStandings(draw: () => void): void {
  waiting.push(draw);
  if (isAwaited) timer ??= setTimeout(drawWaiting, LONGEST_WAIT_MS);
  else drawWaiting();
}

export function drawWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
  const due = waiting;
  waiting = [];
  for (const draw of due) draw();
}
