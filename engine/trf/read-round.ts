import { quoted } from '../plain-text.ts';
import type { ByeKind, Colour, GameResult, Outcome } from '../tournament.ts';
import { ROUND_WIDTH, roundStart } from './layout.ts';

/** What is wrong with a round's entry, and how far into it. */
export interface RoundFault {
  kind: 'fault';
  offset: number;
  part: string;
  cause: string;
}

export const COLOUR_OFFSET = 5;
export const RESULT_OFFSET = 7;

type Results = Record<string, GameResult | undefined>;
const RATED_RESULTS: Results = { 1: 'win', '=': 'draw', '½': 'draw', 0: 'loss' };
const UNRATED_RESULTS: Results = { W: 'win', D: 'draw', L: 'loss' };

/** Before 2016, a bye was written as a result against nobody. */
const BYES: Record<string, ByeKind | undefined> = {
  U: 'pairing',
  '+': 'pairing',
  1: 'pairing',
  F: 'full',
  H: 'half',
  '=': 'half',
  '½': 'half',
  Z: 'zero',
  A: 'zero',
  '-': 'zero',
  0: 'zero',
};

const COLOURS: Record<string, Colour | null | undefined> = {
  w: 'white',
  W: 'white',
  b: 'black',
  B: 'black',
  '-': null,
  ' ': null,
};

const ALIGNED = /^ {2}(?:[ \d]{3}\d| {4}) . .$/;

/** One round of a player's line: the opponent, the colour and the result. Null if it is blank. */
export function readRound(line: string, round: number): Outcome | RoundFault | null {
  const start = roundStart(round) - 2;
  const entry = line.slice(start, start + ROUND_WIDTH).padEnd(ROUND_WIDTH);
  const opponent = Number(entry.slice(2, 6));
  if (!ALIGNED.test(entry) || Number.isNaN(opponent)) return misaligned(entry);
  const colour = COLOURS[entry[7]];
  if (colour === undefined) {
    return fault(COLOUR_OFFSET, 'colour', `${quoted(entry[7])} is not w, b or -`);
  }
  // Nearly every entry is a rated game, so that is tried first.
  const rated = RATED_RESULTS[entry[9]];
  if (rated && opponent && colour)
    return { kind: 'game', opponent, colour, result: rated, rated: true };

  const result = entry[9].toUpperCase();
  if (opponent === 0) return withoutOpponent(result, entry);
  if (result === '+' || result === '-') {
    return { kind: 'forfeit', opponent, colour, won: result === '+' };
  }
  if (!colour) {
    const cause = line.length <= start + 7 ? 'the line stops short here' : 'a game needs w or b';
    return fault(COLOUR_OFFSET, 'colour', cause);
  }
  const unrated = UNRATED_RESULTS[result];
  if (unrated) return { kind: 'game', opponent, colour, result: unrated, rated: false };
  if (' ?*'.includes(result)) return { kind: 'pending', opponent, colour };
  const cause = `${quoted(entry[9])} is not the result of a game: use 1, =, 0, +, -, W, D, L or ?`;
  return fault(RESULT_OFFSET, 'result', cause);
}

function withoutOpponent(result: string, entry: string): Outcome | RoundFault | null {
  if (result === ' ') return entry[5] === '0' ? { kind: 'bye', bye: 'zero' } : null;
  const bye = BYES[result];
  if (bye) return { kind: 'bye', bye };
  const cause = `${quoted(entry[9])} is not a bye: with no opponent, use U, F, H or Z`;
  return fault(RESULT_OFFSET, 'result', cause);
}

function misaligned(entry: string): RoundFault {
  if (/^ {2}.{4} . .$/.test(entry) && !/^ *\d* *$/.test(entry.slice(2, 6))) {
    return fault(0, 'opponent', `${quoted(entry.slice(2, 6))} is not a pairing number`);
  }
  const cause = `${quoted(entry)} is out of its columns: a round takes ten, as in "    12 w 1"`;
  return fault(0, 'opponent', cause);
}

function fault(offset: number, part: string, cause: string): RoundFault {
  return { kind: 'fault', offset, part, cause };
}
