import { beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openRedisStore } from '../../../server/store/redis.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import type { Store, StoreSignal } from '../../../server/store/store.ts';
import { type Folder, temporaryFolder } from '../../support/folder.ts';
import { lacksRedis, startRedis, type TestRedis } from '../../support/redis.ts';
import { sqliteDrivers } from '../../support/sqlite.ts';

describe.each(sqliteDrivers())('the SQLite store on $name', ({ driver }) => {
  let folder: Folder;

  beforeEach(() => {
    folder = temporaryFolder();
    onTestFinished(folder.remove);
  });

  storeContract(() => openSqliteStore(folder.path, { driver }));
});

describe.skipIf(lacksRedis())('the Redis store', () => {
  let redis: TestRedis;

  beforeAll(async () => {
    redis = await startRedis();
    return redis.close;
  });
  beforeEach(() => redis.command('FLUSHALL'));

  storeContract(() => openRedisStore({ url: redis.url, verifyCertificate: true }, () => {}));
});

/** What every store promises. `connect` opens the same data again, which is empty at first. */
function storeContract(connect: () => Store | Promise<Store>) {
  const first = { expectedVersion: 0, entries: [{ n: 1 }] };
  const t = { tournament: 't' };
  const members = { collection: 'members' };

  async function open() {
    const store = await connect();
    onTestFinished(() => store.close());
    return store;
  }

  it('shares passing values, tells of each write in order, and keeps them out of a dump', async () => {
    const store = await open();
    const writes = [];
    store.passing.subscribe((write) => writes.push(write));
    await store.passing.write('moves', { a: [1], b: 'two' }, 60);
    await store.passing.write('moves', { a: null, c: 3 }, 60);
    expect(Object.fromEntries(await store.passing.read('moves'))).toEqual({ b: 'two', c: 3 });
    expect([...(await store.passing.read('moves', ['a', 'c']))]).toEqual([['c', 3]]);
    expect((await store.passing.read('moves', [])).size).toBe(0);
    await vi.waitFor(() => expect(writes).toHaveLength(2));
    expect(writes[1]).toEqual({ topic: 'moves', values: { a: null, c: 3 } });
    for await (const item of store.dump()) expect.unreachable(JSON.stringify(item));
  });

  it('forgets a passing topic when its time is up', async () => {
    const { passing } = await open();
    await passing.write('brief', { a: 1 }, 0.02);
    await passing.write('lasting', { a: 1 }, 60);
    await vi.waitFor(async () => expect((await passing.read('brief')).size).toBe(0), 10_000);
    expect((await passing.read('lasting')).size).toBe(1);
  });

  it('reads back what was appended, from any version', async () => {
    const store = await open();
    expect(await store.read('t')).toBeNull();
    expect(await store.append('t', { expectedVersion: 0, entries: ['a', 'b'] })).toBe(true);
    expect(await store.append('t', { expectedVersion: 2, entries: ['c'] })).toBe(true);
    expect(await store.read('t')).toEqual(['a', 'b', 'c']);
    expect(await store.read('t', 2)).toEqual(['c']);
    expect(await store.read('t', 3)).toEqual([]);
  });

  it('keeps any text whole', async () => {
    const store = await open();
    const text = 'Nguyễn 王 🏆 \u0000 \ud800 "\\\n';
    await store.append('t', { expectedVersion: 0, entries: [text] });
    await store.writeRecords(t, [{ key: 'é*🏆', value: { text } }]);
    expect(await store.read('t')).toEqual([text]);
    expect(await store.records(t, 'é*')).toEqual(new Map([['é*🏆', { text }]]));
  });

  it('takes the entries and records of a 9,999-player import in one append', async () => {
    const store = await open();
    const entries = Array.from({ length: 9999 }, (_, n) => ({ n }));
    const records = entries.map(({ n }) => ({ key: `k${n}`, value: n }));
    await store.append('t', { expectedVersion: 0, entries, records });
    expect(await store.read('t')).toEqual(entries);
    expect((await store.records(t)).size).toBe(9999);
  });

  it('changes nothing when the version is not the expected one', async () => {
    const store = await open();
    await store.append('t', first);
    for (const expectedVersion of [0, 2]) {
      const change = {
        expectedVersion,
        entries: [{ n: 2 }],
        records: [{ key: 'k', value: 1 }],
        listing: { shelf: 'live', order: 1, summary: {} },
        dueAt: 1,
      };
      expect(await store.append('t', change)).toBe(false);
    }
    expect(await store.read('t')).toEqual([{ n: 1 }]);
    expect(await store.record(t, 'k')).toBeNull();
    expect((await store.list('live', { limit: 5 })).items).toEqual([]);
    expect(await store.due(10, 5)).toEqual([]);
  });

  it('lets exactly one of many racing writers win each version', async () => {
    const stores = [await open(), await open()];
    const won = await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        stores[n % 2].append('t', { expectedVersion: 0, entries: [n] }),
      ),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await stores[0].read('t')).toEqual([won.indexOf(true)]);
  });

  it('writes records of the tournament and of collections with an append, or none', async () => {
    const store = await open();
    const records = [
      { key: 'token', value: 'hash' },
      { collection: 'members', key: 'ann', value: ['t'], expected: null },
    ];
    expect(await store.append('t', { ...first, records })).toBe(true);
    expect(await store.record(t, 'token')).toBe('hash');
    expect(await store.record(members, 'ann')).toEqual(['t']);

    expect(await store.append('u', { ...first, records })).toBe(false);
    expect(await store.read('u')).toBeNull();
    expect(await store.record({ tournament: 'u' }, 'token')).toBeNull();
  });

  it('compares and sets records, all or none', async () => {
    const store = await open();
    const lease = (holder: string, expected: unknown) =>
      store.writeRecords(members, [
        { key: 'last', value: holder },
        { key: 'lease', value: { holder }, expected },
      ]);
    expect(await lease('a', null)).toBe(true);
    expect(await lease('b', null)).toBe(false);
    expect(await lease('b', { holder: 'c' })).toBe(false);
    expect(await store.record(members, 'last')).toBe('a');
    expect(await lease('b', await store.record(members, 'lease'))).toBe(true);
    expect(await store.record(members, 'lease')).toEqual({ holder: 'b' });
  });

  it('erases a record given null, and keeps false, zero and the empty text', async () => {
    const store = await open();
    const kept = Object.entries({ a: false, b: 0, c: '', d: 1 });
    await store.writeRecords(
      members,
      kept.map(([key, value]) => ({ key, value })),
    );
    await store.writeRecords(members, [{ key: 'd', value: null }]);
    expect(await store.records(members)).toEqual(new Map(kept.slice(0, 3)));
  });

  it('finds records by prefix, apart for each owner', async () => {
    const store = await open();
    const records = ['a:1', 'a:2', 'ab', 'b:1'].map((key) => ({ key, value: key }));
    await store.append('t', { ...first, records });
    await store.writeRecords({ collection: 't' }, [{ key: 'a:3', value: 1 }]);
    expect([...(await store.records(t, 'a:')).keys()].sort()).toEqual(['a:1', 'a:2']);
    expect((await store.records(t, '?')).size).toBe(0);
  });

  it('refuses records for a tournament that does not exist', async () => {
    const store = await open();
    expect(await store.writeRecords(t, [{ key: 'k', value: 1 }])).toBe(false);
    expect(await store.record(t, 'k')).toBeNull();
  });

  it('lists a shelf page by page, highest order first, ties included', async () => {
    const store = await open();
    const orders = { a: 9, b: 10, c: 10, d: 2 ** 53 - 1, e: 0 };
    for (const [id, order] of Object.entries(orders)) {
      await store.append(id, { ...first, listing: { shelf: 'live', order, summary: { id } } });
    }
    const pages = [];
    let after: string | undefined;
    do {
      const page = await store.list('live', { limit: 2, after });
      pages.push(page.items.map((item) => item.tournament).join(''));
      after = page.next ?? undefined;
    } while (after);
    expect(pages).toEqual(['dc', 'ba', 'e']);
    expect((await store.list('live', { limit: 5 })).next).toBeNull();
  });

  it('moves a tournament between shelves, and leaves its listing when told nothing', async () => {
    const store = await open();
    const on = async (shelf: string) => (await store.list(shelf, { limit: 5 })).items;
    const next = (expectedVersion: number, rest = {}) =>
      store.append('t', { expectedVersion, entries: [1], ...rest });
    await next(0, { listing: { shelf: 'live', order: 1, summary: 'a' } });
    await next(1);
    expect(await on('live')).toEqual([{ tournament: 't', summary: 'a' }]);
    await next(2, { listing: { shelf: 'finished', order: 2, summary: 'b' } });
    expect(await on('live')).toEqual([]);
    expect(await on('finished')).toEqual([{ tournament: 't', summary: 'b' }]);
    await next(3, { listing: null });
    expect(await on('finished')).toEqual([]);
  });

  it('names the tournaments that are due, longest overdue first', async () => {
    const store = await open();
    for (const [id, dueAt] of Object.entries({ a: 30, b: 10, c: 20, d: 31, e: null })) {
      await store.append(id, { ...first, dueAt });
    }
    expect(await store.due(30, 10)).toEqual(['b', 'c', 'a']);
    expect(await store.due(30, 1)).toEqual(['b']);
    await store.append('b', { expectedVersion: 1, entries: [1], dueAt: null });
    await store.append('c', { expectedVersion: 1, entries: [1] });
    expect(await store.due(30, 10)).toEqual(['c', 'a']);
  });

  it('removes a tournament with all that is its own', async () => {
    const store = await open();
    await store.append('t', {
      ...first,
      records: [{ key: 'k', value: 1 }],
      listing: { shelf: 'live', order: 1, summary: {} },
      dueAt: 1,
    });
    expect(await store.remove('t')).toBe(true);
    expect(await store.remove('t')).toBe(false);
    expect(await store.read('t')).toBeNull();
    expect(await store.record(t, 'k')).toBeNull();
    expect((await store.list('live', { limit: 5 })).items).toEqual([]);
    expect(await store.due(10, 5)).toEqual([]);
    expect(await store.append('t', { expectedVersion: 1, entries: [1] })).toBe(false);
  });

  it('signals appends and removals, but no refused write', async () => {
    const store = await open();
    const signals: StoreSignal[] = [];
    const unsubscribed = vi.fn();
    store.subscribe((signal) => signals.push(signal));
    store.subscribe(unsubscribed)();
    await store.append('t', { expectedVersion: 0, entries: [1, 2] });
    await store.append('t', { expectedVersion: 9, entries: [1] });
    await store.remove('t');
    await vi.waitFor(() => expect(signals).toHaveLength(2), 10_000);
    expect(signals).toEqual([
      { kind: 'appended', tournament: 't', version: 2 },
      { kind: 'removed', tournament: 't' },
    ]);
    expect(unsubscribed).not.toHaveBeenCalled();
  });

  it('signals a write that came through another connection', async () => {
    const [store, other] = [await open(), await open()];
    const listener = vi.fn();
    store.subscribe(listener);
    await other.append('t', first);
    await vi.waitFor(() => expect(listener).toHaveBeenCalled(), 10_000);
    expect(await store.read('t')).toEqual([{ n: 1 }]);
  });

  it('dumps everything', async () => {
    const store = await open();
    const whole = {
      entries: [1, 2],
      records: [{ key: 'k', value: { a: 1 } }],
      listing: { shelf: 'live', order: 7, summary: { name: 'Open' } },
      dueAt: 5,
    };
    await store.append('t', { expectedVersion: 0, ...whole });
    await store.append('u', first);
    await store.writeRecords(members, [{ key: 'ann', value: 1 }]);
    const items = [];
    for await (const item of store.dump()) items.push(item);
    expect(items).toHaveLength(3);
    expect(items).toEqual(
      expect.arrayContaining([
        { kind: 'tournament', id: 't', ...whole },
        {
          kind: 'tournament',
          id: 'u',
          entries: [{ n: 1 }],
          records: [],
          listing: null,
          dueAt: null,
        },
        { kind: 'record', collection: 'members', key: 'ann', value: 1 },
      ]),
    );
  });

  it('reads a log in slices, and a summary without the log', async () => {
    const store = await open();
    await store.append('t', { expectedVersion: 0, entries: [1, 2, 3, 4] });
    expect(await store.read('t', 1, 2)).toEqual([2, 3]);
    expect(await store.read('t', 3, 2)).toEqual([4]);
    expect(await store.read('t', 4, 2)).toEqual([]);
    expect(await store.read('unknown', 0, 2)).toBeNull();
    expect([await store.summary('t'), await store.summary('unknown')]).toEqual([null, null]);
    const listing = { shelf: 'live', order: 1, summary: { name: 'Two\nlines' } };
    await store.append('t', { expectedVersion: 4, entries: [5], listing });
    expect(await store.summary('t')).toEqual(listing.summary);
  });

  it('keeps its data when closed, and then says that it is unavailable', async () => {
    const store = await open();
    await store.append('t', first);
    await store.ping();
    await store.close();
    await expect(store.ping()).rejects.toMatchObject({ name: 'StoreUnavailableError' });
    expect(await (await open()).read('t')).toEqual([{ n: 1 }]);
  });
}
