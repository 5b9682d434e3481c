/** The focus is the browser's alone: were it state, moving it would render other boards again. */

export const boardId = (board: number): string => `board-${board}`;

export function focusBoard(board: number, { scroll = true } = {}): void {
  const button = document.getElementById(boardId(board));
  button?.focus({ preventScroll: true });
  if (scroll) button?.closest('li')?.scrollIntoView({ block: 'nearest' });
}

/** Its button, if it has one by now. */
export function focusNextStep(): void {
  const bar = document.querySelector<HTMLElement>('.next-step');
  (bar?.querySelector<HTMLElement>('.primary') ?? bar)?.focus();
}
