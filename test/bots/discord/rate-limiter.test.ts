import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { RateLimiter } from '../../../bots/discord/delivery/rate-limiter.ts';

const clock = { now: 0 };
beforeEach(() => {
  vi.spyOn(performance, 'now').mockImplementation(() => Math.ceil(clock.now));
  vi.spyOn(timers, 'setTimeout').mockImplementation(async (ms) => {
    clock.now += ms;
  });
  syncBuiltinESMExports();
});
afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** The wait before each of the next requests. */
async function waits(limiter: RateLimiter, count: number) {
  const all = [];
  while (all.length < count) {
    const before = clock.now;
    await limiter.wait(new AbortController().signal);
    all.push(Math.round(clock.now - before));
  }
  return all;
}

describe('the rate limiter of DMs', () => {
  it('spaces them evenly', async () => {
    expect(await waits(new RateLimiter(10), 4)).toEqual([0, 100, 100, 100]);
  });

  it('halves when told to, and recovers by itself', async () => {
    const limiter = new RateLimiter(10);
    limiter.slowDown();
    const all = await waits(limiter, 30);
    expect([all[1], all.at(-1)]).toEqual([200, 100]);
  });

  it('pauses once for a burst of errors, and for longer while they go on', async () => {
    const limiter = new RateLimiter(10);
    const pauses = [];
    for (const quietMs of [0, 0, 0, 60_000]) {
      clock.now += quietMs;
      limiter.pause();
      limiter.pause();
      pauses.push(...(await waits(limiter, 1)));
    }
    expect(pauses).toEqual([2000, 4000, 8000, 2000]);
  });
});
