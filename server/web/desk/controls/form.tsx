import type { ComponentChildren, JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import { ErrorMessage } from './error-message.tsx';

interface FormProps {
  /** The label of its button. */
  submit: string;
  /** One field, with the button beside it. */
  inline?: boolean;
  disabled?: boolean;
  /** What it throws is shown in the form, and what was typed stays. */
  onSubmit(data: FormData, form: HTMLFormElement): unknown;
  /** Further buttons. */
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

export function Form(props: FormProps): JSX.Element {
  const { submit, inline, disabled, onSubmit, beside, children } = props;
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>(null);

  async function send(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    setError(null);
    try {
      await onSubmit(new FormData(event.currentTarget), event.currentTarget);
    } catch (thrown) {
      setError(thrown);
    }
    setBusy(false);
  }

  return (
    <form class={inline ? 'inline-form' : 'stack'} onSubmit={send}>
      {children}
      {error !== null && <ErrorMessage error={error} />}
      <div class="cluster">
        <button type="submit" class="button primary" disabled={disabled} aria-disabled={busy}>
          {submit}
        </button>
        {beside}
      </div>
    </form>
  );
}

export function textOf(data: FormData, name: string): string {
  return String(data.get(name) ?? '').trim();
}

export function numberOf(data: FormData, name: string): number | null {
  return textOf(data, name) === '' ? null : Number(textOf(data, name));
}
