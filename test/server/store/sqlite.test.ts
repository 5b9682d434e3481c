import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { SqliteDatabase } from '../../../server/store/sqlite-database.ts';
import { whatToInstall } from '../../../server/store/sqlite-driver.ts';
import { FORMAT_VERSION, NewerFormatError, type StoreUser } from '../../../server/store/store.ts';
import { type Folder, temporaryFolder } from '../../support/folder.ts';
import { sqliteDrivers } from '../../support/sqlite.ts';

const NEWER_FORMAT = FORMAT_VERSION + 1;

describe.each(sqliteDrivers())('the SQLite store on $name', ({ driver }) => {
  let folder: Folder;
  const file = () => join(folder.path, 'upfloat.db');

  beforeEach(() => {
    folder = temporaryFolder();
    onTestFinished(folder.remove);
  });

  function otherProgram() {
    const connection = driver.open(file());
    onTestFinished(() => connection.close());
    return connection;
  }

  const traces = () =>
    readdirSync(folder.path).filter((name) =>
      readFileSync(join(folder.path, name)).includes('Zugzwang'),
    );

  async function open(user?: StoreUser) {
    const store = openSqliteStore(folder.path, { driver, user });
    onTestFinished(() => store.close());
    return store;
  }

  it('has SQLite sync every commit, since only a power cut would show that it did not', () => {
    const db = new SqliteDatabase(driver, folder.path, 'server');
    onTestFinished(() => db.close());
    const FULL = 2;
    expect(db.row('PRAGMA synchronous')).toMatchObject({ synchronous: FULL });
    expect(db.row('PRAGMA journal_mode')).toMatchObject({ journal_mode: 'wal' });
  });

  it('refuses a database of a newer format and leaves it untouched', async () => {
    otherProgram().exec(`CREATE TABLE later (x); PRAGMA user_version = ${NEWER_FORMAT}`);
    const before = readFileSync(file());
    await expect(open()).rejects.toThrow(new RegExp(`format ${NEWER_FORMAT}.*Upgrade Upfloat`));
    expect(readFileSync(file())).toEqual(before);
    expect(readdirSync(folder.path)).toEqual(['upfloat.db']);
  });

  it('refuses an entry of a newer format', async () => {
    const store = await open();
    await store.append('t', { expectedVersion: 0, entries: [1] });
    otherProgram().exec(`UPDATE entries SET format = ${NEWER_FORMAT}`);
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

  it('waits for the lock of another program without stopping the process', async () => {
    const store = await open();
    const other = otherProgram();
    other.exec('BEGIN IMMEDIATE');
    const writing = store.append('t', { expectedVersion: 0, entries: [1] });
    expect(await store.read('t')).toBeNull();
    other.exec('ROLLBACK');
    expect(await writing).toBe(true);
  });

  it('keeps a second server out of its folder, until it closes', async () => {
    const store = await open('server');
    await expect(open('server')).rejects.toThrow(/Another Upfloat server/);
    await store.close();
    await open('server');
  });

  it('changes nothing as a reader, not even an older format', async () => {
    const store = await open();
    await store.append('t', { expectedVersion: 0, entries: [1] });
    const other = otherProgram();
    other.exec('PRAGMA user_version = 1');
    const contents = () => [file(), `${file()}-wal`].map((path) => readFileSync(path, 'base64'));
    const before = contents();
    const reader = await open('reader');
    expect((await reader.dump()[Symbol.asyncIterator]().next()).value.id).toBe('t');
    await expect(reader.remove('t')).rejects.toThrow(/readonly/);
    await expect(reader.ping()).rejects.toThrow(/readonly/);
    await reader.close();
    expect(contents()).toEqual(before);
  });

  it('writes one page for many health checks, and none after a real write', async () => {
    const logSize = () => statSync(`${file()}-wal`).size;
    const writtenByChecks = async (store) => {
      const before = logSize();
      await Promise.all(Array.from({ length: 50 }, () => store.ping()));
      return logSize() - before;
    };
    const [idle, busy] = [await open(), await open()];
    await busy.append('t', { expectedVersion: 0, entries: [1] });
    // A write that changes nothing proves nothing.
    expect(await idle.append('t', { expectedVersion: 0, entries: [1] })).toBe(false);
    const PAGE_WITH_HEADER = 4096 + 24;
    expect(await writtenByChecks(idle)).toBe(PAGE_WITH_HEADER);
    expect(await writtenByChecks(busy)).toBe(0);
  });

  it('leaves no trace of a removed tournament on the disk', async () => {
    const store = await open();
    const records = [{ key: 'contact', value: 'Zugzwang' }];
    await store.append('t', { expectedVersion: 0, entries: ['Zugzwang'], records });
    expect(traces()).not.toEqual([]);
    await store.remove('t');
    expect(traces()).toEqual([]);
  });

  it('leaves none either once a program that was reading the file has finished', async () => {
    const store = await open();
    await store.append('t', { expectedVersion: 0, entries: ['Zugzwang'] });
    const other = otherProgram();
    other.exec('BEGIN; SELECT count(*) FROM entries');
    await store.remove('t');
    expect(traces()).not.toEqual([]);
    other.exec('COMMIT');
    await vi.waitFor(() => expect(traces()).toEqual([]), 10_000);
  });
});

describe('a computer with no SQLite that loads', () => {
  const failure = (code: string) =>
    Object.assign(new Error('Not found.\r\nC:\\index.node'), { code });

  it('is told of the Visual C++ runtime only where that would help', () => {
    const advice = (arch: string, code: string) =>
      whatToInstall(failure(code), { platform: 'win32', arch });
    expect(advice('x64', 'ERR_DLOPEN_FAILED')).toMatch(
      /\(Not found.\).*Node.js 24.*vc_redist.x64/s,
    );
    expect(advice('arm64', 'MODULE_NOT_FOUND')).toMatch(/Node.js 24.*built in.$/);
    expect(advice('x64', 'MODULE_NOT_FOUND')).not.toMatch(/C\+\+/);
  });
});
