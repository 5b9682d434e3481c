import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Dialog } from '../common/dialog.tsx';
import { focusNextStep } from './focus.ts';
import { NAMED_RESULTS } from './results/result-keys.ts';

const OTHER_KEYS: [string[], string][] = [
  [['Delete'], 'Clear the result'],
  [['↑', '↓'], 'The board above, or below'],
  [['Enter'], 'Open the board: rarer results, and why this pairing'],
  [['/'], 'Find a board or a player'],
  [['U'], 'Undo, as does Ctrl+Z'],
  [['N'], 'Go to the next thing to do'],
  [['?'], 'This list'],
];

/** The keys that work anywhere on the desk, but in a text box or a dialog. */
export function useShortcuts({ undo, showKeys }: Record<'undo' | 'showKeys', () => void>): void {
  useLayoutEffect(() => {
    const actions: Record<string, () => void> = {
      '/': () => document.querySelector<HTMLElement>('main input[type=search]')?.focus(),
      n: focusNextStep,
      u: undo,
      'control+z': undo,
      '?': showKeys,
    };
    function onKey(event: KeyboardEvent): void {
      const typing = 'input:not([type=checkbox]), textarea, select';
      if (document.querySelector('dialog[open]') || document.activeElement?.matches(typing)) return;
      const control = event.ctrlKey || event.metaKey ? 'control+' : '';
      const action = actions[control + event.key.toLowerCase()];
      if (!action || event.repeat || event.altKey || (control && event.shiftKey)) return;
      event.preventDefault();
      action();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
}

export function KeysDialog({ onClose }: { onClose(): void }): JSX.Element {
  const rows = [...NAMED_RESULTS.map(({ keys, name }) => [keys, name] as const), ...OTHER_KEYS];
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl class="key-list">
        {rows.map(([keys, meaning]) => (
          <div key={meaning}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
