import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  title: string;
  /** A tap beside it does not close it: that tap may have been meant for the page. */
  needsAnswer?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. It keeps the focus, then returns it. */
export function Dialog({ title, needsAnswer, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // The browser returns the focus when a dialog is closed, but not when it is removed.
    return () =>
      queueMicrotask(() => {
        if (opener instanceof HTMLElement && document.activeElement === document.body)
          opener.focus({ preventScroll: true });
      });
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={heading}
      onClose={onClose}
      closedby={needsAnswer ? 'closerequest' : 'any'}
    >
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
