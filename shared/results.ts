/** Results as the API writes them, and the way between that and the engine's data. */
import { type BoardResult, outcomeFor } from '../engine/board-result.ts';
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

function played(white: GameResult, black: GameResult, rated = true): BoardResult {
  return { kind: 'played', white, black, rated };
}

const MEANINGS: Record<Result, BoardResult> = {
  '1-0': played('win', 'loss'),
  '1/2-1/2': played('draw', 'draw'),
  '0-1': played('loss', 'win'),
  '+/-': { kind: 'forfeit', winner: 'white' },
  '-/+': { kind: 'forfeit', winner: 'black' },
  '-/-': { kind: 'forfeit', winner: null },
  adjourned: { kind: 'adjourned' },
  '1/2-0': played('draw', 'loss'),
  '0-1/2': played('loss', 'draw'),
  '0-0': played('loss', 'loss'),
  '1-0U': played('win', 'loss', false),
  '1/2-1/2U': played('draw', 'draw', false),
  '0-1U': played('loss', 'win', false),
  '1/2-0U': played('draw', 'loss', false),
  '0-1/2U': played('loss', 'draw', false),
  '0-0U': played('loss', 'loss', false),
};

const WRITTEN = { win: '1', draw: '1/2', loss: '0' };

/** One player's result in a table. */
export const SIDE_MARKS: Record<SideResult, string> = {
  win: '1',
  draw: '½',
  loss: '0',
  'forfeit-win': '+',
  'forfeit-loss': '–',
  pending: '',
};

/** @example parseResult('-/+') // { kind: 'forfeit', winner: 'black' } */
export function parseResult(result: Result | null): BoardResult | null {
  return result && MEANINGS[result];
}

/** @example makeResult({ kind: 'forfeit', winner: 'black' }) // '-/+' */
export function makeResult(result: BoardResult | null): Result | null {
  switch (result?.kind) {
    case 'played':
      return `${WRITTEN[result.white]}-${WRITTEN[result.black]}${result.rated ? '' : 'U'}` as Result;
    case 'forfeit':
      return result.winner === null ? '-/-' : result.winner === 'white' ? '+/-' : '-/+';
    default:
      return result && 'adjourned';
  }
}

export function isForfeit(result: Result | null): boolean {
  return parseResult(result)?.kind === 'forfeit';
}

/** @example sideResult('1-0', 'black') // 'loss' */
export function sideResult(result: Result | null, colour: Colour): SideResult {
  return sideOf(parseResult(result), colour);
}

export function sideOf(result: BoardResult | null, colour: Colour): SideResult {
  const outcome = outcomeFor(result, colour);
  if (outcome.kind === 'forfeit') return outcome.won ? 'forfeit-win' : 'forfeit-loss';
  return outcome.kind === 'game' ? outcome.result : 'pending';
}

/** As people read it: `1–0`, `½–½`, `+ –`. An open board gives the empty string. */
export function formatResult(result: Result | null): string {
  const meaning = parseResult(result);
  if (meaning === null) return '';
  if (meaning.kind === 'adjourned') return 'adj.';
  const [white, black] = [sideOf(meaning, 'white'), sideOf(meaning, 'black')];
  if (meaning.kind === 'forfeit') return `${SIDE_MARKS[white]} ${SIDE_MARKS[black]}`;
  return `${SIDE_MARKS[white]}–${SIDE_MARKS[black]}${meaning.rated ? '' : ' U'}`;
}

/** @example formatPoints(2.5) // '2½' */
export function formatPoints(points: number): string {
  if (points < 0) return `−${formatPoints(-points)}`;
  return points % 1 === 0.5 ? `${Math.floor(points) || ''}½` : String(points);
}
