import type { Colour, GameResult } from '../engine/vocabulary.ts';

/** White's result first. A trailing `U` marks a game that was played but is not rated. */
export const RESULTS = [
  '1-0',
  '1/2-1/2',
  '0-1',
  '+/-',
  '-/+',
  '-/-',
  'adjourned',
  '1/2-0',
  '0-1/2',
  '0-0',
  '1-0U',
  '1/2-1/2U',
  '0-1U',
  '1/2-0U',
  '0-1/2U',
  '0-0U',
] as const;
export type Result = (typeof RESULTS)[number];

/** A board's result as one of its players had it. */
export type SideResult = GameResult | 'forfeit-win' | 'forfeit-loss' | 'pending';

const SIDES: Record<string, SideResult> = {
  '1': 'win',
  '1/2': 'draw',
  '0': 'loss',
  '+': 'forfeit-win',
  '-': 'forfeit-loss',
};

export function isForfeit(result: Result | null): boolean {
  return result === '+/-' || result === '-/+' || result === '-/-';
}

/** @example sideResult('1-0', 'black') // 'loss' */
export function sideResult(result: Result | null, colour: Colour): SideResult {
  if (result === null || result === 'adjourned') return 'pending';
  const marks = result.replace('U', '').split(isForfeit(result) ? '/' : '-');
  return SIDES[marks[colour === 'white' ? 0 : 1]];
}

/** As people read it: `1–0`, `½–½`, `+ –`. An open board gives the empty string. */
export function formatResult(result: Result | null): string {
  if (result === null) return '';
  if (result === 'adjourned') return 'adj.';
  if (isForfeit(result)) return result.replace('/', ' ').replaceAll('-', '–');
  return result.replaceAll('1/2', '½').replace('-', '–').replace('U', ' U');
}

/** @example formatPoints(2.5) // '2½' */
export function formatPoints(points: number): string {
  return points % 1 === 0.5 ? `${Math.floor(points) || ''}½` : String(points);
}
