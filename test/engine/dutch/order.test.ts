/** The tables printed in section D of the 2012 text, held against the rulebook and the engine. */
import { describe, expect, test } from 'vitest';
import { firstInOrder } from '../../../engine/dutch/candidate-order.ts';
import { EDITION_2017 } from '../../../engine/dutch/editions/2017.ts';
import { BestMatchings } from '../../../engine/matching/best-matchings.ts';
import { exchanges, subsets, transpositions } from '../rulebook/order.ts';
import { dice } from './fields.ts';

const S1 = [1, 2, 3, 4, 5];
const S2 = [6, 7, 8, 9, 10, 11];
const table = (text) =>
  text
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/ +/).map(Number));

/** The engine's first candidate for players 1 to `size`, of whom `left` stay unpaired. */
function engineChoice({ size, movedDown = 0, left, mayMeet, mayStay = (_player) => true }) {
  const players = Array.from({ length: size }, (_, index) => ({ number: index + 1 }));
  const matchings = BestMatchings.of(size + left, (a, b) => {
    const [first, second] = [Math.min(a, b) + 1, Math.max(a, b) + 1];
    return second > size ? first <= size && mayStay(first) : mayMeet(first, second);
  });
  const [round, residents] = [{ edition: EDITION_2017 }, players.slice(movedDown)];
  const bracket = { round, movedDown: players.slice(0, movedDown), residents };
  return firstInOrder(matchings, bracket).pairs.map((pair) => pair.map(({ number }) => number));
}

describe('D.1, transpositions', () => {
  const printed =
    `6-7-8-9-10-11 6-7-8-9-11-10 6-7-8-10-9-11 6-7-8-10-11-9 6-7-8-11-9-10 6-7-8-11-10-9
    6-7-9-8-10-11 6-7-9-8-11-10 6-7-9-10-8-11 6-7-9-10-11-8 6-7-9-11-8-10 6-7-9-11-10-8
    6-7-10-8-9-11 6-7-10-8-11-9 6-7-10-9-8-11 6-7-10-9-11-8 6-7-10-11-8-9 6-7-10-11-9-8
    6-7-11-8-9-10 6-7-11-8-10-9 6-7-11-9-8-10 6-7-11-9-10-8 6-7-11-10-8-9 6-7-11-10-9-8`.split(
      /\s+/,
    );
  const all = [...transpositions(S2, 6)];

  test('come in the printed order', () => {
    expect(all.slice(0, 24).map((order) => order.join('-'))).toEqual(printed);
    expect(all[24].slice(0, 3)).toEqual([6, 8, 7]);
    expect(all.slice(719)).toEqual([[11, 10, 9, 8, 7, 6]]);
  });

  test('the engine takes the earlier of any two neighbours', () => {
    for (let index = 0; index < 719; index++) {
      const mayMeet = (a, b) => a <= 5 && (all[index][a - 1] === b || all[index + 1][a - 1] === b);
      const first = transpositions(S2, 5, (b, place) => mayMeet(place + 1, b)).next().value;
      expect(engineChoice({ size: 11, left: 1, mayMeet })).toEqual(
        S1.map((a) => [a, first[a - 1]]),
      );
    }
  });
});

describe('D.2, exchanges', () => {
  /** Each exchange's place in the order: a row for each group of S2, a column for each of S1. */
  function places(count) {
    const order = exchanges(S1, S2, count).map(String);
    const columns = subsets(S1.toReversed(), count);
    return subsets(S2, count).map((up) =>
      columns.map((down) => order.indexOf(`${[down, up]}`) + 1),
    );
  }

  test('of one player come in the printed order', () => {
    expect(places(1)).toEqual(
      table(`
         1  3  6 10 15
         2  5  9 14 20
         4  8 13 19 24
         7 12 18 23 27
        11 17 22 26 29
        16 21 25 28 30`),
    );
  });

  test('of two players come in the printed order', () => {
    expect(places(2)).toEqual(
      table(`
         1   3   7  14   8  16  28  29  45  65
         2   6  13  24  15  27  43  44  64  85
         4  11  22  37  25  41  60  62  83 104
         9  20  35  53  39  58  79  81 102 120
        17  32  50  71  55  76  96  99 117 132
         5  12  23  38  26  42  61  63  84 105
        10  21  36  54  40  59  80  82 103 121
        18  33  51  72  56  77  97 100 118 133
        30  48  69  90  74  94 113 115 130 141
        19  34  52  73  57  78  98 101 119 134
        31  49  70  91  75  95 114 116 131 142
        46  67  88 108  92 111 126 128 139 146
        47  68  89 109  93 112 127 129 140 147
        66  87 107 123 110 125 137 138 145 149
        86 106 122 135 124 136 143 144 148 150`),
    );
  });

  test('of three players start as printed', () => {
    const start = exchanges(S1, S2, 3)
      .slice(0, 6)
      .map(([down, up]) => `${down}/${up}`);
    expect(start.join(' ')).toBe(
      '5,4,3/6,7,8 5,4,3/6,7,9 5,4,2/6,7,8 5,4,3/6,7,10 5,4,3/6,8,9 5,4,2/6,7,9',
    );
  });

  test('the engine takes the first exchange that gives a pairing, in any bracket', () => {
    const order = [0, 1, 2, 3, 4, 5].flatMap((count) => exchanges(S1, S2, count));
    const sizes = new Set();
    for (let seed = 1; seed <= 300; seed++) {
      const roll = dice(seed * 7919);
      // Most edges lie within a half, so that exchanges are needed.
      const edges = subsets([...S1, ...S2], 2).filter(
        ([a, b]) => roll(a <= 5 === b <= 5 ? 2 : 14) === 0,
      );
      const known = new Set(edges.map(String));
      const mayMeet = (a, b) => known.has(`${Math.min(a, b)},${Math.max(a, b)}`);
      for (const [down, up] of order) {
        const top = [...S1.filter((n) => !down.includes(n)), ...up];
        const bottom = [...down.toReversed(), ...S2.filter((n) => !up.includes(n))];
        const [found] = transpositions(bottom, 5, (b, place) => mayMeet(top[place], b));
        if (!found) continue;
        expect(engineChoice({ size: 11, left: 1, mayMeet })).toEqual(
          top.map((a, place) => [a, found[place]]),
        );
        sizes.add(down.length);
        break;
      }
    }
    expect([...sizes].sort()).toEqual([1, 2, 3]);
  });
});

describe('D.3, sets of moved-down players', () => {
  const printed = {
    5: '12345',
    4: '1234 1235 1245 1345 2345',
    3: '123 124 125 134 135 145 234 235 245 345',
    2: '12 13 14 15 23 24 25 34 35 45',
    1: '1 2 3 4 5',
  };

  test.each([5, 4, 3, 2, 1])('of %i come in the printed order, and the engine follows it', (m1) => {
    const sets = printed[m1].split(' ');
    expect(subsets(S1, m1).map((set) => set.join(''))).toEqual(sets);
    for (const barred of [0, ...S1].filter((player) => m1 < 5 || player === 0)) {
      const mayMeet = (a, b) => a <= 5 && b > 5 && a !== barred;
      const pairs = engineChoice({
        size: 5 + m1,
        movedDown: 5,
        left: 5 - m1,
        mayMeet,
        mayStay: (a) => a <= 5,
      });
      expect(pairs.map(([a]) => a).join('')).toBe(sets.find((set) => !set.includes(`${barred}`)));
    }
  });
});
