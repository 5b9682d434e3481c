/** What a feed's text comes to: the legal moves, and what the arbiter should know of the rest. */
import { quoted } from '../../engine/plain-text.ts';
import { LIMITS } from '../../shared/limits.ts';
import { formatResult, type Result } from '../../shared/results.ts';
import type { Line, Movetext } from '../files/pgn/movetext.ts';
import type { FeedGame } from '../files/pgn/read.ts';
import { legalLine } from './legal-line.ts';
import { type LegalLine, NO_MOVES } from './stages.ts';

export const FLAWS: Record<NonNullable<FeedGame['flaw']>, string> = {
  'cut-off': 'Its text is cut off before the moves. Send it again.',
  'too-long': `Its text is over the limit of ${LIMITS.gameBytes / 1024} KiB. Send it without notes.`,
  'other-start': "It doesn't start from the usual position, so its moves are not shown.",
};

/** Players tell a DGT board the result by putting both kings in the centre, on these squares. */
const SIGNALS: Partial<Record<Result, RegExp>> = {
  '1-0': /^K(e4|d5)\+?$/,
  '0-1': /^K(d4|e5)\+?$/,
  '1/2-1/2': /^K[de][45]\+?$/,
};
const KING_TO_CENTRE = /^Kx?[de][45]\+?$/;

export async function fedMoves(
  { movetext, flaw }: FeedGame,
  known: LegalLine,
): Promise<{ line: LegalLine; problem: string | null }> {
  if (flaw || !movetext) return { line: movetext ? NO_MOVES : known, problem: flaw && FLAWS[flaw] };
  const plies = Math.min(pliesBeforeSignal(movetext), LIMITS.plies);
  const line = await legalLine({ ...movetext, moves: movetext.moves.slice(0, plies) }, known);
  const problems = [whyItStops(movetext, line, plies), contradiction(line, movetext.result)];
  return { line, problem: problems.filter(Boolean).join(' ') || null };
}

/** The board can take a king's way to the centre for a move, but nobody presses the clock for it. */
function pliesBeforeSignal({ moves, clocks, result }: Movetext): number {
  const signal = result && SIGNALS[result];
  const isSignal = (ply: number): boolean =>
    clocks[ply] === null && Boolean(signal?.test(moves[ply]));
  let plies = moves.length;
  while (plies > moves.length - 2 && isSignal(plies - 1)) plies--;
  const timed = clocks.slice(0, plies).filter((clock) => clock !== null);
  return timed.length > plies / 2 ? plies : moves.length;
}

function whyItStops(given: Movetext, { moves }: Line, plies: number): string | null {
  const next = `${Math.floor(moves.length / 2) + 1}${moves.length % 2 === 0 ? '.' : '...'}`;
  const stop = (word: string, fault: string): string =>
    `The moves stop at ${quoted(`${next} ${word}`)}, which ${fault}. Correct the game in the feed.`;
  if (moves.length < plies) {
    const rest = given.moves.slice(moves.length);
    const isSignal =
      given.result && rest.length <= 2 && rest.every((it) => KING_TO_CENTRE.test(it));
    return isSignal ? null : stop(rest[0], 'is not legal');
  }
  if (given.moves.length > LIMITS.plies)
    return `Only its first ${LIMITS.plies} half-moves are kept.`;
  if (given.isCutOff) return 'Its text is cut off, so moves may be missing. Send it again.';
  return given.unreadable === null ? null : stop(given.unreadable, 'is not a move');
}

function contradiction({ moves }: Line, result: Result | null): string | null {
  if (!result || !moves.at(-1)?.endsWith('#')) return null;
  const [winner, due] = moves.length % 2 === 1 ? ['White', '1-0'] : ['Black', '0-1'];
  if (result === due) return null;
  return `${winner} gave checkmate, but the feed says ${formatResult(result)}. Check the result.`;
}
