import { useRef, useState } from 'preact/hooks';

/** A change, in the words that the status bar shows, and the way back if there is one. */
interface UndoStep {
  message: string;
  undo?(): Promise<unknown>;
}

export interface Commands {
  /** Sends a command after those before it, and resolves when the desk shows its effect. */
  run<Answer>(
    send: () => Promise<Answer>,
    step: UndoStep | ((answer: Answer) => UndoStep),
  ): Promise<Answer>;
  /** Resolves when every command sent so far has been answered. */
  whenIdle(): Promise<unknown>;
  /** Notes a change that was sent in some other way. */
  record(step: UndoStep): void;
}

export interface UndoState {
  message: string;
  canUndo: boolean;
  undo(): Promise<void>;
}

/**
 * This desk's changes, and their undoing, latest first. Nothing is undone past a change that has
 * no way back, nor once the number of published rounds has changed.
 */
export function useCommands(refresh: () => Promise<void>, rounds: number): [Commands, UndoState] {
  const [{ message }, show] = useState({ message: '' });
  const steps = useRef<UndoStep[]>([]);
  const latestStep = useRef<UndoStep | null>(null);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const roundsSeen = useRef(rounds);
  if (roundsSeen.current !== rounds) steps.current = [];
  roundsSeen.current = rounds;

  function record(step: UndoStep): void {
    latestStep.current = step;
    steps.current = step.undo ? [...steps.current, step] : [];
    show({ message: step.message });
  }

  const run: Commands['run'] = (send, step) => {
    const done = queue.current.then(async () => {
      const before = latestStep.current;
      const answer = await send();
      await refresh();
      const own = typeof step === 'function' ? step(answer) : step;
      // A round shows before its publication is answered. A result typed by then stays undoable.
      if (own.undo || latestStep.current === before) record(own);
      return answer;
    });
    queue.current = done.catch(() => {});
    return done;
  };

  async function undo(): Promise<void> {
    // A change that is still on its way is the one that the arbiter means.
    await queue.current;
    const step = steps.current.pop();
    if (!step) return;
    show({ message: `Undone: ${step.message}` });
    try {
      await step.undo?.();
    } catch (error) {
      show({ message: `Not undone: ${step.message}` });
      throw error;
    }
  }

  return [
    { run, record, whenIdle: () => queue.current },
    { message, canUndo: steps.current.length > 0, undo },
  ];
}
