import { describe, expect, test } from 'vitest';
import {
  addBoard,
  giveBye,
  keepingNumbers,
  onlyPairsTheBye,
  unpair,
} from '../../../../server/web/desk/pairing/edits.ts';

describe('changing a pairing', () => {
  const pairs = (boards: string, bye: string | null = null) => ({
    boards: boards.split(' ').map(([white, black]) => ({ white, black })),
    bye,
  });

  test('who gives up the bye takes the seat of who gets it', () => {
    expect(giveBye(pairs('ab cd', 'e'), 'c')).toEqual(pairs('ab ed', 'c'));
    expect(giveBye(pairs('ab cd'), 'c')).toEqual(pairs('ab', 'c'));
  });

  test('only a new board for the bye, with all else as it was, needs no reason', () => {
    const published = pairs('ab cd', 'e');
    expect(onlyPairsTheBye(published, addBoard(published, 'x', 'e'))).toBe(true);
    const others = [
      pairs('ba cd ex'),
      pairs('ab cd xy', 'e'),
      pairs('ab cd ex', 'y'),
      pairs('ab cd', 'x'),
    ];
    expect(others.filter((other) => onlyPairsTheBye(published, other))).toEqual([]);
  });

  test('a board dropped from a published round moves one table, not all those after it', () => {
    const published = pairs('ab cd ef gh');
    const shorter = keepingNumbers(unpair(published, 'c'), published);
    expect(shorter).toEqual(pairs('ab gh ef'));
    expect(keepingNumbers(addBoard(shorter, 'd', 'x'), published)).toEqual(pairs('ab dx ef gh'));
  });
});
