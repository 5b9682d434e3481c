import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../../shared/index.ts';
import { Dialog } from '../common/dialog.tsx';
import { ErrorMessage } from './controls/error-message.tsx';
import { Field } from './controls/field.tsx';
import { Form, textOf } from './controls/form.tsx';

export interface Question {
  title: string;
  body: ComponentChildren;
  choices: string[];
  /** The label of the button that chooses nothing. */
  decline?: string;
  /** The label of a text that the one choice needs. The answer is then that text. */
  field?: string;
}

export interface Questions {
  /** Resolves with the choice made, or null. */
  ask(question: Question): Promise<string | null>;
  /** Shows an error where it cannot be missed. */
  showError(error: unknown, title?: string): void;
}

interface Waiting extends Question {
  key: symbol;
  answer(choice: string | null): void;
}

/** Questions are asked one at a time. The second value is the dialog to render. */
export function useQuestions(): [Questions, JSX.Element | undefined] {
  const [waiting, setWaiting] = useState<Waiting[]>([]);

  function ask(question: Question): Promise<string | null> {
    return new Promise((resolve) => {
      const key = Symbol();
      const answer = (choice: string | null): void => {
        setWaiting((all) => all.filter((other) => other.key !== key));
        resolve(choice);
      };
      setWaiting((all) => [...all, { ...question, key, answer }]);
    });
  }

  function showError(error: unknown, title = 'That was not done'): void {
    ask({ title, body: <ErrorMessage error={error} />, choices: [], decline: 'OK' });
  }

  const first = waiting.at(0);
  return [
    { ask, showError },
    first && <QuestionDialog key={first.key} question={first} onAnswer={first.answer} />,
  ];
}

interface QuestionDialogProps {
  question: Question;
  onAnswer(choice: string | null): void;
}

export function QuestionDialog({ question, onAnswer: answer }: QuestionDialogProps): JSX.Element {
  const { title, body, choices, decline = 'Cancel', field } = question;
  // A key typed ahead must land on the harmless choice.
  const declineButton = (
    <button type="button" class="button" autofocus onClick={() => answer(null)}>
      {decline}
    </button>
  );
  return (
    <Dialog title={title} needsAnswer onClose={() => answer(null)}>
      <div class="stack">{body}</div>
      {field ? (
        <Form
          submit={choices[0]}
          beside={declineButton}
          onSubmit={(data) => answer(textOf(data, 'text'))}
        >
          <Field label={field}>
            <input name="text" required pattern=".*\S.*" maxLength={LIMITS.textLength} autofocus />
          </Field>
        </Form>
      ) : (
        <div class="cluster">
          {choices.map((text) => (
            <button key={text} type="button" class="button primary" onClick={() => answer(text)}>
              {text}
            </button>
          ))}
          {declineButton}
        </div>
      )}
    </Dialog>
  );
}
