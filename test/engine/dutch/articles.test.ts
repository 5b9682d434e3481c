/** One small case for each article that the property tests do not name. Labels are those of 2012. */
import { describe, expect, test } from 'vitest';
import {
  breaches,
  byInitialOrder,
  checkRound,
  inBoardOrder,
  NoLegalPairingError,
  pair,
  pairingCards,
  pointSystem,
  RULES,
} from '../../../engine/index.ts';
import { field, written } from './fields.ts';

const paired = (tournament, rules) => written(pair(tournament, { rules })).join(' ');
const playerOf = (tournament, number, rules) =>
  pairingCards(tournament, { rules }).find((player) => player.number === number);
const boards = (...pairs) => ({
  boards: pairs.map(([white, black]) => ({ white, black })),
  bye: null,
});

test('A.2: the initial order is by rating, then title, then name', () => {
  const entrants = [
    { name: 'Unrated', rating: null, title: 'GM' },
    { name: 'Zed', rating: 2000, title: null },
    { name: 'Émile', rating: 2000, title: null },
    { name: 'Fm', rating: 2000, title: 'FM' },
    { name: 'Wgm', rating: 2000, title: 'WGM' },
    { name: 'Top', rating: 2001, title: null },
  ];
  const names = entrants.toSorted(byInitialOrder).map(({ name }) => name);
  expect(names).toEqual(['Top', 'Wgm', 'Fm', 'Émile', 'Zed', 'Unrated']);
});

test('A.4 and B.1.b: each edition has its own floats and bye rights after an unplayed round', () => {
  const tournament = field(7, ['1-2:+ 3:H 4:F 5:Z 6:U']);
  const summary = (rules) =>
    [1, 2, 3, 4, 5, 6, 7]
      .map((number) => playerOf(tournament, number, rules))
      .map(({ floats, mayHaveBye }) => `${floats[0] ? 'D' : '.'}${mayHaveBye ? 'b' : '.'}`)
      .join(' ');
  expect(summary('2012')).toBe('D. .b D. D. .b D. .b');
  expect(summary('2017')).toBe('D. Db Db Db Db D. Db');
  expect(summary('2026')).toBe('D. .b Db D. .b D. .b');
});

describe.each(RULES)('the %s edition', (rules) => {
  test('E.5 and F.4: round 1 pairs the halves in alternating colours, and the last has the bye', () => {
    expect(paired(field(7), rules)).toBe('1-4 5-2 3-6 7');
    expect(paired(field(6, [], { initialColour: 'black' }), rules)).toBe('4-1 2-5 6-3');
    expect(paired(field(7, ['2:Z']), rules)).toBe('1-5 6-3 4-7');
  });

  test('fields of none, one, two and three', () => {
    expect([0, 1, 2, 3].map((size) => paired(field(size), rules))).toEqual([
      '',
      '1',
      '1-2',
      '1-2 3',
    ]);
  });

  test('A.4: a game between unequal scores gives a downfloat and an upfloat', () => {
    const tournament = field(4, ['1-3:1 4-2:=', '2-1:= 3-4:=']);
    const floats = [1, 2, 3, 4].map((number) => playerOf(tournament, number, rules).floats[0]);
    expect(floats).toEqual(['down', 'up', 'up', 'down']);
  });

  test('A.5: a bye is worth what the regulations say', () => {
    const points = pointSystem({ win: 1, draw: 0.5, loss: 0, pairingBye: 0.5 });
    expect(playerOf(field(3, ['1-2:1 3:U']), 3, rules).score).toBe(1);
    expect(playerOf(field(3, ['1-2:1 3:U'], { points }), 3, rules)).toMatchObject({
      score: 0.5,
      mayHaveBye: false,
    });
  });

  test('A.7 and F.3: preferences are absolute, strong or mild, over the games played alone', () => {
    const tournament = field(7, ['1-2:= 3-4:= 5-6:=', '4-1:= 5-2:+ 6-3:=', '1-6:= 4-2:= 5-3:=']);
    const preferences = [1, 2, 3, 4, 5, 6, 7].map(
      (number) => playerOf(tournament, number, rules).preference,
    );
    expect(preferences.map((wish) => wish && `${wish.strength} ${wish.colour}`)).toEqual([
      'strong black',
      'absolute white',
      'absolute white',
      'absolute black',
      'absolute black',
      'strong white',
      null,
    ]);
    expect(playerOf(field(3, ['1-2:=', '3-1:=']), 1, rules).preference).toEqual({
      colour: 'white',
      strength: 'mild',
    });
  });

  test('A.10 and B.2: the same absolute preference bars a pair, but for top scorers', () => {
    const history = ['1-3:1 2-4:1', '1-4:1 2-3:1', '3:Z 4:Z'];
    expect(() => pair(field(4, history), { rules })).toThrow(NoLegalPairingError);
    expect(paired(field(4, history, { rounds: 3 }), rules)).toBe('2-1');
    const halfScores = ['1-3:= 2-4:=', '1-4:= 2-3:=', '3:Z 4:Z'];
    expect(() => pair(field(4, halfScores, { rounds: 3 }), { rules })).toThrow(NoLegalPairingError);
  });

  test('B.1 and F.2: players meet once, and a forfeit is no meeting', () => {
    expect(() => pair(field(2, ['1-2:=']), { rules })).toThrow(
      /Round 2 has no legal pairing: Player 1 \(1\) and Player 2 \(2\) .* already met/,
    );
    expect(pair(field(2, ['1-2:+']), { rules }).boards).toHaveLength(1);
  });

  test('F.1: boards go by the higher score, then the sum, then the rank', () => {
    const tournament = field(8, ['1-5:0 6-2:1 3-7:= 8-4:1']);
    const ordered = inBoardOrder(tournament, boards([1, 3], [5, 2], [4, 7], [8, 6]), { rules });
    expect(written(ordered)).toEqual(['8-6', '5-2', '1-3', '4-7']);
  });

  test('F.9: an adjourned game counts as a draw, and as a meeting', () => {
    expect(paired(field(4, ['1-3:* 4-2:*']), rules)).toBe(paired(field(4, ['1-3:= 4-2:=']), rules));
  });

  test('acceleration pairs the first quarter against the second', () => {
    const table = { method: 'table', points: { 1: [1], 2: [1], 3: [1], 4: [1] } };
    for (const acceleration of [{ method: 'baku' }, table]) {
      expect(paired(field(8, [], { acceleration }), rules)).toBe('1-3 4-2 5-7 8-6');
    }
  });

  test('a forbidden pair holds only in its rounds', () => {
    const forbidden = (firstRound) => [{ players: [1, 3], firstRound, lastRound: 2 }];
    expect(paired(field(4, [], { forbidden: forbidden(1) }), rules)).toBe('1-4 3-2');
    expect(paired(field(4, [], { forbidden: forbidden(2) }), rules)).toBe('1-3 4-2');
  });

  test('F.6: a pairing by hand is held to the absolute criteria', () => {
    const forbidden = [{ players: [2, 5], firstRound: 1, lastRound: 9 }];
    const tournament = field(7, ['1-3:1 2-4:1 5:U', '1-4:1 2-3:1 6-7:='], { forbidden });
    const kinds = (pairing) => breaches(tournament, pairing, { rules }).map(({ kind }) => kind);
    expect(kinds(boards([3, 1], [5, 2]))).toEqual(['met', 'forbidden']);
    expect(kinds(boards([1, 2], [6, 3]))).toEqual(['colour', 'colour']);
    expect(kinds({ ...boards([7, 1], [3, 6]), bye: 5 })).toEqual(['bye']);
  });

  test('a recorded round is checked against the rules', () => {
    const tournament = field(4, ['1-3:1 4-2:0', '3-1:1 2-4:1']);
    expect(checkRound(tournament, { rules, round: 1 }).agrees).toBe(true);
    const second = checkRound(tournament, { rules, round: 2 });
    expect([second.agrees, written(second.onlyByRules)]).toEqual([false, ['2-1', '3-4']]);
    expect(second.breaches.map(({ kind }) => kind)).toEqual(['met', 'met']);
  });
});

test('E.5 in later rounds: two players without a game get their colours by edition', () => {
  const tournament = field(5, ['1-2:1', '3:Z 2:Z 1:Z']);
  expect(RULES.map((rules) => paired(tournament, rules))).toEqual(['4-5', '4-5', '4-5']);
  const odd = field(4, ['1-2:1', '2:Z 1:Z']);
  expect(RULES.map((rules) => paired(odd, rules))).toEqual(['4-3', '3-4', '3-4']);
});

test('the edition is the one asked for, else the one that the tournament names, else 2026', () => {
  const history = ['1-2:1', '2:Z 1:Z'];
  expect(paired(field(4, history))).toBe('3-4');
  expect(paired(field(4, history, { rules: '2012' }))).toBe('4-3');
  expect(paired(field(4, history, { rules: '2012' }), '2026')).toBe('3-4');
  expect(() => pair(field(4), { rules: '1998' })).toThrow('There are no rules "1998"');
  expect(() => pair(field(4), { round: 2 })).toThrow('There is no round 2 to pair');
});

test('Baku 1.5: the 2026 edition orders boards by scores with virtual points, and 2017 without', () => {
  const acceleration = { method: 'table', points: { 3: [0, 2], 4: [0, 2] } };
  const tournament = field(4, ['1-3:1 2-4:1'], { acceleration });
  const firstBoard = (rules) =>
    inBoardOrder(tournament, boards([1, 2], [3, 4]), { rules }).boards[0];
  expect(firstBoard('2026')).toEqual({ white: 3, black: 4 });
  expect(firstBoard('2017')).toEqual({ white: 1, black: 2 });
});
