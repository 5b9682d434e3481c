/** Reading a record word by word. What makes no sense is reported with its place, and gives null. */
import { quoted } from '../plain-text.ts';
import { MAX_ROUNDS } from '../tournament.ts';
import { parseDecimal } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import { type TrfPlace, tooLarge } from './problems.ts';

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
