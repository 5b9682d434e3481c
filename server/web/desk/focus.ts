/** The focus is the browser's alone: were it state, moving it would render other boards again. */

export const boardId = (board: number): string => `board-${board}`;

export function focusBoard(board: number, { scroll = true } = {}): void {
  const button = document.getElementById(boardId(board));
  button?.focus({ preventScroll: true });
  if (scroll) button?.closest('li')?.scrollIntoView({ block: 'nearest' });
}

/** Whether a board's row can be seen, clear of the bars that lie over the list. */
export function isInSight(board: number): boolean {
  const button = document.getElementById(boardId(board));
  if (!button) return false;
  const { x, y, width, height } = button.getBoundingClientRect();
  return document.elementFromPoint(x + width / 2, y + height / 2) === button;
}

/** Its button, if it has one by now. */
export function focusNextStep(): void {
  const bar = document.querySelector<HTMLElement>('.next-step');
  (bar?.querySelector<HTMLElement>('.primary') ?? bar)?.focus();
}

export function showGrade(): void {
  document.querySelector('.grade')?.scrollIntoView({ block: 'center' });
}
