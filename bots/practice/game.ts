import type { Result } from '../../shared/index.ts';

const FORFEITS = 0.01;
const UNRATED = 1400;
/** How large a gap in form a game needs to be won, in rating points. */
const DRAWING_MARGIN = 90;

/** The result of a game between two ratings, given a number from 0 up to 1. */
export function resultOf(white: number | null, black: number | null, luck: number): Result {
  if (luck < FORFEITS / 2) return '-/+';
  if (luck > 1 - FORFEITS / 2) return '+/-';
  const formOfTheDay = 400 * Math.log10(luck / (1 - luck));
  const lead = (white ?? UNRATED) - (black ?? UNRATED) + formOfTheDay;
  if (Math.abs(lead) < DRAWING_MARGIN) return '1/2-1/2';
  return lead > 0 ? '1-0' : '0-1';
}
