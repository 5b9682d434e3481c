import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Board, formatResult, type Result } from '../../../../shared/index.ts';
import type { DeskContext, ResultQueue } from '../context.ts';
import { focusBoard, isInSight } from '../focus.ts';
import { pairNames } from '../player-names.ts';
import { overwriteQuestion } from './overwrite.tsx';
import { ResultSender, type SenderDesk } from './result-sender.ts';
import { UnsavedResults } from './unsaved-results.tsx';
import {
  allWaiting,
  type Game,
  gameKey,
  isSendable,
  type WaitingResult,
} from './waiting-results.ts';

type Dependencies = SenderDesk & Pick<DeskContext, 'ask' | 'record'>;

/**
 * A result shows at once and is sent in the background, so typing never waits. The second
 * value is the dialog to render for those that could not be saved.
 */
export function useResultQueue(dependencies: Dependencies): [ResultQueue, JSX.Element] {
  const { id } = dependencies.snapshot;
  const latest = useRef(dependencies);
  latest.current = dependencies;
  const [all, setAll] = useState(() => allWaiting(id));
  // Keys typed in quick succession are handled before the next render.
  const waiting = useRef(byGame(all));
  const [sender] = useState(() => new ResultSender(id, () => latest.current, reread));
  useLayoutEffect(() => sender.start(), []);

  function reread(): void {
    const stored = allWaiting(id);
    waiting.current = byGame(stored);
    setAll(stored);
  }

  // They are kept, but nothing sends them while no desk is open.
  const count = waiting.current.size;
  useEffect(() => {
    if (count === 0) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [count > 0]);

  function gameOf(round: number, { white, black }: Board): Game {
    const publishedAt = latest.current.snapshot.rounds.at(round - 1)?.publishedAt ?? 0;
    return { round, publishedAt, white, black };
  }

  function shown(round: number, board: Board): Result | null {
    const key = gameKey(gameOf(round, board));
    const saved = sender.saved.get(key);
    const isAhead = saved && saved.seq > latest.current.snapshot.seq;
    return (waiting.current.get(key) ?? (isAhead ? saved : board)).result;
  }

  async function enter(round: number, board: Board, result: Result | null): Promise<boolean> {
    const { snapshot, ask, record } = latest.current;
    const expected = shown(round, board);
    if (expected === result) return true;
    const game = gameOf(round, board);
    const entry = { ...game, board: board.board, names: pairNames(snapshot, board) };
    const own = waiting.current.get(gameKey(game)) ?? sender.saved.get(gameKey(game));
    const overwrites = expected !== null && expected !== 'adjourned' && own?.result !== expected;
    if (overwrites && !(await ask(overwriteQuestion({ ...entry, result }, expected)))) return false;
    sender.add({ ...entry, result, expected });
    record({
      message: `Board ${board.board}: ${formatResult(result) || 'cleared'} (${entry.names})`,
      async undo(): Promise<void> {
        focusBoard(board.board, { scroll: !isInSight(board.board) });
        sender.add({ ...entry, result: expected, expected: result });
      },
    });
    return true;
  }

  const isSaving = (round: number, board: Board): boolean =>
    waiting.current.has(gameKey(gameOf(round, board)));
  const unsaved = sender.isRetrying || !dependencies.online ? count : 0;
  return [{ shown, isSaving, enter, unsaved }, <UnsavedResults waiting={all} sender={sender} />];
}

function byGame(all: WaitingResult[]): Map<string, WaitingResult> {
  return new Map(all.filter(isSendable).map((it) => [gameKey(it), it]));
}
