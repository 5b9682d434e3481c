/** Opening a data folder's database, and keeping a second server out of the folder. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Connection, type Driver, SQLITE_BUSY } from './sqlite-driver.ts';
import {
  DATABASE_FILE,
  FORMAT_VERSION,
  NewerFormatError,
  StoreUnavailableError,
  type StoreUser,
} from './store.ts';

/** This wait blocks the process, so it is only for opening, and for a read during a recovery. */
export const BUSY_TIMEOUT_MS = 5000;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS tournaments (
    id TEXT PRIMARY KEY,
    version INTEGER NOT NULL,
    shelf TEXT,
    place TEXT,
    summary TEXT,
    due_at INTEGER
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX IF NOT EXISTS shelves ON tournaments (shelf, place) WHERE shelf IS NOT NULL;
  CREATE INDEX IF NOT EXISTS due ON tournaments (due_at) WHERE due_at IS NOT NULL;

  CREATE TABLE IF NOT EXISTS entries (
    tournament TEXT NOT NULL,
    version INTEGER NOT NULL,
    format INTEGER NOT NULL,
    entry TEXT NOT NULL,
    PRIMARY KEY (tournament, version)
  ) STRICT;

  CREATE TABLE IF NOT EXISTS records (
    kind TEXT NOT NULL CHECK (kind IN ('tournament', 'collection')),
    owner TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (kind, owner, key)
  ) STRICT, WITHOUT ROWID;
`;

/** Creates the folder and the database if need be. */
export function openFile(driver: Driver, dataDir: string, user: StoreUser): Connection {
  const path = join(dataDir, DATABASE_FILE);
  let connection: Connection | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    connection = driver.open(path);
    connection.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    const { user_version: format } = connection.prepare('PRAGMA user_version').get([]) as {
      user_version: number;
    };
    if (format > FORMAT_VERSION) throw new NewerFormatError(path, format);
    if (user === 'reader') connection.exec('PRAGMA query_only = ON');
    else prepareToWrite(connection, format, user);
    return connection;
  } catch (error) {
    connection?.close();
    if (error instanceof NewerFormatError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new StoreUnavailableError(`${path} can't be opened: ${cause}.`, { cause: error });
  }
}

function prepareToWrite(connection: Connection, format: number, user: StoreUser): void {
  // Without fullfsync, macOS answers a sync while the data is still in the drive's cache.
  connection.exec(`
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    PRAGMA fullfsync = ON;
    PRAGMA secure_delete = ON;
  `);
  // Before SQLite 3.51.3, automatic checkpoints by two writers can race and corrupt the file.
  if (user !== 'server') connection.exec('PRAGMA wal_autocheckpoint = 0');
  if (format < FORMAT_VERSION) {
    connection.exec(`BEGIN IMMEDIATE; ${SCHEMA} PRAGMA user_version = ${FORMAT_VERSION}; COMMIT`);
  }
}

/**
 * Locks a data folder for one server, and returns the way to unlock it. It is SQLite's lock on an
 * empty file, which the operating system releases however the process ends.
 */
export function lockFolder(driver: Driver, dataDir: string): () => void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const lock = driver.open(join(dataDir, 'upfloat.lock'));
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (cause) {
    const { message } = cause as Error;
    throw new StoreUnavailableError(
      driver.codeOf(cause) === SQLITE_BUSY
        ? `Another Upfloat server is using ${dataDir}. Stop it, or set DATA_DIR to another folder.`
        : `The data folder ${dataDir} can't be used (${message}). Set DATA_DIR to another folder.`,
      { cause },
    );
  }
}
