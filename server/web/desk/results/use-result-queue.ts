import { useEffect, useRef, useState } from 'preact/hooks';
import { type Board, formatResult, type Result } from '../../../../shared/index.ts';
import {
  hasErrorCode,
  isTransient,
  requestTimeout,
  waitBeforeRetry,
} from '../../common/requests.ts';
import type { DeskContext, ResultQueue } from '../context.ts';
import { focusBoard } from '../focus.ts';
import { pairNames } from '../player-names.ts';
import { confirmOverwrite, type ResultChange } from './overwrite.tsx';

interface Entered extends ResultChange {
  /** The update that holds it, once it is saved. */
  seq?: number;
}

type Dependencies = Pick<DeskContext, 'api' | 'snapshot' | 'ask' | 'showError' | 'record'> & {
  isReplacingToken: boolean;
};

const keyOf = (round: number, { white, black }: Board): string => `${round} ${white} ${black}`;

/** Results go out in order, and are tried until the server has them, so typing never waits. */
export function useResultQueue(dependencies: Dependencies): ResultQueue {
  const latest = useRef(dependencies);
  latest.current = dependencies;
  const [entered] = useState(new Map<string, Entered>());
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const [inFlight, setInFlight] = useState(0);
  const [isRetrying, setRetrying] = useState(false);

  useEffect(() => {
    if (inFlight === 0) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [inFlight > 0]);

  function shown(round: number, board: Board): Result | null {
    const local = entered.get(keyOf(round, board));
    return local && (local.seq ?? Infinity) > latest.current.snapshot.seq
      ? local.result
      : board.result;
  }

  async function sendUntilSaved(entry: Entered): Promise<void> {
    const { round, board, result } = entry;
    while (entry.seq === undefined) {
      const { api, snapshot } = latest.current;
      const pair = { white: board.white, black: board.black };
      const body = { result, expected: entry.expected, pair };
      const request = {
        id: snapshot.id,
        round,
        board: board.board,
        body,
        signal: requestTimeout(),
      };
      try {
        entry.seq = (await api.setResult(request)).seq;
      } catch (error) {
        const isTokenChanging = latest.current.isReplacingToken || latest.current.api !== api;
        if (hasErrorCode(error, 'overwrite')) {
          entry.expected = error.problem.result ?? null;
          if (!(await confirmOverwrite(latest.current, entry, error.problem.by))) return;
        } else if (isTransient(error) || (isTokenChanging && hasErrorCode(error, 'unauthorised'))) {
          setRetrying(true);
          await waitBeforeRetry();
        } else return latest.current.showError(error, `Board ${board.board} was not saved`);
      }
    }
  }

  function send(entry: Entered): Promise<unknown> {
    const key = keyOf(entry.round, entry.board);
    entered.set(key, entry);
    setInFlight((count) => count + 1);
    queue.current = queue.current.then(async () => {
      await sendUntilSaved(entry);
      if (entry.seq === undefined) {
        if (entered.get(key) === entry) entered.delete(key);
        latest.current.record({ message: `Board ${entry.board.board} was left as it was.` });
      }
      setRetrying(false);
      setInFlight((count) => count - 1);
    });
    return queue.current;
  }

  async function enter(round: number, board: Board, result: Result | null): Promise<boolean> {
    const { snapshot, record } = latest.current;
    const entry: Entered = { round, board, result, expected: shown(round, board) };
    const { expected } = entry;
    if (expected === result) return true;
    const wasEnteredHere = entered.get(keyOf(round, board))?.result === expected;
    const overwrites = expected !== null && expected !== 'adjourned' && !wasEnteredHere;
    if (overwrites && !(await confirmOverwrite(latest.current, entry))) return false;
    send(entry);
    record({
      message: `Board ${board.board}: ${formatResult(result) || 'cleared'} (${pairNames(snapshot, board)})`,
      undo(): Promise<unknown> {
        focusBoard(board.board);
        return send({ round, board, result: entry.expected, expected: result });
      },
    });
    return true;
  }

  function isSaving(round: number, board: Board): boolean {
    const local = entered.get(keyOf(round, board));
    return local !== undefined && local.seq === undefined;
  }

  return { shown, isSaving, enter, unsaved: isRetrying ? inFlight : 0 };
}
