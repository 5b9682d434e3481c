import { expect, test } from 'vitest';
import { parseTrf, pointSystem, STANDARD_POINTS } from '../../../engine/index.ts';
import { playerLine, tournamentOf, trf } from '../../support/trf.ts';

const FOUR = ['3w1', '4b1', '1b0', '2w0'];
const read = (...records: string[]) => tournamentOf(FOUR, ...records);
const FOOTBALL = pointSystem({ win: 3, draw: 1, loss: 0 });

test.each([
  [['XXR 9'], { rounds: 9 }],
  [['142 7'], { rounds: 7 }],
  [['XXC black1'], { initialColour: 'black' }],
  [['152 B'], { initialColour: 'black' }],
  [['192 FIDE_DUTCH_2017'], { rules: '2017', acceleration: null }],
  [['192 FIDE_DUTCH_2025_BAKU', '142 5'], { rules: '2026', acceleration: { method: 'baku' } }],
  [['192 FIDE_DUTCH'], { rules: null }],
  [['092 Swiss, Dutch 2012'], { rules: '2012' }],
  [['192 FIDE_DUTCH_2026', '092 FIDE_DUTCH_2017'], { rules: '2026' }],
  [['202 DE, BH-C1,sb'], { tiebreaks: ['DE', 'BH/C1', 'SB'] }],
  [['212 PTS,WIN'], { tiebreaks: ['WIN'] }],
  [['212 BPG,PTS,SB', '202 SB'], { tiebreaks: ['BPG', 'PTS', 'SB'] }],
  [['202 SB', '212 PTS'], { tiebreaks: ['SB'] }],
  [['XXP 1 2 4'], { forbidden: [{ players: [1, 2, 4], firstRound: 1, lastRound: 99 }] }],
  [['260 002 003 0001 0002'], { forbidden: [{ players: [1, 2], firstRound: 2, lastRound: 3 }] }],
  [['XXA    2  1.0       0.5'], { acceleration: { method: 'table', points: { 2: [1, 0, 0.5] } } }],
  [
    ['192 FIDE_DUTCH_BAKU', '250       2.0 002 003 0003 0004'],
    { acceleration: { method: 'table', points: { 3: [0, 2, 2], 4: [0, 2, 2] } } },
  ],
  [['162  W 3.0    D 1.0'], { points: FOOTBALL }],
  [['BBW  3.0', 'BBD  1.0'], { points: FOOTBALL }],
  [['BBU  1.0', 'BBW  3.0'], { points: { byes: { pairing: 1, full: 3 } } }],
  [['XXS W=3 D=1 PAB=3'], { points: FOOTBALL }],
  [['XXS W=3', 'XXS D=1'], { points: { byes: { pairing: 1 } } }],
  [['XXS W=3 FPB=0 BD=.7'], { points: { byes: { full: 0 }, black: { draw: 0.7 } } }],
  [['162  A 0.5    X 0.0'], { points: { byes: { zero: 0.5 }, forfeitLoss: 0.5, pending: 0 } }],
  [['162  Z 0.5'], { points: { byes: { zero: 0.5 }, forfeitLoss: 0.5 } }],
  [['299 H         0.3'], { points: { byes: { half: 0.3 } } }],
  [
    ['012 Open', '022 Graz', '112 A', '112 B'],
    { name: 'Open', details: { deputyArbiters: ['A', 'B'] } },
  ],
])('%j', (records, expected) => {
  expect(read(...records)).toMatchObject(expected);
});

test('XXZ keeps players out of the coming round, and 240 out of any', () => {
  const [first, second] = read('XXZ 1', '240 H 003 0002').players;
  expect(first.outcomes.slice(1)).toEqual([{ kind: 'bye', bye: 'zero' }]);
  expect(second.outcomes.slice(1)).toEqual([null, { kind: 'bye', bye: 'half' }]);
});

test('players are ranked by number, or with XXC rank by their place in the file', () => {
  const lines = `${playerLine(2, '')}\n${playerLine(1, '')}\n`;
  const order = (text: string) => parseTrf(text).tournament.players.map(({ number }) => number);
  expect(order(lines)).toEqual([1, 2]);
  expect(order(`${lines}XXC rank`)).toEqual([2, 1]);
});

test.each([
  ['299          -1.0  001 0009', 'these points are left out: there is no player 9'],
  ['299          -1.0  001', 'the record names no player'],
  ['299 H         0.3  001 0001', 'player 1 has no such result'],
  ['299 -1 1 1', 'record 299 has the points in columns 14 to 17'],
  ['212 BH,SB', 'PTS is taken first'],
  ['202 BH,PTS', 'PTS is taken first'],
  ['202 BH,XY', '"XY" is not a known tie-break'],
  ['192 FIDE_DUBOV', 'not a known edition'],
  ['013 A team', 'teams are left out'],
  ['Club night', 'not a known record'],
])('%j is left out with a warning', (record, warning) => {
  const { tournament, warnings } = parseTrf(trf(FOUR, record));
  expect(warnings).toEqual([expect.stringContaining(warning)]);
  expect(tournament.points).toEqual(STANDARD_POINTS);
});

test.each([
  ['XXP 1 seven', 'Line 5, column 7 (forbidden pairs): "seven" is not a pairing number.'],
  ['XXP 1 9', 'Line 5, column 7 (forbidden pairs): there is no player 9.'],
  ['XXR many', 'Line 5, column 5 (number of rounds): "many" is not a number from 1 to 99.'],
  ['XXS Q=1', 'Line 5, column 5 (point system): "Q" is not a code of record XXS'],
  ['BBW', 'Line 5, column 5 (point system): a number of points from 0 to 99.9 is missing.'],
  ['240 H 001 0001', 'the line of player 1 has no such bye in round 1'],
  [' XXR 5', 'a record must start in the first column'],
])('%j is refused, since a guess would change the pairing', (record, message) => {
  expect(() => read(record)).toThrow(message);
});

test.each([
  ['192 FIDE_TEAM_TYPEA_MP_GP', '310   1 Harbour', '310   2 Castle'],
  ['310   1 Harbour'],
  ['092 Team Swiss', '013 Harbour', '013 Castle'],
])('a team report with %j loads without what concerns its teams', (...teams) => {
  const ofTeams = ['240 Z 001    3', '240 H 002    9', '250  2.0      001 002    1    2'];
  const more = ['260 001 003    1    9', '299 +   2.0   4.0', '299    -1.0  -2.0  001    1'];
  const { tournament, warnings } = parseTrf(trf(FOUR, ...teams, ...ofTeams, ...more));
  expect(tournament).toEqual(read());
  expect(warnings).toEqual([expect.stringContaining('teams are left out')]);
});

test('where single players also form teams, a bye is a player’s if it can be', () => {
  const { tournament, warnings } = parseTrf(trf(FOUR, '013 A', '240 H 002 2', '240 Z 001 3'));
  expect(tournament.players[1].outcomes[1]).toEqual({ kind: 'bye', bye: 'half' });
  expect(warnings[1]).toContain('it is taken for a team’s');
});

test('points for a round past the last draw a warning', () => {
  const { warnings } = parseTrf(trf(FOUR, '142 3', '299          -1.0  004 0001'));
  expect(warnings).toEqual([expect.stringContaining('the tournament has no round 4')]);
});

test('rulers are no records', () => {
  const tens = Array.from({ length: 11 }, (_, at) => String(at + 1).padStart(10)).join('');
  const rulers = [tens, '1234567890'.repeat(11), '0123456789'.repeat(3), 'DDD SSSS sTTT NNN'];
  expect(parseTrf(trf(FOUR, ...rulers, '-----', '\x1a'))).toEqual(parseTrf(trf(FOUR)));
});
