import { describe, expect, it } from 'vitest';
import { withColoursSwapped } from '../../engine/board-result.ts';
import { counted, formatResult, listed, RESULTS } from '../../shared/index.ts';
import { makeResult, parseResult } from '../../shared/results.ts';

describe('a result', () => {
  it.each([null, ...RESULTS])('%s comes back from its data as it was written', (result) => {
    expect(makeResult(parseResult(result))).toBe(result);
  });

  it.each([
    ['1-0', '1–0', '0-1'],
    ['1/2-0U', '½–0 U', '0-1/2U'],
    ['+/-', '+ –', '-/+'],
    ['-/-', '– –', '-/-'],
    ['adjourned', 'adj.', 'adjourned'],
    [null, '', null],
  ])('%s reads "%s", and is %s with the colours swapped', (result, read, swapped) => {
    expect(formatResult(result)).toBe(read);
    expect(makeResult(withColoursSwapped(parseResult(result)))).toBe(swapped);
  });
});

it('counts and lists in English', () => {
  expect([0, 1, 1.5].map((it) => counted(it, 'point'))).toEqual([
    '0 points',
    '1 point',
    '1.5 points',
  ]);
  expect([[], [1], [1, 2], [1, 2, 3]].map((it) => listed(it))).toEqual([
    '',
    '1',
    '1 and 2',
    '1, 2 and 3',
  ]);
  expect(listed(['Lee, Ann', 'Bo', 'Cy'])).toBe('Lee, Ann; Bo and Cy');
  expect([listed([1, 2, 3], 2), listed([1, 2, 3, 4], 2)]).toEqual([
    '1, 2 and 3',
    '1, 2 and 2 more',
  ]);
});
