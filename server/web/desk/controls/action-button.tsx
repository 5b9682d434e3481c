import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useDesk } from '../context.ts';

interface ActionButtonProps {
  class?: string;
  'aria-label'?: string;
  disabled?: boolean;
  onPress(): unknown;
  children: ComponentChildren;
}

/** A button that sends a command, once, and shows the reason if it is refused. */
export function ActionButton({
  class: className = '',
  onPress,
  ...button
}: ActionButtonProps): JSX.Element {
  const { showError } = useDesk();
  const [busy, setBusy] = useState(false);

  async function press(event: MouseEvent): Promise<void> {
    // By the second click of a double click, the button may stand for the step after.
    if (busy || event.detail > 1) return;
    setBusy(true);
    try {
      await onPress();
    } catch (error) {
      showError(error);
    }
    setBusy(false);
  }

  return (
    <button
      type="button"
      class={`button ${className}`}
      aria-disabled={busy}
      onClick={press}
      {...button}
    />
  );
}
