import type { JSX } from 'preact';
import { type Board, formatResult, type Result } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { pairNames } from '../player-names.ts';
import type { Questions } from '../use-questions.tsx';

export interface ResultChange {
  round: number;
  board: Board;
  result: Result | null;
  /** What the arbiter means to replace. */
  expected: Result | null;
}

/** Tells the arbiter of someone else's result, and asks whether theirs is to replace it. */
export async function confirmOverwrite(
  { ask }: Questions,
  change: ResultChange,
  by?: string,
): Promise<boolean> {
  const { board, result, expected } = change;
  const theirs = formatResult(expected);
  const choice = await ask({
    title: `Board ${board.board} ${theirs ? `already has ${theirs}` : 'has just been cleared'}`,
    body: <EnteredBy {...change} by={by} />,
    choices: [result ? `Change it to ${formatResult(result)}` : 'Clear it'],
    decline: theirs ? `Keep ${theirs}` : 'Leave it open',
  });
  return choice !== null;
}

/** A component, because who entered a result may arrive a moment after the result does. */
function EnteredBy({ round, board, by }: ResultChange & { by?: string }): JSX.Element {
  const { snapshot, desk } = useDesk();
  const author = by ?? (round === snapshot.rounds.length && desk.enteredBy[board.board]);
  return (
    <p>
      {pairNames(snapshot, board)}. {author && `${author} entered it.`}
    </p>
  );
}
