import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTrf, writeTrf } from '../../../engine/index.ts';
import { tournamentOf } from '../../support/trf.ts';
import { anyTournament } from './arbitrary.ts';

const FIVE = ['3w1 2b=', '4b1 1w=', '1b0 5w1', '2w0 U', 'U 3b0'];
const linesOf = (text: string, code: string) =>
  text.split('\r\n').filter((line) => line.startsWith(code));

test('any tournament reads back as it was written', () => {
  fc.assert(
    fc.property(anyTournament, (tournament) => {
      const read = parseTrf(new TextEncoder().encode(writeTrf(tournament)));
      expect(read.tournament).toEqual(tournament);
      expect(read.warnings.filter((text) => !/penalty|forfeits|more like that/.test(text))).toEqual(
        [],
      );
    }),
    { seed: 1, numRuns: 300, endOnFailure: true },
  );
});

test('an export has exactly the rounds that were paired, with scores and ranks', () => {
  const lines = linesOf(writeTrf(tournamentOf(FIVE, 'XXR 5')), '001');
  expect(lines.map((line) => line.slice(80))).toEqual([
    ' 1.5    1     3 w 1     2 b =',
    ' 1.5    1     4 b 1     1 w =',
    ' 1.0    3     1 b 0     5 w 1',
    ' 1.0    3     2 w 0  0000 - U',
    ' 1.0    5  0000 - U     3 b 0',
  ]);
});

test('a bye in the coming round is counted on the line, and a later one goes into record 240', () => {
  const text = writeTrf(tournamentOf(['2w1 H Z', '1b0 . Z']));
  expect(linesOf(text, '001').map((line) => line.slice(80))).toEqual([
    ' 1.5    1     2 w 1  0000 - H',
    ' 0.0    2     1 b 0',
  ]);
  expect(linesOf(text, '240')).toEqual(['240 Z 003 0001 0002']);
});

test('a table of points is written for each family of programs', () => {
  const text = writeTrf(tournamentOf(FIVE, '162  W 3.0    D 1.0    A 0.0    P 1.0'));
  expect(linesOf(text, '162')).toEqual(['162  W 3.0    D 1.0    L 0.0    P 1.0']);
  expect(linesOf(text, 'BB')).toEqual(expect.arrayContaining(['BBW  3.0', 'BBU  1.0']));
  expect(linesOf(text, 'XXS')[0]).toContain('WW=3 BW=3 WD=1');
});

test('an older edition has no record 162, which its engines do not read', () => {
  expect(linesOf(writeTrf(tournamentOf(FIVE, 'BBW  3.0', '092 Dutch 2012')), '162')).toEqual([]);
});

test('before round 1 the file says who has White, which other engines would not assume', () => {
  expect(linesOf(writeTrf(tournamentOf(['', ''])), 'XXC')).toEqual(['XXC white1']);
});

test('the 2006 format forbids the pairs that may not meet in the coming round', () => {
  const tournament = tournamentOf(FIVE, '260 002 003 0001 0004', '260 004 005 0002 0003');
  expect(linesOf(writeTrf(tournament, { format: 'trf06' }), 'XXP')).toEqual(['XXP 1 4']);
});

test('Baku acceleration is spelt out for programs that do not know it', () => {
  const text = writeTrf(tournamentOf(['', '', '', ''], 'XXR 5', '192 FIDE_DUTCH_BAKU'));
  expect(linesOf(text, 'XXA')).toEqual(['XXA    1  1.0  1.0  0.5', 'XXA    2  1.0  1.0  0.5']);
  expect(parseTrf(text).tournament.acceleration).toEqual({ method: 'baku' });
});

test('the 2006 format has the old bye codes and no later record', () => {
  const tournament = tournamentOf(['2wW H', '1bL Z', 'U'], 'XXR 3', 'BBU  0.5');
  const text = writeTrf(tournament, { format: 'trf06' });
  expect(linesOf(text, '001').map((line) => line.slice(91))).toEqual([
    '   2 w 1  0000 - =',
    '   1 b 0  0000 - -',
    '0000 - +',
  ]);
  expect(text).not.toMatch(/^1[4-9]2/m);
});

test('users’ text can neither start a record nor shift a column', () => {
  const tournament = tournamentOf(['2w1', '1b0']);
  tournament.name = 'Open\nXXP 1 2';
  tournament.players[0].name = `Eve\r\n001    3\t${'x'.repeat(60)}`;
  const read = parseTrf(writeTrf(tournament));
  expect(read.warnings).toEqual([]);
  expect(read.tournament).toMatchObject({ name: 'Open XXP 1 2', forbidden: [] });
  expect(read.tournament.players[0]).toEqual({
    ...tournament.players[0],
    name: `Eve 001    3 ${'x'.repeat(20)}`,
  });
});
