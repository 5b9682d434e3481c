import type { JSX } from 'preact';
import { counted } from '../../../shared/index.ts';
import type { UndoState } from './use-commands.ts';

interface StatusBarProps {
  undoState: UndoState;
  online: boolean;
  /** How many results the server has not been able to take. */
  unsaved: number;
}

/** Always there, and always as tall, so that it never comes up over a row that is being tapped. */
export function StatusBar({ undoState, online, unsaved }: StatusBarProps): JSX.Element {
  const isCutOff = !online || unsaved > 0;
  const waiting = counted(unsaved, 'result is', 'results are');
  return (
    <footer class={isCutOff ? 'status-bar cut-off' : 'status-bar'}>
      <div>
        <p role="alert">
          {isCutOff && <b>No connection. </b>}
          {isCutOff && (unsaved > 0 ? `${waiting} not saved yet.` : 'This may be out of date.')}
        </p>
        <p role="status">{undoState.message}</p>
        {!undoState.message && (
          <p class="muted">
            {isCutOff ? 'Results are sent when it is back.' : 'Changes are saved as you make them.'}
          </p>
        )}
      </div>
      <button
        type="button"
        class="button small"
        aria-keyshortcuts="U"
        disabled={!undoState.canUndo}
        onClick={undoState.undo}
      >
        Undo
      </button>
    </footer>
  );
}
