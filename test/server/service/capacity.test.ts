import { describe, expect, it } from 'vitest';
import { maxRows, refuseIfTooLarge, usableHeap } from '../../../server/service/capacity.ts';
import { RowBudget } from '../../../server/service/row-budget.ts';

const MB = 2 ** 20;

describe('the memory that a server may use', () => {
  it.each([
    ['by default', 4144, [], 0, 4096],
    ['with a flag', 304, ['--max-old-space-size=256'], 0, 256],
    [
      'with two flags, and a larger nursery',
      448,
      ['--max-old-space-size=9', '--max_old_space_size=256'],
      0,
      256,
    ],
    [
      'in a container that is too small for its flag',
      2096,
      ['--max-old-space-size=2048'],
      512,
      256,
    ],
    ['in a container with no limit', 4144, [], 2 ** 44, 4096],
  ])('%s', (_, limit, flags, container, usable) => {
    expect(usableHeap(limit * MB, flags, container * MB)).toBe(usable * MB);
  });

  it('is named in a refusal, with an amount that is enough', () => {
    const size = { players: 9999, rounds: 98 };
    let needed = 0;
    try {
      refuseIfTooLarge(size, 256 * MB, 'No.');
    } catch ({ message }: any) {
      expect(message).toContain('this server has 256 MB');
      needed = Number(message.match(/--max-old-space-size=(\d+)/)[1]);
    }
    expect(maxRows(needed * MB)).toBeGreaterThan(9999 * 98);
    refuseIfTooLarge(size, needed * MB, 'No.');
  });
});

describe('large tournaments that do not fit together', () => {
  const claim = (rows, isLasting = false) => ({ rows: () => rows, isLasting: () => isLasting });

  it('take turns, while a small one never waits', async () => {
    const budget = new RowBudget(10_000);
    const [first, second, small] = [claim(10_000), claim(6000), claim(100)];
    await budget.take(first);
    const waiting = budget.take(second);
    await budget.take(small);
    expect(budget.isGranted(second)).toBe(false);
    budget.giveBack(first);
    await waiting;
    expect(budget.free()).toBe(3900);
  });

  it('are let in one at a time beside a watched one, but only for a change', async () => {
    const budget = new RowBudget(10_000);
    const [watched, second, third] = [claim(9000, true), claim(6000), claim(6000)];
    await budget.take(watched);
    await budget.take(second);
    const waiting = budget.take(third);
    expect([budget.fitsWithViews(second), budget.isGranted(third)]).toEqual([false, false]);
    budget.giveBack(second);
    await waiting;
  });
});
