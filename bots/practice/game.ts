import type { Result } from '../../shared/index.ts';

const FORFEIT_RATE = 0.01;
const DEFAULT_RATING = 1400;
/** How large a gap in form a game needs to be won, in rating points. */
const DRAWING_MARGIN = 90;

/** The result of a game between two ratings, given a number from 0 up to 1. */
export function resultOf(white: number | null, black: number | null, fraction: number): Result {
  if (fraction < FORFEIT_RATE / 2) return '-/+';
  if (fraction > 1 - FORFEIT_RATE / 2) return '+/-';
  const noise = 400 * Math.log10(fraction / (1 - fraction));
  const lead = (white ?? DEFAULT_RATING) - (black ?? DEFAULT_RATING) + noise;
  if (Math.abs(lead) < DRAWING_MARGIN) return '1/2-1/2';
  return lead > 0 ? '1-0' : '0-1';
}
