import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Stepping } from './use-stepping.ts';

interface Control {
  name: string;
  /** As `KeyboardEvent.key` has it. */
  key: string;
  icon: string;
  act(): void;
  isSpent?: boolean;
}

/** The buttons under a board. Each has a key, which works wherever the focus is. */
export function GameControls({
  stepping,
  flip,
}: {
  stepping: Stepping;
  flip(): void;
}): JSX.Element {
  const { ply, last, goTo } = stepping;
  const to = (target: number): Pick<Control, 'act' | 'isSpent'> => ({
    act: () => goTo(target),
    isSpent: Math.max(0, Math.min(last, target)) === ply,
  });
  const controls: Control[] = [
    { name: 'Start', key: 'Home', icon: 'M6 4v12M15 4l-6 6 6 6', ...to(0) },
    { name: 'Previous move', key: 'ArrowLeft', icon: 'M13 4l-6 6 6 6', ...to(ply - 1) },
    { name: 'Next move', key: 'ArrowRight', icon: 'M7 4l6 6-6 6', ...to(ply + 1) },
    { name: 'Latest move', key: 'End', icon: 'M14 4v12M5 4l6 6-6 6', ...to(last) },
    {
      name: 'Flip the board',
      key: 'F',
      icon: 'M6 16V4M3 7l3-3 3 3M14 4v12M11 13l3 3 3-3',
      act: flip,
    },
  ];
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const control = controls.find(({ key }) => key.toLowerCase() === event.key.toLowerCase());
      if (!control || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      control.act();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
  return (
    <div class="game-controls">
      {controls.map(({ name, key, icon, act, isSpent }) => (
        // `disabled` would take the focus away from a button that has just reached the end.
        <button
          key={key}
          type="button"
          class="button"
          title={`${name} (${key.replace('Arrow', '')})`}
          aria-label={name}
          aria-keyshortcuts={key}
          aria-disabled={isSpent}
          onClick={act}
        >
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <path d={icon} />
          </svg>
        </button>
      ))}
    </div>
  );
}
