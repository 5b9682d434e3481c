/** The records that say what results are worth: FIDE's 162 and 299, XXS, and BBW to BBU. */
import type { PointSystem } from '../tournament.ts';
import { readAssignment } from './adjustments.ts';
import type { ParseState } from './parse-state.ts';
import {
  asPoints,
  missingWord,
  type RecordReader,
  rejectWord,
  type TrfRecord,
  type Word,
  wordsOf,
} from './record.ts';

/** Every worth under its code in record XXS (which has none for X): its holder, and its key. */
export function pointsByCode(points: PointSystem): Record<string, [holder: object, key: string]> {
  return {
    WW: [points.white, 'win'],
    BW: [points.black, 'win'],
    WD: [points.white, 'draw'],
    BD: [points.black, 'draw'],
    WL: [points.white, 'loss'],
    BL: [points.black, 'loss'],
    ZPB: [points.byes, 'zero'],
    HPB: [points.byes, 'half'],
    FPB: [points.byes, 'full'],
    PAB: [points.byes, 'pairing'],
    FW: [points, 'forfeitWin'],
    FL: [points, 'forfeitLoss'],
    X: [points, 'pending'],
  };
}

const WINS = ['WW', 'BW', 'FW', 'FPB'];
const DRAWS = ['WD', 'BD', 'HPB'];
const LOSSES = ['WL', 'BL'];
const ABSENCES = ['ZPB', 'FL'];

type Codes = Record<string, string[] | undefined>;
const XXS_GROUPS: Codes = { W: WINS, D: DRAWS, L: LOSSES };
const FIDE_CODES: Codes = { ...XXS_GROUPS, A: ABSENCES, Z: ABSENCES, P: ['PAB'], X: ['X'] };
const BBP_CODES: Codes = { ...XXS_GROUPS, Z: ['ZPB'], F: ['FL'], U: ['PAB'] };
const ABNORMAL_CODES: Codes = { F: ['FPB'], H: ['HPB'], Z: ['ZPB'], '+': ['FW'], '-': ['FL'] };

function setPoints(codes: string[], value: Word, state: ParseState): void {
  const worth = asPoints(value, state);
  if (worth === null) return;
  const { points } = state.tournament;
  const all = pointsByCode(points);
  for (const code of codes) {
    Reflect.set(...all[code], worth);
    state.statedPointCodes.add(code);
  }
  if (!state.statedPointCodes.has('X')) points.pending = points.white.draw;
}

/** Outside record XXS, the pairing bye is worth a win unless it is given a worth of its own. */
function setPointsAndBye(codes: string[], value: Word, state: ParseState): void {
  setPoints(codes, value, state);
  const { points } = state.tournament;
  if (codes === WINS && !state.statedPointCodes.has('PAB')) points.byes.pairing = points.white.win;
}

/** The `CODE value` pairs of a record, with the value at its own place. */
function codesAndValues({ text, line }: TrfRecord, pattern: RegExp): [code: Word, value: Word][] {
  const word = (content: string, index: number): Word => ({
    text: content,
    place: { line, column: index + 4, field: 'point system' },
  });
  return Array.from(text.slice(3).matchAll(pattern), ({ 0: both, 1: code, 2: value, index }) => [
    word(code.toUpperCase(), index),
    word(value, index + both.length - value.length),
  ]);
}

function readFidePoints(record: TrfRecord, state: ParseState): void {
  for (const [code, value] of codesAndValues(record, /(\S) *([^\sA-Za-z]*)/g)) {
    const codes = FIDE_CODES[code.text];
    if (codes) setPointsAndBye(codes, value, state);
    else return void rejectWord(code, 'one of W, D, L, A, P and X', state);
  }
}

function readJavafoPoints(record: TrfRecord, state: ParseState): void {
  const known = pointsByCode(state.tournament.points);
  for (const [code, value] of codesAndValues(record, /([^\s=]+) *=? *(\S*)/g)) {
    const codes = code.text in known ? [code.text] : XXS_GROUPS[code.text];
    if (codes) setPoints(codes, value, state);
    else return void rejectWord(code, 'a code of record XXS, such as W, D or PAB', state);
  }
}

function bbpReader(codes: string[]): RecordReader {
  return (record, state) => {
    const [value = missingWord(record, 'point system')] = wordsOf(record, 'point system');
    setPointsAndBye(codes, value, state);
  };
}

/** A worth that holds for everyone in every round fits the point system. No other does. */
function readAbnormalPoints(record: TrfRecord, state: ParseState): void {
  const assignment = readAssignment(record, state);
  if (!assignment) return;
  const { type, points, round, players, place } = assignment;
  const codes = ABNORMAL_CODES[type];
  if (codes && round === 0 && players.length === 0 && points >= 0) {
    setPoints(codes, { text: String(points), place }, state);
  } else {
    state.assignments.push(assignment);
  }
}

export const POINT_READERS: Record<string, RecordReader> = {
  162: readFidePoints,
  299: readAbnormalPoints,
  XXS: readJavafoPoints,
  ...Object.fromEntries(
    Object.entries(BBP_CODES).map(([letter, codes = []]) => [`BB${letter}`, bbpReader(codes)]),
  ),
};
