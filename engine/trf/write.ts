import { plainText } from '../plain-text.ts';
import { adjustmentAfter, pointsFor } from '../points.ts';
import { isPairingBye, roundsPaired } from '../rounds.ts';
import { rankingOf } from '../standings/standings.ts';
import { sum } from '../standings/sums.ts';
import { atOnce, mapInSteps, type Steps } from '../steps.ts';
import {
  type ForbiddenGroup,
  isRoundRobin,
  MAX_ROUNDS,
  type Outcome,
  type Player,
  type Tournament,
} from '../tournament.ts';
import { FIELDS, formatPoints, type PlayerField, roundStart } from './layout.ts';
import { DETAIL_RECORDS } from './read-event.ts';
import { playersOnFile, roundRobinCode } from './round-robin.ts';
import { BYE_CODES, extensionRecords, fideRecords } from './write-rules.ts';

export const TRF_FORMATS = ['trf26', 'trf06'] as const;
/** `trf26` is also valid TRF-16. `trf06` is for programs from before 2016, such as JaVaFo 1.4. */
export type TrfFormat = (typeof TRF_FORMATS)[number];

const RATED = { win: '1', draw: '=', loss: '0' };
const UNRATED = { win: 'W', draw: 'D', loss: 'L' };
const COLOURS = { white: 'w', black: 'b' };
const OLD_BYE_CODES = { pairing: '+', full: '+', half: '=', zero: '-' };

/**
 * The tournament as a Tournament Report File, with each player's rank by its tie-breaks.
 * @example await writeFile('report.trf', writeTrf(tournament));
 */
export function writeTrf(
  tournament: Tournament,
  { format = 'trf26' }: { format?: TrfFormat } = {},
): string {
  return atOnce(trfLines(tournament, format)).join('');
}

/** Each with its line break. A caller who has the `ranks`, by pairing number, may give them. */
export function* trfLines(
  tournament: Tournament,
  format: TrfFormat,
  ranks?: ArrayLike<number>,
): Steps<string[]> {
  const paired = roundsPaired(tournament);
  const rankOf = ranks ?? (yield* ranksIn(tournament));
  const code = isRoundRobin(tournament) ? roundRobinCode(tournament) : null;
  const players = code ? playersOnFile(tournament, paired) : tournament.players;
  const playerLine = (player: Player): string => {
    const outcomes = outcomesShown(player, paired);
    // JaVaFo wants a bye in the coming round to be counted already.
    const earned = outcomes.map((it) =>
      it.kind === 'pending' ? 0 : pointsFor(it, tournament.points),
    );
    // Without record 299, points that no result gives would make JaVaFo refuse the file.
    if (format === 'trf26') earned.push(adjustmentAfter(player, paired));
    const details = playerDetails(player, sum(earned), rankOf[player.number]);
    return details + outcomes.map((outcome) => roundEntry(outcome, format)).join('');
  };
  // Before round 1, bbpPairings refuses to choose a colour, and JaVaFo draws one by lot.
  const initialColour = tournament.initialColour ?? (paired === 0 && !code ? 'white' : null);
  const stated = { ...tournament, players, initialColour };
  const records = [
    ...eventRecords(tournament, code),
    ...(format === 'trf26'
      ? [...fideRecords(stated, code), ...extensionRecords(stated)]
      : extensionRecords({ ...stated, forbidden: forbiddenIn(paired + 1, tournament) })),
  ];
  const ended = (line: string): string => `${line.trimEnd()}\r\n`;
  const listed = format === 'trf06' ? withOldByes(stated) : players;
  const playerLines = yield* mapInSteps(listed, paired + Object.keys(FIELDS).length, (it) =>
    ended(playerLine(it)),
  );
  return [...records.map(ended), ...playerLines];
}

function* ranksIn(tournament: Tournament): Steps<number[]> {
  const ranks: number[] = [];
  for (const { player, rank } of (yield* rankingOf(tournament)).rows) ranks[player] = rank;
  return ranks;
}

/** Without record 260, a group is forbidden for good or not at all: the coming round decides. */
function forbiddenIn(round: number, { forbidden }: Tournament): ForbiddenGroup[] {
  return forbidden
    .filter(({ firstRound, lastRound }) => firstRound <= round && round <= lastRound)
    .map(({ players }) => ({ players, firstRound: 1, lastRound: MAX_ROUNDS }));
}

/** Several `+` in one round are read as full points, so lesser pairing byes go by their worth. */
function withOldByes({ players, points: { byes } }: Tournament): Player[] {
  const bye = (['half', 'zero'] as const).find((kind) => byes[kind] === byes.pairing);
  if (!bye) return players;
  const isShared = Array.from(
    { length: MAX_ROUNDS },
    (_, index) => players.filter(({ outcomes }) => isPairingBye(outcomes[index])).length > 1,
  );
  return players.map((player) => ({
    ...player,
    outcomes: player.outcomes.map((outcome, index) =>
      isPairingBye(outcome) && isShared[index] ? { kind: 'bye', bye } : outcome,
    ),
  }));
}

function eventRecords(
  { name, details, players, rules, acceleration }: Tournament,
  roundRobinCode: string | null,
): string[] {
  const type = ['FIDE_DUTCH', rules, acceleration?.method === 'baku' && 'BAKU'].filter(Boolean);
  const records: [code: string, text: string | number | undefined][] = [
    ['012', name || 'Tournament'],
    ...DETAIL_RECORDS.map(([code, key]): [string, string | undefined] => [code, details[key]]),
    ['062', players.length],
    ['072', players.filter(({ rating }) => rating).length],
    [
      '092',
      roundRobinCode
        ? `Individual: Round Robin (${roundRobinCode})`
        : `Individual: Swiss-System (${type.join('_')})`,
    ],
    ...(details.deputyArbiters ?? []).map((deputy): [string, string] => ['112', deputy]),
  ];
  const lines = records
    .filter(([, text]) => text !== undefined && text !== '')
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([code, text]) => `${code} ${plainText(String(text))}`);
  if (details.roundDates?.some(Boolean)) {
    const dates = details.roundDates.map((date) => `  ${shortDate(date ?? '').padEnd(8)}`);
    lines.push('132'.padEnd(roundStart(1) - 2) + dates.join(''));
  }
  return lines;
}

/** A round's date has eight columns: `YY/MM/DD`. */
function shortDate(date: string): string {
  return plainText(date)
    .replace(/^\d\d(\d\d)[/.-](\d\d)[/.-](\d\d)$/, '$1/$2/$3')
    .slice(0, 8);
}

function playerDetails(player: Player, score: number, rank: number | undefined): string {
  const cells: [PlayerField, string | number | null | undefined][] = [
    [FIELDS.number, player.number],
    [FIELDS.sex, player.sex],
    [FIELDS.title, player.title],
    [FIELDS.name, player.name],
    [FIELDS.rating, player.rating],
    [FIELDS.federation, player.federation],
    [FIELDS.fideId, player.fideId],
    [FIELDS.birthDate, player.birthDate],
    [FIELDS.points, formatPoints(score)],
    [FIELDS.rank, rank],
  ];
  let line = '001';
  let column = line.length;
  for (const [field, value] of cells) {
    line += ' '.repeat(field.start - column) + inColumns(String(value ?? ''), field);
    column = field.end;
  }
  return line;
}

/** Other programs count a column a character, so that is how text is cut and padded. */
function inColumns(text: string, field: PlayerField): string {
  const width = field.end - field.start;
  const characters = Array.from(plainText(text).normalize()).slice(0, width);
  const padding = ' '.repeat(width - characters.length);
  const isLeftAligned = field === FIELDS.name || field === FIELDS.birthDate;
  return isLeftAligned ? characters.join('') + padding : padding + characters.join('');
}

/** The rounds that were paired, and a bye in the coming one. Later byes go into record 240. */
function outcomesShown({ outcomes }: Player, paired: number): Outcome[] {
  const length = outcomes[paired] ? paired + 1 : paired;
  return Array.from({ length }, (_, index) => outcomes[index] ?? { kind: 'bye', bye: 'zero' });
}

function roundEntry(outcome: Outcome, format: TrfFormat): string {
  if (outcome.kind === 'bye') {
    return `  0000 - ${(format === 'trf06' ? OLD_BYE_CODES : BYE_CODES)[outcome.bye]}`;
  }
  const colour = outcome.colour ? COLOURS[outcome.colour] : '-';
  return `  ${String(outcome.opponent).padStart(4)} ${colour} ${resultCode(outcome, format)}`;
}

function resultCode(outcome: Exclude<Outcome, { kind: 'bye' }>, format: TrfFormat): string {
  if (outcome.kind === 'pending') return '?';
  if (outcome.kind === 'forfeit') return outcome.won ? '+' : '-';
  return (outcome.rated || format === 'trf06' ? RATED : UNRATED)[outcome.result];
}
