import { describe, expect, test } from 'vitest';
import {
  annulledPlayers,
  hasLeft,
  standings,
  TIEBREAK_CODES,
  type Tournament,
  tiebreakDetail,
  tiebreaksAllowed,
  tiebreaksForSystem,
} from '../../../engine/index.ts';
import { tournamentOf } from '../../support/trf.ts';

const CODE = '192 FIDE_ROUNDROBIN';
/** The scores are 1½, 2½, 0, 3 and 3. */
const FIVE = [
  'Z 2w- 3b1 4w0 5b=',
  '5w= 1b+ Z 3w1 4b-',
  '4w0 5b0 1w0 2b0 Z',
  '3b1 Z 5w0 1b1 2w+',
  '2b= 3w1 4b1 Z 1w=',
];
const EVENT = tournamentOf(FIVE, CODE);

const valuesOf = (tournament: Tournament, code: string) =>
  standings(tournament, { tiebreaks: [code] })
    .sort((a, b) => a.player - b.player)
    .map(({ tiebreaks }) => tiebreaks[0]);

test.each([
  ['KS', [0.5, 0.5, 0, 1, 1.5]],
  ['KS/L+2', [0.5, 0.5, 0, 0, 1]],
  ['ks-l-1', [0.5, 1.5, 0, 2, 2]],
  ['SB', [1.5, 3, 0, 4, 5]],
  ['WIN', [1, 2, 0, 3, 2]],
  ['BPG', [2, 0, 2, 2, 2]],
  ['REP', [3, 3, 4, 4, 4]],
  ['TPN', [1, 2, 3, 4, 5]],
  ['RTNG', [2000, 1900, 1800, 1700, 1600]],
])('%s of a round robin with forfeits', (code, values) => {
  expect(valuesOf(EVENT, code)).toEqual(values);
});

test('standard points ignore the point system', () => {
  expect(valuesOf(tournamentOf(FIVE, CODE, 'XXS W=3 D=1'), 'STD')).toEqual([1.5, 2.5, 0, 3, 3]);
});

test('Koya says which opponents count', () => {
  const { shares } = tiebreakDetail(EVENT, { player: 5, tiebreak: 'KS' });
  expect(shares.map(({ value }) => value)).toEqual([0.5, null, 1, null, null]);
  expect(shares[1].note).toBe('The opponent’s score is below 2.');
});

test('a free round is no win and no game, whatever it is worth', () => {
  const paid = tournamentOf(
    FIVE.map((rounds) => rounds.replace('Z', 'U')),
    CODE,
    'BBU 1',
  );
  expect(standings(paid)[0].points).toBe(4);
  for (const code of ['WIN', 'REP', 'STD'])
    expect(valuesOf(paid, code)).toEqual(valuesOf(EVENT, code));
});

test('Buchholz is dropped from a list, and refused if asked for', () => {
  expect(standings(EVENT)).toEqual(standings(EVENT, { tiebreaks: ['DE', 'WIN', 'SB', 'KS'] }));
  expect(standings({ ...EVENT, tiebreaks: ['BH', 'SB'] })[0].tiebreaks).toEqual([5]);
  expect(() => standings(EVENT, { tiebreaks: ['FB/C1'] })).toThrow('not be used in a round robin');
  expect(() => tiebreakDetail(EVENT, { player: 1, tiebreak: 'AOB' })).toThrow('round robin');
  expect(tiebreaksAllowed('dutch')).toEqual(TIEBREAK_CODES.filter((code) => code !== 'PTS'));
});

test('a change of system takes the tie-breaks along', () => {
  expect(tiebreaksForSystem(['BH/C1', 'BH', 'SB'], 'dutch', 'round-robin')).toEqual([
    'DE',
    'WIN',
    'SB',
    'KS',
  ]);
  expect(tiebreaksForSystem(['DE', 'WIN', 'SB', 'KS'], 'round-robin', 'dutch')).toEqual([
    'BH/C1',
    'BH',
    'SB',
  ]);
  expect(tiebreaksForSystem(['BH', 'WON'], 'dutch', 'round-robin')).toEqual(['WON']);
  expect(tiebreaksForSystem(['BH'], 'dutch', 'round-robin')).toEqual(['DE', 'WIN', 'SB', 'KS']);
  expect(tiebreaksForSystem([], 'dutch', 'round-robin')).toEqual([]);
});

test('rounds that were entered ahead don’t count yet', () => {
  const ahead = tournamentOf(['4w1 2w 3b', '3w= 1b 4w', '2b= 4b 1w', '1b0 3w 2b'], CODE);
  const tiebreaks = tiebreaksAllowed('round-robin');
  expect(standings(ahead, { tiebreaks })).toEqual(standings(ahead, { tiebreaks, round: 1 }));
});

describe('the 50% rule', () => {
  const EARLY = ['4w0 2w1 3b=', '3w1 1b0 4w+', '2b0 4b+ 1w=', '1b1 3w- 2b-'];

  test('a leaver with less than half of the games is last, and counts for nobody', () => {
    expect(standings(tournamentOf(EARLY, CODE), { tiebreaks: ['WIN', 'SB', 'KS'] })).toEqual([
      { player: 1, rank: 1, points: 1.5, tiebreaks: [1, 1.25, 1] },
      { player: 2, rank: 2, points: 1, tiebreaks: [1, 0.5, 0] },
      { player: 3, rank: 3, points: 0.5, tiebreaks: [0, 0.75, 0.5] },
      { player: 4, rank: 4, points: 0, tiebreaks: [0, 0, 0], annulled: true },
    ]);
  });

  test('from exactly half on, everything counts', () => {
    const half = tournamentOf(['Z 2w1 3b+', '3w0 1b0 Z', '2b1 Z 1w-'], CODE);
    expect(hasLeft(half, half.players[2])).toBe(true);
    expect(annulledPlayers(half).size).toBe(0);
  });

  test('it spares a player who has not withdrawn, a Swiss and a match', () => {
    const stayed = tournamentOf(EARLY, CODE);
    stayed.players[3].withdrawn = false;
    const match = tournamentOf(['2w1 2b+ 2w+', '1b0 1w- 1b-'], '192 BERGER_ROUNDROBIN_G3');
    for (const it of [stayed, tournamentOf(EARLY), match]) expect(annulledPlayers(it).size).toBe(0);
  });

  test('in a file, a leaver has zero byes to the end, and one free round is not leaving', () => {
    const running = (last: string) => tournamentOf(['4w0', '3w1', '2b0', last], CODE);
    expect([...annulledPlayers(running('1b1 Z Z'))]).toEqual([4]);
    expect([...annulledPlayers(running('1b1 Z'))]).toEqual([]);
    expect(
      hasLeft(EVENT, { ...EVENT.players[2], outcomes: tournamentOf(FIVE).players[2].outcomes }),
    ).toBe(false);
  });
});
