import { randomUUID } from 'node:crypto';
import { beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openRedisStore } from '../../../server/store/redis.ts';
import {
  FORMAT_VERSION,
  NewerFormatError,
  type Store,
  StoreUnavailableError,
} from '../../../server/store/store.ts';
import { startLink } from '../../support/link.ts';
import { lacksRedis, startRedis, type TestRedis } from '../../support/redis.ts';

describe.skipIf(lacksRedis())('the Redis store', () => {
  let redis: TestRedis;
  const first = { expectedVersion: 0, entries: ['a'] };

  beforeAll(async () => {
    redis = await startRedis();
    return redis.close;
  });
  beforeEach(() => redis.command('FLUSHALL'));

  async function open(url = redis.url, warn = (_message: string) => {}) {
    const store = await openRedisStore({ url, verifyCertificate: true }, warn);
    onTestFinished(() => store.close());
    return store;
  }

  async function openThroughLink() {
    const link = await startLink(redis.port);
    onTestFinished(link.close);
    return { link, store: await open(`redis://127.0.0.1:${link.port}`) };
  }

  async function configure(name: string, value: string) {
    const [, before] = await redis.command('CONFIG', 'GET', name);
    await redis.command('CONFIG', 'SET', name, value);
    onTestFinished(() => redis.command('CONFIG', 'SET', name, before));
  }

  /** A signal may be lost while the subscriber reconnects, so this writes until one comes. */
  async function expectSignals(listening: Store, writing: Store) {
    const listener = vi.fn();
    listening.subscribe(listener);
    await vi.waitFor(async () => {
      await writing.append(randomUUID(), first);
      expect(listener).toHaveBeenCalledWith(expect.objectContaining({ kind: 'appended' }));
    }, 10_000);
  }

  it('gives the keys of one tournament one hash tag, and leaves none when it is removed', async () => {
    const store = await open();
    const listing = { shelf: 'live', order: 1, summary: {} };
    await store.append('t', { ...first, records: [{ key: 'k', value: 1 }], listing, dueAt: 1 });
    const keys = async (unless: string) =>
      (await redis.command('KEYS', '*')).filter((key: string) => !key.includes(unless)).sort();
    expect(await keys('{t}')).toEqual(['upfloat:due', 'upfloat:format', 'upfloat:shelves']);
    await store.remove('t');
    expect(await keys(':receipt:')).toEqual(['upfloat:format']);
  });

  it('applies a write once, and says so, when its answer is lost', async () => {
    const { link, store } = await openThroughLink();
    link.loseNextAnswer();
    expect(await store.append('t', first)).toBe(true);
    expect(await store.read('t')).toEqual(['a']);
    link.loseNextAnswer();
    const lease = { key: 'lease', value: 1, expected: null };
    expect(await store.writeRecords({ tournament: 't' }, [lease])).toBe(true);
    link.loseNextAnswer();
    expect(await store.remove('t')).toBe(true);
  });

  it('never applies later a write that it refused in an outage, and signals the end', async () => {
    const { link, store } = await openThroughLink();
    const listener = vi.fn();
    store.subscribe(listener);
    link.setDown(true);
    await expect(store.append('t', first)).rejects.toThrow(StoreUnavailableError);
    link.setDown(false);
    await vi.waitFor(() => expect(listener).toHaveBeenCalledWith({ kind: 'resumed' }), 10_000);
    expect(await store.read('t')).toBeNull();
    await expectSignals(store, await open());
  });

  it('refuses a write whole when Redis has no memory left, and still deletes', async () => {
    const store = await open();
    await store.append('t', { ...first, records: [{ key: 'k', value: 1 }] });
    await configure('maxmemory', '1');
    const change = { expectedVersion: 1, entries: ['b'], records: [{ key: 'k', value: null }] };
    await expect(store.append('t', change)).rejects.toThrow(/OOM/);
    expect(await store.read('t')).toEqual(['a']);
    expect(await store.record({ tournament: 't' }, 'k')).toBe(1);
    expect(await store.remove('t')).toBe(true);
  });

  it.each([
    ['an append', (store: Store) => store.append('t', first)],
    ['a passing write', (store: Store) => store.passing.write('moves', { a: 1 }, 60)],
    ['a health check', (store: Store) => store.ping()],
  ])('follows a failover that %s meets, and so does its subscriber', async (_name, write) => {
    const old = await startRedis();
    onTestFinished(old.close);
    const link = await startLink(old.port);
    onTestFinished(link.close);
    link.speakAsRedis6();
    const store = await open(`redis://127.0.0.1:${link.port}`);
    await old.setReplica(true);
    link.moveTo(redis.port);
    await write(store);
    await expectSignals(store, await open());
  });

  it('is healthy only while Redis takes writes, and writes nothing to find out', async () => {
    const store = await open();
    const changes = async () => /changes_since_last_save:\d+/.exec(await redis.command('INFO'))[0];
    const before = await changes();
    await store.ping();
    expect(await changes()).toBe(before);

    onTestFinished(() => redis.setReplica(false));
    await redis.setReplica(true);
    await expect(store.ping()).rejects.toThrow(/READONLY/);
    await expect(store.passing.write('moves', { a: 1 }, 60)).rejects.toThrow(/READONLY/);
    await redis.setReplica(false);
    await store.ping();
    await configure('min-replicas-to-write', '1');
    await expect(store.ping()).rejects.toThrow(/NOREPLICAS/);
    await configure('maxmemory', '1');
    await expect(store.ping()).rejects.toThrow(/OOM/);
  });

  it('keeps the signals of one database from another', async () => {
    const [store, other] = [await open(), await open(`${redis.url}/1`)];
    const listener = vi.fn();
    store.subscribe(listener);
    await other.append('theirs', first);
    await store.append('ours', first);
    await vi.waitFor(() => expect(listener).toHaveBeenCalled(), 10_000);
    expect(listener.mock.calls[0][0].tournament).toBe('ours');
  });

  it('warns when Redis is set to lose data, and only then', async () => {
    const warn = vi.fn();
    await open(redis.url, warn);
    expect(warn).not.toHaveBeenCalled();
    const lossy = await startRedis({ appendonly: 'no', 'maxmemory-policy': 'allkeys-lru' });
    onTestFinished(lossy.close);
    await open(lossy.url, warn);
    expect(warn.mock.calls.join('\n')).toMatch(/appendonly yes.*\n.*allkeys-lru/);
  });

  it('refuses data of a newer format and leaves it untouched', async () => {
    const store = await open();
    const newer = String(FORMAT_VERSION + 1);
    await redis.command('XADD', 'upfloat:tournament:{t}:log', '1-0', 'format', newer, 'entry', '1');
    await expect(store.read('t')).rejects.toThrow(NewerFormatError);
    await redis.command('SET', 'upfloat:format', newer);
    await expect(open()).rejects.toThrow(NewerFormatError);
    expect(await redis.command('GET', 'upfloat:format')).toBe(newer);
  });

  it('names what is wrong with an address, and never its password', async () => {
    await expect(open(`${redis.url}/99`)).rejects.toThrow(/DB index is out of range/);
    const opening = open(redis.url.replace('//', '//ann:hunter2@'));
    await expect(opening).rejects.toThrow(/WRONGPASS.*Check REDIS_URL/);
    await expect(opening).rejects.not.toThrow(/hunter2/);
  });
});
