import { execFileSync } from 'node:child_process';
import { describe, expect, it, vi } from 'vitest';
import { runCommand, type ServerProcess } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import { driverEnvironments } from '../support/sqlite.ts';
import {
  adminApi,
  createPairedTournament,
  startNode,
  startStore,
  startTraffic,
  strictWatcher,
  WAIT_OPTIONS,
} from './traffic.ts';

async function fillAndFree(server: ServerProcess, setFull: (full: boolean) => unknown) {
  const api = adminApi(server.url);
  const id = await createPairedTournament(server.url);
  const before = await api.getTournament({ id });
  const watcher = strictWatcher([server.url], id);
  await vi.waitFor(() => expect(watcher.snapshot).toEqual(before), WAIT_OPTIONS);
  const traffic = await startTraffic([server.url]);
  await traffic.waitForWrites();

  const health = async () => (await fetch(`${server.url}/healthz`)).status;
  await setFull(true);
  const enter = (board: number) => api.setResult({ id, round: 1, board, body: { result: '1-0' } });
  await expect(enter(1)).rejects.toMatchObject({ status: 503, code: 'unavailable' });
  await expect(enter(1)).rejects.toMatchObject({ status: 503 });
  expect(await api.getTournament({ id })).toEqual(before);
  expect(await health()).toBe(503);
  const backup = await runCommand(['backup', 'copy'], server.env, server.folder);
  expect(backup.stderr).toContain('Saved 2 tournaments');

  await setFull(false);
  await enter(2);
  expect(await health()).toBe(200);
  // Updates keep their order, so a push of the refused result would have come first.
  await vi.waitFor(() => expect(watcher.updates).toBeGreaterThan(0), WAIT_OPTIONS);
  expect(watcher.snapshot?.seq).toBe(before.seq + 1);
  expect(watcher.snapshot?.rounds[0].boards.slice(0, 2)).toMatchObject([
    { result: null },
    { result: '1-0' },
  ]);

  await traffic.waitForWrites();
  await server.kill();
  await server.start();
  expect(await api.getTournament({ id })).toEqual(watcher.snapshot);
  await traffic.verify();
}

describe('a store that refuses writes gives 503, pushes nothing and recovers by itself', () => {
  // A limit on the size of one process's files fails its writes as a full disk does, harmlessly.
  it.runIf(process.platform === 'linux').each(driverEnvironments())(
    'when $name can write no more',
    async ({ env }) => {
      const server = await startNode(env);
      await fillAndFree(server, (full) =>
        execFileSync('prlimit', [`--pid=${server.pid()}`, `--fsize=${full ? 0 : 'unlimited'}:`]),
      );
    },
  );

  it.skipIf(lacksRedis())('when Redis has no memory left', async () => {
    const store = await startStore();
    await fillAndFree(await startNode({ REDIS_URL: store.url }), (full) =>
      store.command('CONFIG', 'SET', 'maxmemory', full ? 1 : 0),
    );
  });
});
