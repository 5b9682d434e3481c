import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadDriver, nodeDriver } from '../../server/store/sqlite-driver.ts';
import { BUSY_TIMEOUT_MS } from '../../server/store/sqlite-file.ts';
import { DATABASE_FILE } from '../../server/store/store.ts';
import { temporaryFolder } from '../support/folder.ts';
import { runCommand, type ServerProcess } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import { driverEnvironments, NO_LIBSQL } from '../support/sqlite.ts';
import {
  adminApi,
  createPairedTournament,
  startNode,
  startStore,
  startTraffic,
  WAIT_OPTIONS,
} from './traffic.ts';

const NO_SQLITE = nodeDriver()
  ? { NODE_OPTIONS: '--no-addons --no-experimental-sqlite' }
  : NO_LIBSQL;

function otherProgram(server: ServerProcess) {
  const connection = loadDriver().open(join(server.folder, DATABASE_FILE));
  onTestFinished(() => connection.close());
  connection.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return connection;
}

describe.each(driverEnvironments())('a server on $name, whose file another program', ({ env }) => {
  it('reads, deletes a tournament at once, and erases its traces afterwards', async () => {
    const server = await startNode(env);
    const id = await createPairedTournament(server.url);
    const reader = otherProgram(server);
    reader.exec('BEGIN; SELECT count(*) FROM entries');
    const start = performance.now();
    await adminApi(server.url).deleteTournament({ id });
    await expect(adminApi(server.url).getTournament({ id })).rejects.toMatchObject({ status: 404 });
    expect(performance.now() - start).toBeLessThan(BUSY_TIMEOUT_MS / 2);

    const hasTraces = (name: string) =>
      readFileSync(join(server.folder, name)).includes('Fault Open');
    // Not the other files: to close one would release this process's locks on it.
    expect(hasTraces(`${DATABASE_FILE}-wal`)).toBe(true);
    reader.exec('COMMIT');
    await vi.waitFor(
      () => expect(readdirSync(server.folder).filter(hasTraces)).toEqual([]),
      WAIT_OPTIONS,
    );
  });

  it('has locked, goes on answering reads, and refuses writes until the lock is gone', async () => {
    const server = await startNode(env);
    const api = adminApi(server.url);
    const id = await createPairedTournament(server.url);
    const before = await api.getTournament({ id });
    const enter = (board: number) =>
      api.setResult({ id, round: 1, board, body: { result: '1-0' } });
    const writer = otherProgram(server);
    writer.exec('BEGIN IMMEDIATE');
    const start = performance.now();
    const refusals = Promise.all([1, 2, 3, 4].map((n) => enter(n).catch(({ status }) => status)));
    expect(await Promise.race([refusals, api.getTournament({ id })])).toEqual(before);
    expect(await refusals).toEqual([503, 503, 503, 503]);
    expect(performance.now() - start).toBeLessThan(BUSY_TIMEOUT_MS);
    expect((await fetch(`${server.url}/healthz`)).status).toBe(503);
    writer.exec('ROLLBACK');
    await enter(1);
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
  });
});

describe('where libsql does not load', () => {
  it.runIf(nodeDriver())(
    "Node's own SQLite takes over the same file, and gives it back",
    async () => {
      const server = await startNode();
      const traffic = await startTraffic([server.url]);
      for (const env of [NO_LIBSQL, { NODE_OPTIONS: '' }]) {
        await traffic.waitForWrites();
        // The other driver meets the server's lock, and reads beside it.
        const other = { ...server.env, ...env };
        const second = await runCommand(['serve'], other, server.folder);
        expect(second.stderr).toContain('Another Upfloat server is using');
        const backup = await runCommand(['backup', '--force', 'copy'], other, server.folder);
        expect(backup.stderr).toContain('Saved 1 tournament');
        await server.kill();
        Object.assign(server.env, env);
        await server.start();
      }
      await traffic.waitForWrites();
      await traffic.verify();
    },
  );

  it('and Node has no SQLite, the server says what to install, and the rest works', async () => {
    const folder = temporaryFolder();
    onTestFinished(folder.remove);
    const run = (...args: string[]) => runCommand(args, NO_SQLITE, folder.path);
    expect(await run('serve', '--port', '0')).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(
        /^Upfloat keeps its data in SQLite.*\nInstall Node.js 24 .*\n$/,
      ),
    });
    expect(readdirSync(folder.path)).toEqual([]);
    expect(await run('generate', '--output', 'open.trf')).toMatchObject({ code: 0 });
    expect(await run('check', 'open.trf')).toMatchObject({ code: 0 });
    expect(await run('backup', '--help')).toMatchObject({ code: 0 });
  });

  it.skipIf(lacksRedis())('a server on Redis needs no SQLite at all', async () => {
    const { url } = await startNode({ ...NO_SQLITE, REDIS_URL: (await startStore()).url });
    const id = await createPairedTournament(url);
    expect((await adminApi(url).getTournament({ id })).rounds).toHaveLength(1);
  });
});
