/** The records that describe the event. Junk in them never stops a file from loading. */
import { hasVisibleText, plainText, quoted } from '../plain-text.ts';
import { type EventDetails, MAX_ROUNDS, type Rules } from '../tournament.ts';
import { roundStart } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import type { RecordReader, TrfRecord } from './record.ts';
import { type RoundRobinType, roundRobinType } from './round-robin.ts';

type TextDetail = Exclude<keyof EventDetails, 'deputyArbiters' | 'roundDates'>;

export const DETAIL_RECORDS: [code: string, detail: TextDetail][] = [
  ['022', 'city'],
  ['032', 'federation'],
  ['042', 'startDate'],
  ['052', 'endDate'],
  ['102', 'chiefArbiter'],
  ['122', 'timeControl'],
];

/** What follows the record's code. Text of which nothing can be seen counts as none. */
function contentOf({ text }: TrfRecord): string {
  const content = plainText(text.slice(3));
  return hasVisibleText(content) ? content : '';
}

function detailReader(detail: TextDetail): RecordReader {
  return (record, { tournament }) => {
    if (contentOf(record)) tournament.details[detail] = contentOf(record);
  };
}

function readRoundDates({ text }: TrfRecord, { tournament }: ParseState): void {
  const dates: (string | null)[] = [];
  for (let round = 1; round <= MAX_ROUNDS && roundStart(round) < text.length; round++) {
    dates.push(plainText(text.slice(roundStart(round) - 2, roundStart(round) + 8)) || null);
  }
  if (dates.some(Boolean)) tournament.details.roundDates = dates;
}

/** The 2026 edition was first announced for 2025, and programs name it by either year. */
function editionIn(type: string): Rules | null {
  const year = /dutch\D{0,12}(2012|2017|2025|2026)(?!\d)/i.exec(type)?.[1];
  return year === '2025' ? '2026' : ((year as Rules | undefined) ?? null);
}

/** Record 092 is free text, which may hold a code of record 192. */
function roundRobinIn(type: string): RoundRobinType | null {
  const coded = type.split(/\W+/).map(roundRobinType).find(Boolean);
  if (coded) return coded;
  if (!/round.?robin/i.test(type) || /team|swiss/i.test(type)) return null;
  return { table: 'custom', cycles: /double/i.test(type) ? 2 : null };
}

function readType(record: TrfRecord, state: ParseState): void {
  state.describedType = roundRobinIn(contentOf(record));
  state.tournament.rules ??= editionIn(contentOf(record));
  state.baku ||= /DUTCH\w{0,8}_BAKU/i.test(record.text);
}

function readEncodedType(record: TrfRecord, state: ParseState): void {
  const type = contentOf(record);
  state.tournament.rules = editionIn(type) ?? state.tournament.rules;
  state.baku ||= /_BAKU$/i.test(type);
  if (type) state.encodedType = roundRobinType(type);
  if (type && !state.encodedType && !/^FIDE_DUTCH(_20(12|17|25|26))?(_BAKU)?$/i.test(type)) {
    state.diagnostics.warn(
      { line: record.line, column: 5, field: 'type of tournament' },
      `${quoted(type)} is not a known edition of the Dutch system, which is used in its place`,
    );
  }
}

const ignore: RecordReader = () => {};

export const EVENT_READERS: Record<string, RecordReader> = {
  ...Object.fromEntries(DETAIL_RECORDS.map(([code, detail]) => [code, detailReader(detail)])),
  '012': (record, { tournament }) => {
    tournament.name = contentOf(record);
  },
  '062': (record, state) => {
    const count = /^\d+/.exec(contentOf(record));
    state.statedPlayers = count && Number(count[0]);
  },
  '092': readType,
  112: (record, { tournament: { details } }) => {
    if (!contentOf(record)) return;
    details.deputyArbiters ??= [];
    details.deputyArbiters.push(contentOf(record));
  },
  132: readRoundDates,
  192: readEncodedType,
  ...Object.fromEntries('### 072 082 172 182 222'.split(' ').map((code) => [code, ignore])),
};
