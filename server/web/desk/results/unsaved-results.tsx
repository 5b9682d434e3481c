import type { JSX } from 'preact';
import { formatResult } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { QuestionDialog } from '../use-questions.tsx';
import { overwriteQuestion } from './overwrite.tsx';
import type { ResultSender } from './result-sender.ts';
import { gameKey, type WaitingResult } from './waiting-results.ts';

interface UnsavedResultsProps {
  waiting: WaitingResult[];
  sender: ResultSender;
}

/**
 * Tells of the results whose boards changed while they waited. It follows what is stored, so it
 * comes back after a reload, and an answer in one tab closes it in all.
 */
export function UnsavedResults({ waiting, sender }: UnsavedResultsProps): JSX.Element | null {
  const { record } = useDesk();
  const contested = waiting.find(({ conflict }) => conflict);
  const refused = waiting.filter(({ refusal }) => refusal);

  if (contested?.conflict) {
    const { conflict, ...entry } = contested;
    const onAnswer = (choice: string | null): void => {
      if (choice) sender.add({ ...entry, expected: conflict.held });
      else {
        sender.forget(entry);
        record({ message: `Board ${entry.board} was left as it was.` });
      }
    };
    const question = overwriteQuestion(entry, conflict.held, conflict.by);
    return <QuestionDialog key={gameKey(entry)} question={question} onAnswer={onAnswer} />;
  }

  if (refused.length === 0) return null;
  const title =
    refused.length === 1
      ? `Board ${refused[0].board} was not saved`
      : `${refused.length} results were not saved`;
  const body = [...new Set(refused.map(({ refusal }) => refusal))].map((reason) => (
    <div key={reason} class="callout danger">
      <b>{reason}</b> You had entered:
      <ul class="bullets">{refused.filter(({ refusal }) => refusal === reason).map(line)}</ul>
    </div>
  ));
  function dismiss(): void {
    for (const game of refused) sender.forget(game);
    record({ message: `${title}.` });
  }
  return (
    <QuestionDialog question={{ title, body, choices: [], decline: 'OK' }} onAnswer={dismiss} />
  );
}

function line(entry: WaitingResult): JSX.Element {
  const { round, board, names, result } = entry;
  return (
    <li key={gameKey(entry)}>
      Round {round}, board {board}: {formatResult(result) || 'no result'} ({names})
    </li>
  );
}
