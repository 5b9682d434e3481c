import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is drawn. The browser keeps and returns the focus. */
export function Dialog({ title, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={heading} onClose={onClose} closedby="any">
      <div class="stack">
        <form method="dialog" class="spread">
          <h2 id={heading}>{title}</h2>
          <button type="submit" class="button quiet small">
            Close
          </button>
        </form>
        {children}
      </div>
    </dialog>
  );
}
