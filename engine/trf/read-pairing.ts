/** The records that steer the pairing, in FIDE's form and in JaVaFo's. */
import { quoted } from '../plain-text.ts';
import { readTiebreakCode, type TiebreakCode } from '../standings/codes.ts';
import { type ByeKind, type Colour, MAX_PLAYERS, MAX_ROUNDS } from '../tournament.ts';
import { addBye, type ParseState } from './parse-state.ts';
import { tooLarge } from './problems.ts';
import {
  asLastRound,
  asPlayer,
  asPlayers,
  asPoints,
  asRound,
  missingWord,
  type RecordReader,
  rejectWord,
  type TrfRecord,
  type Word,
  wordAt,
  wordsOf,
} from './record.ts';

const COLOURS: Record<string, Colour | undefined> = { W: 'white', B: 'black' };
const REQUESTED_BYES: Record<string, ByeKind | undefined> = { F: 'full', H: 'half', Z: 'zero' };

function readRounds(record: TrfRecord, state: ParseState): void {
  const [word] = wordsOf(record, 'number of rounds');
  if (word && !/^0+$/.test(word.text)) state.tournament.rounds = asRound(word, state);
}

function readInitialColour(record: TrfRecord, state: ParseState): void {
  const [word] = wordsOf(record, 'initial colour');
  if (!word) return;
  const colour = COLOURS[word.text.toUpperCase()];
  state.tournament.initialColour = colour ?? rejectWord(word, 'W or B', state);
}

function readConfiguration(record: TrfRecord, state: ParseState): void {
  for (const word of wordsOf(record, 'configuration')) {
    const choice = word.text.toLowerCase();
    if (choice === 'rank') state.ranksByPosition = true;
    else if (choice === 'white1') state.tournament.initialColour = 'white';
    else if (choice === 'black1') state.tournament.initialColour = 'black';
    else rejectWord(word, 'rank, white1 or black1', state);
  }
}

/** Some programs fill the unused places of a list with 0000. */
const isListed = ({ text }: Word): boolean => !/^0+$/.test(text);

function readAbsences(record: TrfRecord, state: ParseState): void {
  const words = wordsOf(record, 'absent players').filter(isListed);
  for (const player of asPlayers(words, state)) state.absent.add(player);
}

function readByes(record: TrfRecord, state: ParseState): void {
  const missing = missingWord(record, 'byes');
  const [kind = missing, roundWord = missing, ...players] = wordsOf(record, 'byes');
  const bye = REQUESTED_BYES[kind.text.toUpperCase()] ?? rejectWord(kind, 'F, H or Z', state);
  const round = bye && asRound(roundWord, state);
  if (!bye || !round) return;
  for (const word of players.filter(isListed)) {
    const player = asPlayer(word, state);
    if (player && !addBye(player, round, bye, state)) {
      const cause = `the line of player ${player} has no such bye in round ${round}`;
      if (!state.hasTeams) state.diagnostics.error(word.place, cause);
      else
        state.diagnostics.warn(word.place, `${cause}, so it is taken for a team’s, and left out`);
    }
  }
}

function addForbidden(
  words: Word[],
  firstRound: number,
  lastRound: number,
  state: ParseState,
): void {
  const players = asPlayers(words, state);
  if (players.length > 1) state.tournament.forbidden.push({ players, firstRound, lastRound });
}

function readForbidden(record: TrfRecord, state: ParseState): void {
  const missing = missingWord(record, 'forbidden pairs');
  const [first = missing, last = missing, ...players] = wordsOf(record, 'forbidden pairs');
  const firstRound = asRound(first, state);
  const lastRound = firstRound && asLastRound(last, state);
  if (firstRound && lastRound) addForbidden(players, firstRound, lastRound, state);
}

function setVirtualPoints(player: number, round: number, points: number, state: ParseState): void {
  state.virtualPoints[player] ??= [];
  const row = state.virtualPoints[player];
  while (row.length < round) row.push(0);
  row[round - 1] = points;
}

/** `XXA NNNN pp.p pp.p`: five columns a round, where blanks are no points. */
function readPlayerAcceleration(record: TrfRecord, state: ParseState): void {
  const [first = missingWord(record, 'acceleration'), ...values] = wordsOf(record, 'acceleration');
  const player = asPlayer(first, state);
  if (!player) return;
  let round = 0;
  for (const value of values) {
    const lastColumn = (value.place.column ?? 0) + value.text.length - 1;
    round = Math.max(round + 1, Math.ceil((lastColumn - 9) / 5));
    if (round > MAX_ROUNDS) throw tooLarge(value.place, `the limit is ${MAX_ROUNDS} rounds`);
    const points = asPoints(value, state);
    if (points) setVirtualPoints(player, round, points, state);
  }
}

function readRangeAcceleration(record: TrfRecord, state: ParseState): void {
  const at = (first: number, last: number): Word => wordAt(record, first, last, 'acceleration');
  const bound = (word: Word): number | null =>
    /^\d+$/.test(word.text) ? Number(word.text) : rejectWord(word, 'a pairing number', state);
  const points = asPoints(at(10, 13), state);
  const firstRound = points === null ? null : asRound(at(15, 17), state);
  const lastRound = firstRound && asLastRound(at(19, 21), state);
  const first = lastRound && bound(at(23, 26));
  const last = first === null ? null : bound(at(28, 31));
  if (!points || !firstRound || !lastRound || first === null || last === null) return;
  state.virtualPointsSet += Math.max(0, last - first + 1) * Math.max(1, lastRound - firstRound + 1);
  if (state.virtualPointsSet > 2 * MAX_PLAYERS * MAX_ROUNDS) {
    throw tooLarge(at(1, 3).place, 'the ranges of virtual points overlap too often');
  }
  for (let player = first; player <= last; player++) {
    if (!state.players.has(player)) continue;
    for (let round = firstRound; round <= lastRound; round++) {
      setVirtualPoints(player, round, points, state);
    }
  }
}

function tiebreaksIn(record: TrfRecord, { diagnostics }: ParseState): TiebreakCode[] {
  const words = wordsOf({ ...record, text: record.text.replace(/[,;]/g, ' ') }, 'tie-breaks');
  const codes = words.flatMap(({ text, place }) => {
    const code = readTiebreakCode(text);
    if (!code) diagnostics.warn(place, `${quoted(text)} is not a known tie-break, and is left out`);
    return code ?? [];
  });
  return [...new Set(codes)];
}

/** Record 202 lists what follows the points. */
function readTiebreaks(record: TrfRecord, state: ParseState): void {
  if (state.hasRankingOrder) return;
  const codes = tiebreaksIn(record, state);
  if (codes.indexOf('PTS') > 0) warnOfPointsFirst(record, 'record 202 only breaks ties', state);
  state.tournament.tiebreaks = codes.filter((code) => code !== 'PTS');
}

/** Record 212 lists all that decides the standings, with the points at their place. */
function readRankingOrder(record: TrfRecord, state: ParseState): void {
  const listed = tiebreaksIn(record, state);
  const codes = listed[0] === 'PTS' ? listed.slice(1) : listed;
  if (codes.length === 0) return;
  if (!listed.includes('PTS'))
    warnOfPointsFirst(record, 'the list gives the points no place', state);
  state.tournament.tiebreaks = codes;
  state.hasRankingOrder = true;
}

function warnOfPointsFirst({ line }: TrfRecord, cause: string, state: ParseState): void {
  state.diagnostics.warn({ line, column: 5, field: 'tie-breaks' }, `PTS is taken first: ${cause}`);
}

export const PAIRING_READERS: Record<string, RecordReader> = {
  142: readRounds,
  152: readInitialColour,
  202: readTiebreaks,
  212: readRankingOrder,
  240: readByes,
  250: readRangeAcceleration,
  260: readForbidden,
  XXA: readPlayerAcceleration,
  XXC: readConfiguration,
  XXP: (record, state) => addForbidden(wordsOf(record, 'forbidden pairs'), 1, MAX_ROUNDS, state),
  XXR: readRounds,
  XXZ: readAbsences,
};
