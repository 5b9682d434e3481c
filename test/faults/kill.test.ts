import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import type { ServerProcess } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import { node, redis, startTraffic } from './traffic.ts';

const KILLS = 50;

async function killAgainAndAgain(server: ServerProcess) {
  const traffic = await startTraffic([server.url]);
  for (const delay of fc.sample(fc.noBias(fc.nat(150)), { numRuns: KILLS, seed: 7 })) {
    await traffic.flows(3);
    await sleep(delay);
    await server.kill();
    await server.start();
  }
  await traffic.flows();
  await traffic.verify();
}

describe(`kill -9 at ${KILLS} random moments loses and repeats nothing`, () => {
  it('on SQLite', async () => killAgainAndAgain(await node()));

  it.skipIf(lacksRedis())('on Redis', async () => {
    await killAgainAndAgain(await node({ REDIS_URL: (await redis()).url }));
  });
});
