import type { Result } from '../../../../shared/index.ts';

/** Those on every board's row, and on a result slip. */
export const USUAL_RESULTS: Result[] = ['1-0', '1/2-1/2', '0-1'];

/** The results that have a key. */
export const NAMED_RESULTS: { result: Result; name: string; keys: string[] }[] = [
  { result: '1-0', name: 'White wins', keys: ['1'] },
  { result: '1/2-1/2', name: 'Draw', keys: ['5', '='] },
  { result: '0-1', name: 'Black wins', keys: ['0'] },
  { result: '+/-', name: 'White wins by forfeit', keys: ['+'] },
  { result: '-/-', name: 'Both forfeit', keys: ['X'] },
  { result: '-/+', name: 'Black wins by forfeit', keys: ['-'] },
  { result: 'adjourned', name: 'Adjourned', keys: ['A'] },
];

/** Null clears the board; undefined means that the key is not one of these. */
export function resultOfKey({ key, code }: KeyboardEvent): Result | null | undefined {
  if (key === 'Delete' || key === 'Backspace') return null;
  const named = (wanted?: string): Result | undefined =>
    NAMED_RESULTS.find(({ keys }) => keys.includes(wanted ?? ''))?.result;
  // On French and Czech keyboards, the row of digits types letters unless Shift is held.
  const digit = /^[&(àřé]$/.test(key) ? code.replace('Digit', '') : undefined;
  return named(digit ?? key.toUpperCase());
}
