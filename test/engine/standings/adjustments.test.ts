import { describe, expect, test } from 'vitest';
import {
  checkRound,
  generate,
  pair,
  pairingCards,
  parseTrf,
  RULES,
  standings,
  type Tournament,
  tiebreakDetail,
  writeTrf,
} from '../../../engine/index.ts';
import { overwrite, tournamentOf, trf } from '../../support/trf.ts';

const SIX = ['4w1 2b1', '5b1 1w0', '6w1 5b=', '1b0 6w1', '2w0 3w=', '3b0 4b0'];
const PENALTY = '299          -1.0  002    1';

const rowsOf = (tournament: Tournament, options = {}) =>
  standings(tournament, options).toSorted((a, b) => a.player - b.player);

describe('penalty and bonus points', () => {
  const penalised = tournamentOf(SIX, '142 5', PENALTY);

  test('count in the standings from their round on', () => {
    expect(standings(penalised)[0]).toMatchObject({ player: 3, points: 1.5 });
    expect(rowsOf(penalised).map(({ points }) => points)).toEqual([1, 1, 1.5, 1, 0.5, 0]);
    expect(rowsOf(penalised, { round: 1 })[0].points).toBe(1);
  });

  test('are part of the score in tie-breaks, but of no game', () => {
    const [first, second] = rowsOf(penalised, { tiebreaks: ['PS', 'WIN', 'STD', 'BH'] });
    expect(first.tiebreaks).toEqual([2, 2, 2, 2]);
    expect(second.tiebreaks[3]).toBe(1.5);
  });

  test('count for the pairings after their round', () => {
    const scoreIn = (round: number) =>
      pairingCards(penalised, { round }).find(({ number }) => number === 1)?.score;
    expect([scoreIn(2), scoreIn(3)]).toEqual([1, 1]);
    expect(pairingCards(penalised)[0].number).toBe(3);
  });

  test.each(RULES)('may take scores below zero under the %s rules', (rules) => {
    const plain = { ...generate({ players: 21, rounds: 4, rules }), rounds: 9 };
    const players = plain.players.map((it) => ({ ...it, adjustments: [{ round: 0, points: -3 }] }));
    expect(pair({ ...plain, players })).toEqual(pair(plain));
    expect(checkRound({ ...plain, players }, { round: 3 }).agrees).toBe(true);
  });

  test.each([' 1.0', ' 2.0'])('may be in the points column or not: %s', (stated) => {
    expect(parseTrf(overwrite(trf(SIX, PENALTY), 1, 81, stated)).warnings).toEqual([]);
  });

  test.each([
    [['299           0.5  001 0002 0001'], [{ round: 1, points: 0.5 }]],
    [['299          +2.0         1'], [{ round: 0, points: 2 }]],
    [[PENALTY, '299         -10.5  002    1'], [{ round: 2, points: -11.5 }]],
    [['299 W         0.5  002    1'], [{ round: 2, points: -0.5 }]],
    [['299 W         2.0  001', 'XXS W=3'], [{ round: 1, points: -1 }]],
  ])('are read from %j', (records, adjustments) => {
    expect(tournamentOf(SIX, ...records).players[0].adjustments).toEqual(adjustments);
  });

  test('are written as record 299, which the older format lacks', () => {
    expect(writeTrf(penalised)).toContain('\r\n299          -1.0  002 0001\r\n');
    expect(writeTrf(penalised)).toMatch(/^001 {4}1 .* 1\.0 {4}\d /m);
    const old = writeTrf(penalised, { format: 'trf06' });
    expect([old.includes('\n299'), parseTrf(old).warnings]).toEqual([false, []]);
  });
});

describe('points behind a tie-break', () => {
  const event = tournamentOf(SIX, '212 BPG,PTS');

  test('rank as in FIDE’s checker', () => {
    expect(rowsOf(event).map(({ rank }) => rank)).toEqual([2, 4, 3, 4, 6, 1]);
    expect(writeTrf(event)).toContain('\r\n212 BPG,PTS\r\n');
  });

  test('leave direct encounter to those whom the list has not yet separated', () => {
    const tiebreaks = ['DE', 'PTS'];
    const values = rowsOf(event, { tiebreaks }).map((row) => row.tiebreaks[0]);
    const detail = (player: number) => tiebreakDetail(event, { player, tiebreak: 'DE', tiebreaks });
    expect([1, 2, 3, 4, 5, 6].map((player) => detail(player).value)).toEqual(values);
  });
});
