import { useEffect, useState } from 'preact/hooks';
import type { Board, Snapshot, Update } from '../../../shared/index.ts';

const NEW_FOR_MS = 10_000;

/** A result replaces its board's object, so a time kept here belongs to that result alone. */
const arrivalTimes = new WeakMap<Board, number>();

export function recordNewResults({ rounds }: Snapshot, { changes }: Update): void {
  for (const change of changes) {
    if (change.kind !== 'result' || !change.result) continue;
    const board = rounds[change.round - 1]?.boards[change.board - 1];
    if (board) arrivalTimes.set(board, performance.now());
  }
}

/** For how many milliseconds a board's result has been here; Infinity if this page never saw it come. */
export function resultAge(board: Board | undefined): number {
  return performance.now() - ((board && arrivalTimes.get(board)) ?? -Infinity);
}

/** Whether the board's result has only just come in. The component renders again when that ends. */
export function useIsNewResult(board: Board | undefined): boolean {
  const [expired, setExpired] = useState<Board>();
  const left = NEW_FOR_MS - resultAge(board);
  const isNew = left > 0 && expired !== board;
  useEffect(() => {
    if (!isNew) return;
    const timer = setTimeout(() => setExpired(board), left);
    return () => clearTimeout(timer);
  }, [board]);
  return isNew;
}
