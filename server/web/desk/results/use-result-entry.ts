import { useEffect, useRef, useState } from 'preact/hooks';
import { type Board, formatResult, type Result } from '../../../../shared/index.ts';
import type { Workplace } from '../context.ts';
import { isRefusal } from '../controls/refusal.tsx';
import { focusBoard } from '../focus.ts';
import { isWorthRetrying, patience, pauseBeforeRetry } from '../patience.ts';
import { pairOf } from '../wording.ts';
import { mayOverwrite, type Replacement } from './overwrite.tsx';

export interface ResultEntry {
  /** The board's result, counting what this desk has entered and the snapshot lacks so far. */
  shown(round: number, board: Board): Result | null;
  isSaving(round: number, board: Board): boolean;
  /** Resolves as soon as the result is on its way: false if the arbiter kept the other one. */
  enter(round: number, board: Board, result: Result | null): Promise<boolean>;
  /** How many results wait for a server that is not answering. */
  unsaved: number;
}

interface Entered extends Replacement {
  /** The update that holds it, once it is saved. */
  seq?: number;
}

type Needs = Pick<Workplace, 'api' | 'snapshot' | 'ask' | 'complain' | 'record'>;

const keyOf = (round: number, { white, black }: Board): string => `${round} ${white} ${black}`;

/** Results go out in order, and are tried until the server has them, so typing never waits. */
export function useResultEntry(needs: Needs): ResultEntry {
  const latest = useRef(needs);
  latest.current = needs;
  const [entered] = useState(new Map<string, Entered>());
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const [inFlight, setInFlight] = useState(0);
  const [stuck, setStuck] = useState(false);

  useEffect(() => {
    if (inFlight === 0) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [inFlight > 0]);

  function shown(round: number, board: Board): Result | null {
    const own = entered.get(keyOf(round, board));
    return own && (own.seq ?? Infinity) > latest.current.snapshot.seq ? own.result : board.result;
  }

  async function deliver(entry: Entered): Promise<void> {
    const { round, board, result } = entry;
    while (entry.seq === undefined) {
      const { api, snapshot } = latest.current;
      const pair = { white: board.white, black: board.black };
      const body = { result, expected: entry.expected, pair };
      const request = { id: snapshot.id, round, board: board.board, body, signal: patience() };
      try {
        entry.seq = (await api.setResult(request)).seq;
      } catch (error) {
        if (isRefusal(error, 'overwrite')) {
          entry.expected = error.problem.result ?? null;
          if (!(await mayOverwrite(latest.current, entry, error.problem.by))) return;
        } else if (isWorthRetrying(error)) {
          setStuck(true);
          await pauseBeforeRetry();
        } else return latest.current.complain(error, `Board ${board.board} was not saved`);
      }
    }
  }

  function send(entry: Entered): Promise<unknown> {
    const key = keyOf(entry.round, entry.board);
    entered.set(key, entry);
    setInFlight((count) => count + 1);
    queue.current = queue.current.then(async () => {
      await deliver(entry);
      if (entry.seq === undefined) {
        if (entered.get(key) === entry) entered.delete(key);
        latest.current.record({ said: `Board ${entry.board.board} was left as it was.` });
      }
      setStuck(false);
      setInFlight((count) => count - 1);
    });
    return queue.current;
  }

  async function enter(round: number, board: Board, result: Result | null): Promise<boolean> {
    const { snapshot, record } = latest.current;
    const entry: Entered = { round, board, result, expected: shown(round, board) };
    const { expected } = entry;
    if (expected === result) return true;
    const isOwn = entered.get(keyOf(round, board))?.result === expected;
    const overwrites = expected !== null && expected !== 'adjourned' && !isOwn;
    if (overwrites && !(await mayOverwrite(latest.current, entry))) return false;
    send(entry);
    record({
      said: `Board ${board.board}: ${formatResult(result) || 'cleared'} (${pairOf(snapshot, board)})`,
      undo(): Promise<unknown> {
        focusBoard(board.board);
        return send({ round, board, result: entry.expected, expected: result });
      },
    });
    return true;
  }

  function isSaving(round: number, board: Board): boolean {
    const own = entered.get(keyOf(round, board));
    return own !== undefined && own.seq === undefined;
  }

  return { shown, isSaving, enter, unsaved: stuck ? inFlight : 0 };
}
