import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useDesk } from '../context.ts';

interface ActionProps {
  class?: string;
  'aria-label'?: string;
  disabled?: boolean;
  onPress(): unknown;
  children: ComponentChildren;
}

/** A button that sends a command, once, and shows the reason if it is refused. */
export function Action({ class: look = '', onPress, ...button }: ActionProps): JSX.Element {
  const { complain } = useDesk();
  const [busy, setBusy] = useState(false);

  async function press(event: MouseEvent): Promise<void> {
    // By the second click of a double click, the button may stand for the step after.
    if (busy || event.detail > 1) return;
    setBusy(true);
    try {
      await onPress();
    } catch (error) {
      complain(error);
    }
    setBusy(false);
  }

  return (
    <button
      type="button"
      class={`button ${look}`}
      aria-disabled={busy}
      onClick={press}
      {...button}
    />
  );
}
