import { useEffect, useState } from 'preact/hooks';
import type { Board, Snapshot, Update } from '../../../shared/index.ts';

const FRESH_MS = 10_000;

/** A result replaces its board's object, so a time kept here belongs to that result alone. */
const arrivals = new WeakMap<Board, number>();

export function noteArrivals({ rounds }: Snapshot, { changes }: Update): void {
  for (const change of changes) {
    if (change.kind !== 'result' || !change.result) continue;
    const board = rounds[change.round - 1]?.boards[change.board - 1];
    if (board) arrivals.set(board, performance.now());
  }
}

/** Whether the board's result has only just come in. The component is drawn again when it ages. */
export function useFresh(board: Board | undefined): boolean {
  const [aged, setAged] = useState<Board>();
  const left = ((board && arrivals.get(board)) ?? -Infinity) + FRESH_MS - performance.now();
  const fresh = left > 0 && aged !== board;
  useEffect(() => {
    if (!fresh) return;
    const timer = setTimeout(() => setAged(board), left);
    return () => clearTimeout(timer);
  }, [board]);
  return fresh;
}
