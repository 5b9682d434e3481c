import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Pace } from '../../../bots/discord/delivery/pace.ts';

const clock = vi.hoisted(() => ({ now: 0 }));
vi.mock('node:timers/promises', () => ({
  setTimeout: async (ms) => {
    clock.now += ms;
  },
}));
beforeEach(() => {
  vi.spyOn(performance, 'now').mockImplementation(() => Math.ceil(clock.now));
});
afterEach(() => vi.restoreAllMocks());

/** The wait before each of the next turns. */
async function waits(pace: Pace, turns: number) {
  const all = [];
  while (all.length < turns) {
    const before = clock.now;
    await pace.turn(new AbortController().signal);
    all.push(Math.round(clock.now - before));
  }
  return all;
}

describe('the pace of DMs', () => {
  it('spaces them evenly', async () => {
    expect(await waits(new Pace(10), 4)).toEqual([0, 100, 100, 100]);
  });

  it('halves when told to, and recovers by itself', async () => {
    const pace = new Pace(10);
    pace.slowDown();
    const all = await waits(pace, 30);
    expect([all[1], all.at(-1)]).toEqual([200, 100]);
  });

  it('pauses once for a burst of refusals, and for longer while they go on', async () => {
    const pace = new Pace(10);
    const pauses = [];
    for (const quietMs of [0, 0, 0, 60_000]) {
      clock.now += quietMs;
      pace.pause();
      pace.pause();
      pauses.push(...(await waits(pace, 1)));
    }
    expect(pauses).toEqual([2000, 4000, 8000, 2000]);
  });
});
