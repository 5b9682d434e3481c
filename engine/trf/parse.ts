import { quoted } from '../plain-text.ts';
import { assertSystem } from '../systems.ts';
import { MAX_PLAYERS, type SystemName, type Tournament } from '../tournament.ts';
import { checkGames } from './check-games.ts';
import { decodeText } from './decode.ts';
import { finishTournament } from './finish.ts';
import { warnIfGarbled } from './garbled.ts';
import { FIELDS } from './layout.ts';
import { initialState, type ParseState } from './parse-state.ts';
import { Diagnostics, tooLarge, WHOLE_FILE } from './problems.ts';
import { EVENT_READERS } from './read-event.ts';
import { PAIRING_READERS } from './read-pairing.ts';
import { fieldPlace, readPlayer } from './read-player.ts';
import { POINT_READERS } from './read-points.ts';
import type { RecordReader, TrfRecord } from './record.ts';
import { withoutTeams } from './teams.ts';

export interface ParsedTrf {
  tournament: Tournament;
  /** What was odd but did not stop the reading, in sentences. */
  warnings: string[];
}

/** Room for the most players and rounds, with acceleration, in UTF-16. */
export const MAX_TRF_BYTES = 32 * 1024 * 1024;
const MAX_LINES = 200_000;
/** Room for a record that lists every player. */
const MAX_LINE_LENGTH = 60_000;
/** Room for every player's acceleration in every round. */
const MAX_RECORDS_LENGTH = 6_000_000;

const READERS: Record<string, RecordReader | undefined> = {
  ...EVENT_READERS,
  ...PAIRING_READERS,
  ...POINT_READERS,
};

/**
 * Reads a Tournament Report File: TRF-06, TRF-16 or TRF-26, with the records that JaVaFo and
 * bbpPairings add. Throws a `TrfError` that lists every bad line. A `system` overrules the file's.
 * @example const { tournament, warnings } = parseTrf(await readFile('open.trf'));
 */
export function parseTrf(
  input: string | Uint8Array,
  { system }: { system?: SystemName } = {},
): ParsedTrf {
  assertSystem(system);
  const diagnostics = new Diagnostics();
  const state = initialState(diagnostics);
  // Players come first, so that any other record can be checked against them, wherever it stands.
  const records = readPlayers(linesOf(input), state);
  if (state.players.size === 0 && !records.some(({ text }) => /^062 +0$/.test(text))) {
    diagnostics.throwIfErrors();
    diagnostics.error(
      WHOLE_FILE,
      'this is not a tournament file: no line starts with 001, as a player’s does',
    );
    diagnostics.throwIfErrors();
  }
  if (records.reduce((length, { text }) => length + text.length, 0) > MAX_RECORDS_LENGTH) {
    throw tooLarge(WHOLE_FILE, `the limit is ${MAX_RECORDS_LENGTH} characters beside the players`);
  }
  warnIfGarbled(state);
  for (const record of withoutTeams(records, state)) readRecord(record, state);
  checkGames(state);
  diagnostics.throwIfErrors();
  finishTournament(state, system);
  return { tournament: state.tournament, warnings: diagnostics.warnings() };
}

function linesOf(input: string | Uint8Array): string[] {
  if (input.length > MAX_TRF_BYTES) {
    throw tooLarge(WHOLE_FILE, `the file is over the limit of ${MAX_TRF_BYTES / 2 ** 20} MB`);
  }
  // Text that has been through a web page or a word processor has no-break spaces.
  const text = decodeText(input).replaceAll('\u00a0', ' ');
  const lines = text.split(/\r\r?\n|\r|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooLarge(WHOLE_FILE, `the limit is ${MAX_LINES} lines`);
  return lines;
}

/** Adds the players to the state, and returns the other records. */
function readPlayers(lines: string[], state: ParseState): TrfRecord[] {
  const records: TrfRecord[] = [];
  let count = 0;
  for (let line = 1; line <= lines.length; line++) {
    const text = lines[line - 1].trimEnd();
    if (text.length > MAX_LINE_LENGTH) {
      throw tooLarge({ ...WHOLE_FILE, line }, `the limit is ${MAX_LINE_LENGTH} characters a line`);
    }
    if (!text.startsWith('001')) {
      if (text && !isRuler(text)) records.push({ text, line });
    } else if (++count > MAX_PLAYERS) {
      throw tooLarge({ ...WHOLE_FILE, line }, `the limit is ${MAX_PLAYERS} players`);
    } else {
      addPlayer(text, line, state);
    }
  }
  return records;
}

function addPlayer(text: string, line: number, { players, diagnostics }: ParseState): void {
  const entry = readPlayer(text, line, diagnostics);
  if (!entry) return;
  const { number } = entry.player;
  const earlier = players.get(number);
  if (earlier) {
    const cause = `number ${number} is used twice, here and on line ${earlier.line}`;
    diagnostics.error(fieldPlace(line, FIELDS.number), cause);
  } else {
    players.set(number, entry);
  }
}

function readRecord(record: TrfRecord, state: ParseState): void {
  const { text, line } = record;
  const place = { line, column: 1, field: 'record' };
  const readerOf = (text: string): RecordReader | undefined =>
    READERS[text.slice(0, 3).toUpperCase()];
  const reader = readerOf(text);
  if (reader) {
    reader(record, state);
  } else if (/^\s+(001|XX[ACPRSZ]|BB[WDLZFU]) /.test(text)) {
    state.diagnostics.error(place, 'a record must start in the first column');
  } else if (!isNationalRating(text)) {
    state.diagnostics.warn(place, `${quoted(text)} is not a known record, and is left out`);
  }
}

/** What Swiss-Manager and others print to show the columns, a rule, or DOS's end of a file. */
function isRuler(text: string): boolean {
  return (
    /^(0?(1234567890){2}|DDD[ -]SSSS|0? {5,}10? {5,}20? {5,}3|[-=_*]{4,}$)/.test(text) ||
    text === '\x1a'
  );
}

/** TRF-26 repeats a player under a federation's code, with national details. */
function isNationalRating(text: string): boolean {
  return /^(?!XX)[A-Z]{3} [ \d]{3}\d( |$)/.test(text);
}
