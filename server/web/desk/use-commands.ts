import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A change, in the words that the status bar shows, and the way back if there is one. */
export interface Step {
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
  const [said, setSaid] = useState('');
  const [steps, setSteps] = useState<Step[]>([]);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useLayoutEffect(() => setSteps([]), [rounds]);

  function record(step: Step): void {
    setSaid(step.said);
    setSteps((earlier) => (step.undo ? [...earlier, step] : []));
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
    const step = steps.at(-1);
    if (!step) return;
    setSteps((all) => all.filter((other) => other !== step));
    setSaid(`Undone: ${step.said}`);
    try {
      await step.undo?.();
    } catch (error) {
      setSaid(`Not undone: ${step.said}`);
      throw error;
    }
  }

  return [
    { run, record, settled: () => queue.current },
    { said, canUndo: steps.length > 0, undo },
  ];
}
