import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import type { ServerProcess } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import { startNode, startStore, startTraffic } from './traffic.ts';

const KILLS = 50;

async function killRepeatedly(server: ServerProcess) {
  const traffic = await startTraffic([server.url]);
  for (const delay of fc.sample(fc.noBias(fc.nat(150)), { numRuns: KILLS, seed: 7 })) {
    await traffic.waitForWrites(3);
    await sleep(delay);
    await server.kill();
    await server.start();
  }
  await traffic.waitForWrites();
  await traffic.verify();
}

describe(`kill -9 at ${KILLS} random moments loses and repeats nothing`, () => {
  it('on SQLite', async () => killRepeatedly(await startNode()));

  it.skipIf(lacksRedis())('on Redis', async () => {
    await killRepeatedly(await startNode({ REDIS_URL: (await startStore()).url }));
  });
});
