import { quoted } from '../plain-text.ts';
import { pointSystem } from '../points.ts';
import { type ByeKind, MAX_ROUNDS, type Tournament } from '../tournament.ts';
import { parseDecimal } from './layout.ts';
import { type Diagnostics, type TrfPlace, tooLarge } from './problems.ts';
import type { PlayerLine } from './read-player.ts';

/** A file while it is being read: the tournament so far, and what is decided only at the end. */
export interface ParseState {
  tournament: Tournament;
  diagnostics: Diagnostics;
  /** By pairing number, in the order of the file. */
  players: Map<number, PlayerLine>;
  statedPlayers: number | null;
  ranksByPosition: boolean;
  /** Which worths the file gave, by the codes of record XXS. */
  statedPointCodes: Set<string>;
  baku: boolean;
  virtualPoints: Record<number, number[]>;
  /** How many virtual points the ranges of record 250 have set, to bound the work. */
  virtualPointsSet: number;
  /** The players whom record XXZ keeps out of the coming round. */
  absent: Set<number>;
}

export function initialState(diagnostics: Diagnostics): ParseState {
  return {
    tournament: {
      name: '',
      details: {},
      rounds: null,
      rules: null,
      initialColour: null,
      points: pointSystem({ win: 1, draw: 0.5, loss: 0 }),
      acceleration: null,
      forbidden: [],
      tiebreaks: [],
      players: [],
    },
    diagnostics,
    players: new Map(),
    statedPlayers: null,
    ranksByPosition: false,
    statedPointCodes: new Set(),
    baku: false,
    virtualPoints: {},
    virtualPointsSet: 0,
    absent: new Set(),
  };
}

/** Gives the player a bye, and returns false if the round holds something else already. */
export function addBye(player: number, round: number, bye: ByeKind, state: ParseState): boolean {
  const outcomes = state.players.get(player)?.player.outcomes ?? [];
  while (outcomes.length < round) outcomes.push(null);
  const outcome = outcomes[round - 1] ?? { kind: 'bye', bye };
  outcomes[round - 1] = outcome;
  return outcome.kind === 'bye' && outcome.bye === bye;
}

/** A line other than a player's. */
export interface TrfRecord {
  text: string;
  line: number;
}

export type RecordReader = (record: TrfRecord, state: ParseState) => void;

/** A piece of a record, and where it stands. */
export interface Word {
  text: string;
  place: TrfPlace;
}

/** What follows the record's code, split at spaces. */
export function wordsOf({ text, line }: TrfRecord, field: string): Word[] {
  return Array.from(text.slice(3).matchAll(/\S+/g), (match) => ({
    text: match[0],
    place: { line, column: match.index + 4, field },
  }));
}

/** What stands in columns `first` to `last`, counted from 1. */
export function wordAt(record: TrfRecord, first: number, last: number, field: string): Word {
  const place = { line: record.line, column: first, field };
  return { text: record.text.slice(first - 1, last).trim(), place };
}

/** The word that a record lacks at its end. */
export function missingWord(record: TrfRecord, field: string): Word {
  return wordAt(record, record.text.length + 2, 0, field);
}

export function rejectWord(
  { text, place }: Word,
  expected: string,
  { diagnostics }: ParseState,
): null {
  diagnostics.error(place, text ? `${quoted(text)} is not ${expected}` : `${expected} is missing`);
  return null;
}

export function asPlayer(word: Word, state: ParseState): number | null {
  if (!/^\d{1,4}$/.test(word.text)) return rejectWord(word, 'a pairing number', state);
  if (state.players.has(Number(word.text))) return Number(word.text);
  state.diagnostics.error(word.place, `there is no player ${Number(word.text)}`);
  return null;
}

export function asPlayers(words: Word[], state: ParseState): number[] {
  return [...new Set(words.flatMap((word) => asPlayer(word, state) ?? []))];
}

export function asRound(word: Word, state: ParseState): number | null {
  const round = /^\d+$/.test(word.text) ? Number(word.text) : 0;
  if (round > MAX_ROUNDS) throw tooLarge(word.place, `the limit is ${MAX_ROUNDS} rounds`);
  return round || rejectWord(word, `a number from 1 to ${MAX_ROUNDS}`, state);
}

/** The end of a span of rounds, which may lie past the limit to mean "for good". */
export function asLastRound(word: Word, state: ParseState): number | null {
  const isPermanent = /^\d+$/.test(word.text) && Number(word.text) > MAX_ROUNDS;
  return isPermanent ? MAX_ROUNDS : asRound(word, state);
}

export function asPoints(word: Word, state: ParseState): number | null {
  const points = parseDecimal(word.text);
  if (points !== null && points >= 0 && points < 100) return Math.round(points * 100) / 100;
  return rejectWord(word, 'a number of points from 0 to 99.9', state);
}
