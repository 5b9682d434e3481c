import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openRedisStore } from '../../server/store/redis.ts';
import { STORE_TIMEOUT_MS } from '../../server/store/store.ts';
import { temporaryFolder } from '../support/folder.ts';
import { startLink } from '../support/link.ts';
import { runCommand } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import {
  adminApi,
  createPairedTournament,
  startNode,
  startStore,
  startTraffic,
  strictWatcher,
  WAIT_OPTIONS,
} from './traffic.ts';

const PROMISED_MS = 3000;
const first = { expectedVersion: 0, entries: ['a'] };
const health = async (url: string) => (await fetch(`${url}/healthz`)).status;

async function linkTo(port: number) {
  const link = await startLink(port);
  onTestFinished(link.close);
  return { link, url: `redis://127.0.0.1:${link.port}` };
}

async function open(url: string) {
  const store = await openRedisStore({ url, verifyCertificate: true }, () => {});
  onTestFinished(() => store.close());
  return store;
}

function newFolder() {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  return folder.path;
}

describe.skipIf(lacksRedis())('a failover', () => {
  it('loses no write, and the nodes move to the new primary by themselves', async () => {
    const settings = { 'repl-diskless-sync-delay': '0' };
    const [old, next] = [await startStore(settings), await startStore(settings)];
    await next.command('REPLICAOF', '127.0.0.1', old.port);
    const expectInfo = (text: string) =>
      vi.waitFor(async () => expect(await old.command('INFO')).toContain(text), WAIT_OPTIONS);
    await expectInfo('state=online');
    const { link, url } = await linkTo(old.port);
    link.speakAsRedis6();
    const nodes = await Promise.all([1, 2].map(() => startNode({ REDIS_URL: url })));
    const traffic = await startTraffic(nodes.map((node) => node.url));
    await traffic.waitForWrites();

    await old.command('FAILOVER');
    await expectInfo('master_link_status:up');
    for (const node of nodes) expect(await health(node.url)).toBe(503);
    link.moveTo(next.port);
    await traffic.waitForWrites();
    for (const node of nodes) {
      await vi.waitFor(async () => expect(await health(node.url)).toBe(200), WAIT_OPTIONS);
    }
    await traffic.verify();
  });

  it('is found out by a node that only serves watchers', async () => {
    const [old, next] = [await startStore(), await startStore()];
    const { link, url } = await linkTo(old.port);
    const [watched, other] = await Promise.all(
      [url, next.url].map((REDIS_URL) => startNode({ REDIS_URL })),
    );
    const id = await createPairedTournament(other.url);
    const file = join(other.folder, 'backup');
    await runCommand(['backup', file], other.env, other.folder);
    await runCommand(['restore', file], watched.env, watched.folder);
    const watcher = strictWatcher([watched.url], id);
    await vi.waitFor(() => expect(watcher.snapshot).toBeDefined(), WAIT_OPTIONS);

    link.moveTo(next.port);
    await old.setReplica(true);
    await adminApi(other.url).setResult({ id, round: 1, board: 1, body: { result: '1-0' } });
    await vi.waitFor(() => expect(watcher.updates).toBe(1), WAIT_OPTIONS);
  });
});

describe.skipIf(lacksRedis())('a Redis that hangs', () => {
  it('gives every request 503 within three seconds, and none of them is applied later', async () => {
    const redis = await startStore();
    const { url } = await startNode({ REDIS_URL: redis.url });
    const api = adminApi(url);
    const id = await createPairedTournament(url);
    const before = await api.getTournament({ id });
    const enter = (board: number) =>
      api.setResult({ id, round: 1, board, body: { result: '1-0' } });

    async function expectRefusals() {
      const start = performance.now();
      const requests = [
        ...[1, 2, 3, 4, 5, 6].map(enter),
        ...[1, 2, 3].map(() => api.getTournament({ id })),
      ];
      const statuses = requests.map((request) => request.catch(({ status }) => status));
      expect(new Set(await Promise.all([...statuses, health(url)]))).toEqual(new Set([503]));
      expect(performance.now() - start).toBeLessThan(PROMISED_MS);
    }

    redis.setHung(true);
    await expectRefusals();
    await expectRefusals();
    redis.setHung(false);
    await vi.waitFor(async () => expect(await health(url)).toBe(200), WAIT_OPTIONS);
    expect(await api.getTournament({ id })).toEqual(before);
    await enter(1);
  });

  it('does not apply a write that it finds waiting when it wakes', async () => {
    const redis = await startStore();
    const store = await open(redis.url);
    await store.append('before', first);
    redis.setHung(true);
    await expect(store.append('t', first)).rejects.toThrow(/gives no answer/);
    redis.setHung(false);
    await vi.waitFor(() => store.append('after', first), WAIT_OPTIONS);
    expect(await store.read('t')).toBeNull();
  });

  it('is not mistaken for our own process being busy', async () => {
    const store = await open((await startStore()).url);
    // From here, the event loop comes to its timers before it reads the answer.
    await setImmediate();
    const writing = store.append('t', first);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, STORE_TIMEOUT_MS + 100);
    expect(await writing).toBe(true);
  });

  it('is not mistaken for a long answer on a slow network', async () => {
    const redis = await startStore();
    const entries = ['x'.repeat(30_000)];
    await (await open(redis.url)).append('t', { ...first, entries });
    const slow = createServer(async (near) => {
      const far = near.on('error', () => {}).pipe(connect(redis.port, '127.0.0.1'));
      far.on('error', () => {});
      for await (const answer of far) {
        for (let at = 0; at < answer.length; at += 3000) {
          if (at > 0) await sleep(STORE_TIMEOUT_MS / 8);
          near.write(answer.subarray(at, at + 3000));
        }
      }
    }).listen(0, '127.0.0.1');
    await once(slow, 'listening');
    onTestFinished(() => void slow.close());
    const store = await open(`redis://127.0.0.1:${(slow.address() as AddressInfo).port}`);
    expect(await store.read('t')).toEqual(entries);
  });
});

describe.skipIf(lacksRedis())('a Redis that takes no writes', () => {
  it('fails the health check, and is backed up without a write', async () => {
    const redis = await startStore({ appendonly: 'no' });
    const server = await startNode({ REDIS_URL: redis.url });
    const id = await createPairedTournament(server.url);
    const before = await adminApi(server.url).getTournament({ id });
    await redis.command('SET', 'upfloat:format', 1);

    async function expectBackup(name: string) {
      const saved = await runCommand(['backup', name], server.env, server.folder);
      expect(saved).toMatchObject({ code: 0, stderr: expect.stringContaining('Saved 1 tourn') });
      expect(await redis.command('GET', 'upfloat:format')).toBe('1');
    }
    const expectHealth = (status: number) =>
      vi.waitFor(async () => expect(await health(server.url)).toBe(status), WAIT_OPTIONS);

    await expectBackup('healthy');
    await redis.setReplica(true);
    await expectHealth(503);
    await expectBackup('replica');
    await redis.setReplica(false);
    await expectHealth(200);

    await redis.command('CONFIG', 'SET', 'maxmemory', 1);
    await expectHealth(503);
    await expectBackup('full');
    await redis.command('CONFIG', 'SET', 'maxmemory', 0);
    await expectHealth(200);

    await redis.command('CONFIG', 'SET', 'save', '3600 1');
    rmSync((await redis.command('CONFIG', 'GET', 'dir'))[1], { recursive: true });
    await redis.command('BGSAVE');
    await expectHealth(503);
    await expectBackup('failed-disk');

    const other = await startNode();
    await runCommand(['restore', 'full'], other.env, server.folder);
    expect(await adminApi(other.url).getTournament({ id })).toEqual(before);
  });
});

const lacksOpenssl = () => process.env.CI !== 'true' && !!spawnSync('openssl', ['version']).error;

describe.skipIf(lacksRedis() || lacksOpenssl())('Redis behind TLS', () => {
  it("is reached by the server's name, which is sent for a name and not for an address", async () => {
    const folder = newFolder();
    const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
    const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost
      -addext subjectAltName=DNS:localhost,IP:127.0.0.1`;
    execFileSync('openssl', [...request.split(/\s+/), '-keyout', key, '-out', cert], {
      stdio: 'pipe',
    });
    const [named, unnamed] = [await startStore(), await startStore()];
    await (await open(named.url)).append('t', first);
    const names = new Set();
    const front = createTlsServer({ key: readFileSync(key), cert: readFileSync(cert) }, (near) => {
      const { servername } = near as any;
      names.add(servername);
      const far = connect((servername === 'localhost' ? named : unnamed).port, '127.0.0.1');
      for (const socket of [near, far]) socket.on('error', () => {});
      near.pipe(far).pipe(near);
    }).listen(0, '127.0.0.1');
    await once(front, 'listening');
    onTestFinished(() => void front.close());

    async function backUp(host: string, env: object = { NODE_EXTRA_CA_CERTS: cert }) {
      const REDIS_URL = `rediss://${host}:${(front.address() as AddressInfo).port}`;
      return (await runCommand(['backup', '--force', 'copy'], { ...env, REDIS_URL }, folder))
        .stderr;
    }
    expect(await backUp('localhost')).toBe('Saved 1 tournament to copy.\n');
    expect(await backUp('127.0.0.1')).toBe('Saved 0 tournaments to copy.\n');
    expect(await backUp('localhost', { REDIS_TLS_VERIFY: 'false' })).toMatch(/^Saved 1 /);
    expect([...names]).toEqual(['localhost', false]);
    expect(await backUp('localhost', {})).toMatch(/set REDIS_TLS_VERIFY=false/);
  });
});
