import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readStored, writeStored } from '../common/storage.ts';

const KEY = 'round-display';
const DISPLAYS = ['Boards', 'List'] as const;
type Display = (typeof DISPLAYS)[number];

/** How this device shows a round that has games, and the switch that changes it. */
export function useRoundDisplay(): [Display, JSX.Element] {
  const [display, setDisplay] = useState<Display>(readStored(KEY) === 'List' ? 'List' : 'Boards');
  const choose = (chosen: Display): void => {
    writeStored(KEY, chosen);
    setDisplay(chosen);
  };
  const control = (
    <fieldset class="switch" aria-label="Show the round as">
      {DISPLAYS.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === display}
          onClick={() => choose(name)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
  return [display, control];
}
