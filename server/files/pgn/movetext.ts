/** A game's main line, as far as it can be read. Whether its moves are legal is not asked here. */
import parser, { type ParseTree } from '@mliebelt/pgn-parser';
import { LRUCache } from 'lru-cache';
import { LIMITS } from '../../../shared/limits.ts';
import type { Result } from '../../../shared/results.ts';

export interface Line {
  readonly moves: string[];
  /** For each move, its player's seconds left. */
  readonly clocks: (number | null)[];
}

export interface Movetext extends Line {
  readonly result: Result | null;
  /** It lacks the mark that ends every game, even one in play. */
  readonly isCutOff: boolean;
  /** The word at which the reading stopped. */
  readonly unreadable: string | null;
}

type Passage = Line & Pick<Movetext, 'unreadable'>;

const RESULTS = new Map(
  Object.entries<Result | null>({
    '*': null,
    '1-0': '1-0',
    '0-1': '0-1',
    '1/2-1/2': '1/2-1/2',
    '1/2': '1/2-1/2',
    '0.5-0.5': '1/2-1/2',
    '1/2-0': '1/2-0',
    '0-1/2': '0-1/2',
    '0-0': '0-0',
    '+-': '+/-',
    '+/-': '+/-',
    '-+': '-/+',
    '-/+': '-/+',
    '--': '-/-',
    '-/-': '-/-',
  }),
);
/** These are also castling, a pass or an evaluation, so they end a game only if its tag agrees. */
const AMBIGUOUS_MARK = /^(0-0|[+-]\/?[+-])$/;
const CLOCK = /\[%clk\s+(?:(\d{1,2}):)?(\d{1,2}):(\d\d(?:\.\d{1,3})?)\s*\]/;
const WORDS = /\{[^}]*\}?|;[^\r\n]*|^%.*|[()]|[^\s\p{Cc}{();]+/gmu;
/** The number of every fifth move. */
const PASSAGE_START = /^\d*[16]\.(?!\.)/;
const MAX_PASSAGE_WORDS = 60;

/** A game is parsed in short passages, so that one that has grown costs only its last. */
const passages = new LRUCache<string, Passage>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length + 100,
});

export function readMovetext(text: string, resultTag = ''): Movetext {
  const words = mainLine(text);
  const tagged = RESULTS.get(resultMark(resultTag)) ?? null;
  const lastAt = words.findLastIndex((word) => !isComment(word));
  const mark = resultMark(words[lastAt] ?? '');
  const hasEnd =
    RESULTS.has(mark) &&
    (!AMBIGUOUS_MARK.test(mark) || lastAt === 0 || RESULTS.get(mark) === tagged);
  const line: Line = { moves: [], clocks: [] };
  let unreadable: string | null = null;
  for (const source of inPassages(hasEnd ? words.slice(0, lastAt) : words)) {
    const key = source.join(' ');
    const passage = passages.get(key) ?? parsePassage(source);
    passages.set(key, passage);
    line.moves.push(...passage.moves);
    line.clocks.push(...passage.clocks);
    unreadable = passage.unreadable;
    if (unreadable !== null || line.moves.length > LIMITS.plies) break;
  }
  const result = tagged ?? (hasEnd ? (RESULTS.get(mark) ?? null) : null);
  return { ...line, result, isCutOff: !hasEnd, unreadable };
}

function resultMark(word: string): string {
  return word.replaceAll('½', '1/2').replace(/[–—:]/g, '-').replaceAll(' ', '');
}

function isComment(word: string): boolean {
  return word.startsWith('{');
}

/** The parser refuses a whole game for one odd comment, so it is given only moves and clocks. */
function mainLine(text: string): string[] {
  const words: string[] = [];
  let depth = 0;
  for (const [word] of text.matchAll(WORDS)) {
    if (word === '(') depth++;
    else if (word === ')') depth = Math.max(0, depth - 1);
    else if (depth > 0 || /^[;%]/.test(word)) continue;
    else if (!isComment(word)) words.push(word);
    else {
      const [, hours = '0', minutes, seconds] = CLOCK.exec(word) ?? [];
      if (seconds) words.push(`{[%clk ${hours}:${minutes.padStart(2, '0')}:${seconds}]}`);
    }
  }
  return words;
}

function inPassages(words: string[]): string[][] {
  const all: string[][] = [[]];
  for (const word of words) {
    const isFull = all[all.length - 1].length >= MAX_PASSAGE_WORDS && /^[\da-hKQRBNO]/.test(word);
    if (isFull || PASSAGE_START.test(word)) all.push([]);
    all[all.length - 1].push(word.replace(/(?<=^|\.)0-0(-0)?/, (it) => it.replaceAll('0', 'O')));
  }
  return all;
}

/** The parser reads all or nothing, so words are taken off the end until it does. */
function parsePassage(words: string[]): Passage {
  let end = Math.min(words.length, 2 * MAX_PASSAGE_WORDS);
  let line = parse(words.slice(0, end));
  while (!line) line = parse(words.slice(0, --end));
  const rest = words
    .slice(end)
    .map((word) => (isComment(word) ? '' : word.replace(/^\d+(\.+|$)/, '')));
  return { ...line, unreadable: rest.find(Boolean) ?? null };
}

function parse(words: string[]): Line | null {
  if (words.length === 0) return { moves: [], clocks: [] };
  try {
    const { moves } = parser.parse(words.join(' '), { startRule: 'pgn' }) as ParseTree;
    return {
      moves: moves.map(({ notation }) => notation.notation),
      clocks: moves.map(({ commentDiag }) => secondsOf(commentDiag?.clk)),
    };
  } catch {
    return null;
  }
}

function secondsOf(clock: string | undefined): number | null {
  if (!clock) return null;
  const seconds = clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return Math.round(seconds * 1000) / 1000;
}
