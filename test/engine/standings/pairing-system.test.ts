import { afterEach, expect, test, vi } from 'vitest';
import { standings } from '../../../engine/index.ts';
import { systemOf } from '../../../engine/systems.ts';
import { tournamentOf } from '../../support/trf.ts';

/** 2 wins by forfeit against 1, and both end on 2 points. 5 asks for a bye, and then leaves. */
const EVENT = tournamentOf(['2w- 3b1 4w1', '1b+ 4w1 3b0', '4w= 1w0 2w1', '3b= 2b0 1b0', 'H Z Z']);
const SYSTEM = systemOf(EVENT);

function valuesOf(code: string) {
  return standings(EVENT, { tiebreaks: [code] })
    .sort((a, b) => a.player - b.player)
    .map(({ tiebreaks }) => tiebreaks[0]);
}

function changeUnplayedRounds(change: object) {
  const changed = { ...SYSTEM.unplayedRounds, ...change };
  vi.spyOn(SYSTEM, 'unplayedRounds', 'get').mockReturnValue(changed);
}

afterEach(() => {
  vi.restoreAllMocks();
});

test('the system names the default tie-breaks', () => {
  vi.spyOn(SYSTEM, 'defaultTiebreaks', 'get').mockReturnValue(['WON']);
  expect(standings(EVENT)[0]).toMatchObject({ player: 1, tiebreaks: [2] });
});

test('the system adjusts the opponents’ scores', () => {
  expect(valuesOf('BH')[2]).toBe(0.5 + 2 + 2);
  changeUnplayedRounds({ adjustedScore: () => 1 });
  expect(valuesOf('BH')[2]).toBe(3);
});

test('the system says what stands in for a missing opponent', () => {
  expect([valuesOf('BH')[4], valuesOf('SB')[4]]).toEqual([1.5, 0.25]);
  changeUnplayedRounds({ dummyScore: () => ({ value: null, note: 'Not played.' }) });
  expect([valuesOf('BH')[4], valuesOf('SB')[4]]).toEqual([0, 0]);
});

test('the system says which rounds a cut takes first', () => {
  expect(valuesOf('BH/C1')[0]).toBe(1.5 + 0.5);
  changeUnplayedRounds({ isCutFirst: () => false });
  expect(valuesOf('BH/C1')[0]).toBe(2 + 1.5);
});

test('a system may count forfeits as games, but never for colours or ratings (15.2)', () => {
  const ofSecond = () => ['DE', 'WON', 'BPG', 'ARO'].map((code) => valuesOf(code)[1]);
  expect(ofSecond()).toEqual([0, 1, 1, 1750]);
  changeUnplayedRounds({ forfeitsAreGames: true });
  expect(ofSecond()).toEqual([1, 2, 1, 1750]);
});
