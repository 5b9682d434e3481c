import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { SqliteDatabase } from '../../../server/store/sqlite-database.ts';
import { FORMAT_VERSION, NewerFormatError } from '../../../server/store/store.ts';
import { type Folder, temporaryFolder } from '../../support/folder.ts';

const NEWER_FORMAT = FORMAT_VERSION + 1;

describe('the SQLite store', () => {
  let folder: Folder;
  const file = () => join(folder.path, 'upfloat.db');

  beforeEach(() => {
    folder = temporaryFolder();
    onTestFinished(folder.remove);
  });

  async function open() {
    const store = openSqliteStore(folder.path);
    onTestFinished(() => store.close());
    return store;
  }

  it('has SQLite sync every commit, since only a power cut would show that it did not', () => {
    const db = new SqliteDatabase(folder.path, true);
    onTestFinished(() => db.close());
    const FULL = 2;
    expect(db.row('PRAGMA synchronous')).toMatchObject({ synchronous: FULL });
    expect(db.row('PRAGMA journal_mode')).toMatchObject({ journal_mode: 'wal' });
  });

  it('refuses a database of a newer format and leaves it untouched', async () => {
    new Database(file()).exec(`CREATE TABLE later (x); PRAGMA user_version = ${NEWER_FORMAT}`);
    const before = readFileSync(file());
    await expect(open()).rejects.toThrow(new RegExp(`format ${NEWER_FORMAT}.*Upgrade Upfloat`));
    expect(readFileSync(file())).toEqual(before);
    expect(readdirSync(folder.path)).toEqual(['upfloat.db']);
  });

  it('refuses an entry of a newer format', async () => {
    const store = await open();
    await store.append('t', { expectedVersion: 0, entries: [1] });
    new Database(file()).exec(`UPDATE entries SET format = ${NEWER_FORMAT}`);
    await expect(store.read('t')).rejects.toThrow(NewerFormatError);
  });

  it('names a file that is no database', async () => {
    writeFileSync(file(), 'not a database, but long enough to be taken for the header of one');
    await expect(open()).rejects.toThrow(/upfloat\.db can't be opened.*not a database/);
  });

  it('leaves everything in the one file when it closes', async () => {
    const store = await open();
    await store.append('t', { expectedVersion: 0, entries: [1] });
    await store.close();
    const original = file();
    folder = temporaryFolder();
    onTestFinished(folder.remove);
    copyFileSync(original, file());
    expect(await (await open()).read('t')).toEqual([1]);
  });

  it('works again after another process has held the lock too long', async () => {
    const store = await open();
    const first = { expectedVersion: 0, entries: [1] };
    await store.append('t', first);
    const other = new Database(file());
    other.exec('BEGIN IMMEDIATE');
    await expect(store.append('u', first)).rejects.toThrow(/locked/);
    other.exec('ROLLBACK');
    expect((await store.dump()[Symbol.asyncIterator]().next()).value.id).toBe('t');
    expect(await store.append('u', first)).toBe(true);
  });

  it('leaves no trace of a removed tournament on the disk', async () => {
    const store = await open();
    const records = [{ key: 'contact', value: 'Zugzwang' }];
    await store.append('t', { expectedVersion: 0, entries: ['Zugzwang'], records });
    const traces = () =>
      readdirSync(folder.path).filter((name) =>
        readFileSync(join(folder.path, name)).includes('Zugzwang'),
      );
    expect(traces()).not.toEqual([]);
    await store.remove('t');
    expect(traces()).toEqual([]);
  });
});
