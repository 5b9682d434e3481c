import { type Bracket, type Candidate, looksAhead } from './bracket.ts';
import { firstInOrder } from './candidate-order.ts';
import { areProvenBest, estimateBelow } from './look-ahead.ts';
import { byShortcut } from './shortcut/shortcut.ts';
import { bestCandidates } from './window.ts';

export type BracketSolver = (bracket: Bracket) => Candidate;

/** The candidate that the rules choose. */
export const pairBracket: BracketSolver = (bracket) =>
  byShortcut(bracket) ?? solveByWindows(bracket);

/**
 * A narrow window assumes the best of the players that it leaves out. If that proves true for the
 * candidate that it finds, no wider window could find another.
 */
export const solveByWindows: BracketSolver = (bracket) => {
  const solve = (depth: number): Candidate => firstInOrder(bestCandidates(bracket, depth), bracket);
  const { below, mustComplete } = bracket;
  if (below.length === 0) return solve(0);

  const alone = solve(0);
  if (areProvenBest(bracket, alone.downfloaters)) return alone;
  if (!mustComplete) return solve(1);

  if (looksAhead(bracket) && below.length > 1) {
    const withNext = solve(1);
    if (estimateBelow(bracket, withNext.downfloaters).completion === 'at-bound') return withNext;
  }
  return solve(below.length);
};
