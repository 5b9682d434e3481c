import { useRef, useState } from 'preact/hooks';

/** A change, in the words that the status bar shows, and the way back if there is one. */
interface Step {
  said: string;
  undo?(): Promise<unknown>;
}

export interface Commands {
  /** Sends a command after those before it, and resolves when the desk shows its effect. */
  run<Answer>(
    send: () => Promise<Answer>,
    step: Step | ((answer: Answer) => Step),
  ): Promise<Answer>;
  /** Resolves when every command sent so far has been answered. */
  settled(): Promise<unknown>;
  /** Notes a change that was sent in some other way. */
  record(step: Step): void;
}

export interface Trail {
  said: string;
  canUndo: boolean;
  undo(): Promise<void>;
}

/**
 * This desk's changes, and their undoing, latest first. Nothing is undone past a change that has
 * no way back, nor once the number of published rounds has changed.
 */
export function useCommands(refresh: () => Promise<void>, rounds: number): [Commands, Trail] {
  const [{ said }, show] = useState({ said: '' });
  const steps = useRef<Step[]>([]);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const roundsSeen = useRef(rounds);
  if (roundsSeen.current !== rounds) steps.current = [];
  roundsSeen.current = rounds;

  function record(step: Step): void {
    steps.current = step.undo ? [...steps.current, step] : [];
    show({ said: step.said });
  }

  const run: Commands['run'] = (send, step) => {
    const done = queue.current.then(async () => {
      const answer = await send();
      await refresh();
      record(typeof step === 'function' ? step(answer) : step);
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
    show({ said: `Undone: ${step.said}` });
    try {
      await step.undo?.();
    } catch (error) {
      show({ said: `Not undone: ${step.said}` });
      throw error;
    }
  }

  return [
    { run, record, settled: () => queue.current },
    { said, canUndo: steps.current.length > 0, undo },
  ];
}
