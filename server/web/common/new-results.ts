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

/** Whether the board's result has only just come in. The component renders again when that ends. */
export function useIsNewResult(board: Board | undefined): boolean {
  const [expired, setExpired] = useState<Board>();
  const left = ((board && arrivalTimes.get(board)) ?? -Infinity) + NEW_FOR_MS - performance.now();
  const isNew = left > 0 && expired !== board;
  useEffect(() => {
    if (!isNew) return;
    const timer = setTimeout(() => setExpired(board), left);
    return () => clearTimeout(timer);
  }, [board]);
  return isNew;
}
