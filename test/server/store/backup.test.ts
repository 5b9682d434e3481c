import { createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { writeBackup } from '../../../server/store/backup.ts';
import {
  checkBackup,
  RESTORED_KEY,
  RESTORED_TO_KEY,
  restoreBackup,
} from '../../../server/store/restore.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { FORMAT_VERSION, type Store } from '../../../server/store/store.ts';
import { temporaryFolder } from '../../support/folder.ts';

function emptyStore() {
  const folder = temporaryFolder();
  const store = openSqliteStore(folder.path);
  onTestFinished(() => store.close().then(folder.remove));
  return { store, file: join(folder.path, 'backup') };
}

async function backedUp() {
  const { store, file } = emptyStore();
  await store.append('t', {
    expectedVersion: 0,
    entries: ['a', 'line\u2028break'],
    records: [
      { key: 'token', value: 'new' },
      { collection: 'notices', key: 'direct/t/1', value: 'owed' },
    ],
    listing: { shelf: 'live', order: 7, summary: { name: 'Open' } },
    dueAt: 5,
  });
  await store.writeRecords({ collection: 'members' }, [{ key: 'ann', value: 1 }]);
  expect(await writeBackup(store, createWriteStream(file))).toBe(1);
  return { store, file };
}

async function contents(store: Store) {
  const items = [];
  for await (const item of store.dump()) items.push(item);
  return items;
}

/** With the notes of how long a tournament with something due was away, and where it went on. */
async function restoredContents(saved: Store) {
  const [tournament, ...others] = await contents(saved);
  const away = { key: RESTORED_KEY, value: { from: expect.any(Number), to: expect.any(Number) } };
  const restoredTo = { key: RESTORED_TO_KEY, value: 2 };
  return [{ ...tournament, records: [away, restoredTo, ...tournament.records] }, ...others];
}

async function restore(store: Store, file: string) {
  const outcomes: string[] = [];
  await restoreBackup(store, await checkBackup(file), (_id, outcome) => outcomes.push(outcome));
  return outcomes.join();
}

describe('restoring a backup', () => {
  it('gives an empty store all that was saved, and a second time changes nothing', async () => {
    const [saved, { store }] = [await backedUp(), emptyStore()];
    expect(await restore(store, saved.file)).toBe('restored');
    expect(await restore(store, saved.file)).toBe('present');
    expect(await contents(store)).toEqual(await restoredContents(saved.store));
  });

  it('brings a shorter log up to date, and ends the tokens replaced since', async () => {
    const [saved, { store }] = [await backedUp(), emptyStore()];
    const records = ['token', 'leaked'].map((key) => ({ key, value: 'old' }));
    await store.append('t', { expectedVersion: 0, entries: ['a'], records });
    expect(await restore(store, saved.file)).toBe('restored');
    expect(await contents(store)).toEqual(await restoredContents(saved.store));
  });

  it('notes the shortest log that was ever restored, here or where the backup was made', async () => {
    const [saved, shorter, empty] = [await backedUp(), emptyStore(), emptyStore()];
    const records = [{ key: RESTORED_TO_KEY, value: 1 }];
    await shorter.store.append('t', { expectedVersion: 0, entries: ['a'], records });
    await restore(shorter.store, saved.file);
    await writeBackup(shorter.store, createWriteStream(shorter.file));
    await restore(empty.store, shorter.file);
    expect(await empty.store.record({ tournament: 't' }, RESTORED_TO_KEY)).toBe(1);
  });

  it('undoes nothing that happened after the backup', async () => {
    const { store, file } = await backedUp();
    await store.append('t', { expectedVersion: 2, entries: ['c'] });
    await store.writeRecords({ collection: 'members' }, [{ key: 'ann', value: 2 }]);
    await store.writeRecords({ collection: 'notices' }, [{ key: 'direct/t/1', value: null }]);
    const before = await contents(store);
    expect(await restore(store, file)).toBe('present');
    expect(await contents(store)).toEqual(before);
  });

  it('leaves a log that has diverged', async () => {
    const [saved, { store }] = [await backedUp(), emptyStore()];
    await store.append('t', { expectedVersion: 0, entries: ['other'] });
    expect(await restore(store, saved.file)).toBe('different');
    expect(await store.read('t')).toEqual(['other']);
  });
});

describe('checking a backup', () => {
  const edited = (edit: (text: string) => string) => (bytes: Buffer) =>
    gzipSync(edit(gunzipSync(bytes).toString()));

  it.each([
    ['an empty file', () => '', /damaged|not a backup/],
    ['another kind of file', () => '001 a tournament report', /not a backup/],
    ['another gzipped file', () => gzipSync('{"a":1}'), /not a backup/],
    ['a file cut short', (bytes: Buffer) => bytes.subarray(0, -20), /damaged/],
    ['a missing end', edited((text) => text.replace(/.*\n$/, '')), /part of it is missing/],
    ['a missing line', edited((text) => text.replace(/\n.*/, '')), /part of it is missing/],
    ['a garbled line', edited((text) => text.replace('entries', 'x')), /line 2 can't be read/],
    [
      'a newer format',
      edited((text) => text.replace(/:\d+/, `:${FORMAT_VERSION + 1}`)),
      /format \d+.*Upgrade/,
    ],
  ])('refuses %s', async (_name, damage, message) => {
    const { file } = await backedUp();
    expect((await checkBackup(file)).tournaments.size).toBe(1);
    writeFileSync(file, damage(readFileSync(file)));
    await expect(checkBackup(file)).rejects.toThrow(message);
  });
});
