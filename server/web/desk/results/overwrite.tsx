import type { JSX } from 'preact';
import { formatResult, type Result } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import type { Question } from '../use-questions.tsx';
import type { WaitingResult } from './waiting-results.ts';

type Entry = Pick<WaitingResult, 'round' | 'board' | 'names' | 'result'>;

/** Tells the arbiter of someone else's result, and asks whether theirs is to replace it. */
export function overwriteQuestion(entry: Entry, held: Result | null, by?: string): Question {
  const theirs = formatResult(held);
  return {
    title: `Board ${entry.board} ${theirs ? `already has ${theirs}` : 'has been cleared'}`,
    body: <EnteredBy {...entry} by={by} />,
    choices: [entry.result ? `Change it to ${formatResult(entry.result)}` : 'Clear it'],
    decline: theirs ? `Keep ${theirs}` : 'Leave it open',
  };
}

/** A component, because who entered a result may arrive a moment after the result does. */
function EnteredBy({ round, board, names, by }: Entry & { by?: string }): JSX.Element {
  const { snapshot, desk } = useDesk();
  const author = by ?? (round === snapshot.rounds.length && desk.enteredBy[board]);
  return (
    <p>
      {names}, in round {round}. {author && `${author} entered it.`}
    </p>
  );
}
