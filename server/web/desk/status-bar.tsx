import type { JSX } from 'preact';
import type { Trail } from './use-commands.ts';
import { count } from './wording.ts';

interface StatusBarProps {
  trail: Trail;
  online: boolean;
  /** How many results the server has not been able to take. */
  unsaved: number;
}

export function StatusBar({ trail, online, unsaved }: StatusBarProps): JSX.Element {
  const waiting = count(unsaved, 'result is', 'results are');
  return (
    <footer class="status-bar">
      <div role="alert">
        {(!online || unsaved > 0) && (
          <p class="notice danger">
            <b>The server is not answering.</b>{' '}
            {unsaved > 0
              ? `${waiting} not saved yet. Leave this page open: it keeps trying.`
              : 'What you see may be out of date. Results that you enter are sent when it is back.'}
          </p>
        )}
      </div>
      <div class={trail.said && 'last-step'}>
        <p role="status">{trail.said}</p>
        {trail.canUndo && (
          <button type="button" class="button small" aria-keyshortcuts="U" onClick={trail.undo}>
            Undo
          </button>
        )}
      </div>
    </footer>
  );
}
