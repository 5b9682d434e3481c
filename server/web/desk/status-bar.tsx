import type { JSX } from 'preact';
import { counted } from '../../../shared/index.ts';
import type { UndoState } from './use-commands.ts';

interface StatusBarProps {
  undoState: UndoState;
  online: boolean;
  /** How many results the server has not been able to take. */
  unsaved: number;
}

export function StatusBar({ undoState, online, unsaved }: StatusBarProps): JSX.Element {
  const waiting = counted(unsaved, 'result is', 'results are');
  return (
    <footer class="status-bar">
      <div role="alert">
        {(!online || unsaved > 0) && (
          <p class="callout danger">
            <b>The server is not answering.</b>{' '}
            {unsaved > 0
              ? `${waiting} not saved yet. Leave this page open: it keeps trying.`
              : 'What you see may be out of date. Results that you enter are sent when it is back.'}
          </p>
        )}
      </div>
      <div class={undoState.message && 'last-step'}>
        <p role="status">{undoState.message}</p>
        {undoState.canUndo && (
          <button type="button" class="button small" aria-keyshortcuts="U" onClick={undoState.undo}>
            Undo
          </button>
        )}
      </div>
    </footer>
  );
}
