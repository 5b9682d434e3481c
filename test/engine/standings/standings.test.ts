import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { standings, TIEBREAK_CODES, tiebreakDetail } from '../../../engine/index.ts';
import { tournamentOf } from '../../support/trf.ts';
import { anyTournament } from '../trf/arbitrary.ts';

/** Every kind of unplayed round: 3 asks for a bye, 5 forfeits twice, 6 and 7 leave, and byes. */
const EVENT = tournamentOf(
  [
    '5w1 4b1 2w= 3b0 H',
    '6b1 3w= 1b= 5w+ 4b1',
    '7w1 2b= H 1w1 8b0',
    '8b= 1w0 6w1 8w1 2w0',
    '1b0 7w1 8b- 2b- U',
    '2w0 8b1 4b0 Z Z',
    '3b0 5b0 U Z Z',
    '4w= 6w0 5w+ 4b0 3w1',
  ],
  'XXR 5',
);

const valuesOf = (tournament, code: string, round?: number) =>
  standings(tournament, { tiebreaks: [code], round })
    .sort((a, b) => a.player - b.player)
    .map(({ tiebreaks }) => tiebreaks[0]);

const ranksOf = (tournament, tiebreaks: string[]) =>
  standings(tournament, { tiebreaks })
    .sort((a, b) => a.player - b.player)
    .map(({ rank }) => rank);

// The values are those of FIDE's tie-break checker, TieBreakServer 1.9.57.
test.each([
  ['BH', [14, 12.5, 14, 14, 11, 11, 8, 12]],
  ['BH/C1', [11.5, 10.5, 11.5, 12, 9, 10, 7, 10]],
  ['BH/C2', [9.5, 8.5, 9.5, 9.5, 7, 9, 6, 8]],
  ['BH/M1', [7.5, 7.5, 7.5, 8, 6, 6, 4, 7]],
  ['BH/M2', [2.5, 2.5, 2.5, 2.5, 2, 2.5, 1, 2.5]],
  ['SB', [7.75, 9.5, 8.25, 5.75, 4, 2.5, 1, 6.25]],
  ['SB/C1', [5.75, 7.5, 6.25, 3.75, 4, 2.5, 1, 6.25]],
  ['SB/C2', [4.5, 5.5, 5, 2.5, 4, 2.5, 1, 4.25]],
  ['FB', [14.5, 13.5, 13, 12.5, 11, 10.5, 8.5, 13.5]],
  ['FB/C1', [12, 11.5, 10.5, 10.5, 9, 9.5, 7.5, 11.5]],
  ['FB/C2', [10, 9.5, 8.5, 8.5, 7, 8.5, 6.5, 9.5]],
  ['AOB', [12.88, 13.25, 11.63, 12.3, 11, 12.83, 12.5, 13.25]],
  ['PS', [11, 11.5, 10.5, 7.5, 5, 4, 3, 6.5]],
  ['PS/C1', [10, 10.5, 9.5, 7, 5, 4, 3, 6]],
  ['PS/C2', [8, 9, 8, 6.5, 4, 3, 3, 5.5]],
  ['WIN', [2, 3, 2, 2, 2, 1, 1, 2]],
  ['WON', [2, 2, 2, 2, 1, 1, 0, 1]],
  ['BPG', [2, 3, 2, 1, 1, 2, 2, 1]],
  ['BWG', [1, 2, 0, 0, 0, 1, 0, 0]],
  ['REP', [4, 5, 4, 5, 3, 3, 3, 5]],
  ['ARO', [1750, 1750, 1650, 1600, 1700, 1633, 1700, 1675]],
  ['ARO/C1', [1800, 1833, 1767, 1675, 2000, 1800, 1800, 1733]],
  ['ARO/C2', [1850, 1900, 1950, 1800, 0, 1900, 0, 1750]],
  ['TPR', [1845, 1943, 1745, 1600, 1700, 1508, 900, 1588]],
])('%s', (code, values) => {
  expect(valuesOf(EVENT, code)).toEqual(values);
});

test('points come first, then each tie-break, and a tie that stands shares its rank', () => {
  const tournament = tournamentOf(['3w1', '4b1', '1b0', '2w0']);
  expect(ranksOf(tournament, ['BH'])).toEqual([1, 1, 3, 3]);
  expect(ranksOf(tournament, ['BH', 'BPG'])).toEqual([2, 1, 3, 4]);
});

test('the tie-breaks are the file’s, or else BH/C1, BH and SB', () => {
  expect(standings(EVENT)).toEqual(standings(EVENT, { tiebreaks: ['bh-c1', 'BH', 'SB'] }));
  const own = standings({ ...EVENT, tiebreaks: ['WON'] });
  expect(own).toEqual(standings(EVENT, { tiebreaks: ['WON'] }));
});

test('standings after a round know nothing of later ones', () => {
  const players = EVENT.players.map((it) => ({ ...it, outcomes: it.outcomes.slice(0, 3) }));
  const tiebreaks = TIEBREAK_CODES;
  expect(standings(EVENT, { tiebreaks, round: 3 })).toEqual(
    standings({ ...EVENT, players }, { tiebreaks }),
  );
  expect(valuesOf(EVENT, 'FB', 3)).toEqual(valuesOf(EVENT, 'BH', 3));
});

test('an unfinished game and a bye entered ahead have earned nothing yet', () => {
  const tournament = tournamentOf(['2w1 3w? H', '1b0 U', 'U 1b?']);
  expect(standings(tournament).map(({ points }) => points)).toEqual([1, 1, 1]);
  expect(valuesOf(tournament, 'TPR')).toEqual([2700, 1200, 0]);
});

test('a bye followed only by a forfeit loss is a draw, even after Fore Buchholz (16.2.5)', () => {
  const tournament = tournamentOf(['2w1 Z 3b-', '1b0 3w= U', 'U 2b= 1w+'], 'XXR 3');
  const rows = standings(tournament, { tiebreaks: ['FB', 'BH', 'AOB'] });
  const tiebreaksOf = (number: number) => rows.find((row) => row.player === number)?.tiebreaks;
  expect(tiebreaksOf(2)?.[1]).toBe(1.5 + 2.5 + 1.5);
  expect(tiebreaksOf(1)?.[2]).toBe(5.5);
});

test('Sonneborn-Berger cuts the missed round with the lowest stand-in score (16.5)', () => {
  const tournament = tournamentOf(['H 2w- 3w= F F', 'F 1b+ F F 3w1', 'F Z 1b= Z 2b0']);
  const { shares } = tiebreakDetail(tournament, { player: 1, tiebreak: 'SB/C1' });
  expect(shares.filter(({ counted }) => !counted)).toMatchObject([{ round: 1, value: 1.25 }]);
});

test('an unrated opponent is left out of the ratings', () => {
  const tournament = tournamentOf(['2w1 3b0', '1b0 U', 'U 1w1']);
  tournament.players[2].rating = null;
  expect([valuesOf(tournament, 'ARO')[0], valuesOf(tournament, 'TPR')[0]]).toEqual([1900, 2700]);
});

describe('direct encounter', () => {
  test('puts the winner of the game first, unless it was a forfeit', () => {
    expect(ranksOf(tournamentOf(['F 2w0', 'Z 1b1']), ['DE'])).toEqual([2, 1]);
    expect(ranksOf(tournamentOf(['F 2w-', 'Z 1b+']), ['DE'])).toEqual([1, 1]);
  });

  test('is applied again to those whom it leaves tied', () => {
    const allOnTwo = ['Z 2w0 3w1 4w1', 'Z 1b1 4b0 3b1', 'F 4w1 1b0 2w0', 'F 3b0 2w1 1b0'];
    expect(valuesOf(tournamentOf(allOnTwo), 'DE')).toEqual([2, 1, 3, 4]);
  });

  test('averages the games of two players who met twice', () => {
    const all = ['F Z 2w1 2b1 3w0', 'F 3w1 1b0 1w0 F', 'F 2b0 F Z 1b1'];
    expect(ranksOf(tournamentOf(all), ['DE'])).toEqual([1, 1, 1]);
  });

  test('with games missing, ranks only a player whom nobody could catch', () => {
    expect(ranksOf(tournamentOf(['F F 3w0', 'F 3w0 F', 'Z 2b1 1b1']), ['DE'])).toEqual([2, 2, 1]);
    expect(ranksOf(tournamentOf(['Z 2w1', 'F 1b0', 'F Z']), ['DE'])).toEqual([1, 1, 1]);
    const couldBeCaught = ['Z 2w1 3b=', 'F 1b0 H', 'F Z 1w='];
    expect(ranksOf(tournamentOf(couldBeCaught), ['DE'])).toEqual([1, 1, 1]);
  });
});

describe('a value’s shares', () => {
  test('show which round was cut, and why a round is not the opponent’s score', () => {
    const { value, shares } = tiebreakDetail(EVENT, { player: 3, tiebreak: 'BH/C1' });
    expect(shares.map((it) => [it.round, it.opponent, it.value, it.counted])).toEqual([
      [1, 7, 2, true],
      [2, 2, 4, true],
      [3, null, 2.5, false],
      [4, 1, 3, true],
      [5, 8, 2.5, true],
    ]);
    expect(value).toBe(11.5);
    expect(shares[0].note).toContain('16.3');
    expect(shares[2].note).toMatch(/16\.4\.2.*16\.5/);
  });

  test('give the value in the standings, for every tie-break of any tournament', () => {
    const property = fc.property(anyTournament, (tournament) => {
      const tiebreaks = TIEBREAK_CODES.toReversed();
      const [{ player, tiebreaks: values }] = standings(tournament, { tiebreaks });
      for (const [index, tiebreak] of tiebreaks.entries()) {
        const { value, shares } = tiebreakDetail(tournament, { player, tiebreak, tiebreaks });
        expect(value).toBe(values[index]);
        if (/DE|AOB|ARO|TPR|TPN|RTNG|PTS/.test(tiebreak)) continue;
        const total = shares.reduce((sum, it) => sum + (it.counted ? Number(it.value) : 0), 0);
        expect(total).toBeCloseTo(value);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
  });
});

test('an unknown code, round or player is refused by name', () => {
  expect(() => standings(EVENT, { tiebreaks: ['XY'] })).toThrow('"XY" is not a tie-break');
  expect(() => standings(EVENT, { round: 6 })).toThrow('no standings after round 6');
  expect(() => tiebreakDetail(EVENT, { player: 9, tiebreak: 'BH' })).toThrow('no player 9');
});
