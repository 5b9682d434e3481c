import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { DATABASE_FILE, FORMAT_VERSION, NewerFormatError, StoreUnavailableError } from './store.ts';

/** Waiting blocks the process; only `upfloat restore` ever holds the lock, for one tournament. */
const BUSY_TIMEOUT_MS = 5000;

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

/** The connection to a data folder's database, which it creates if need be. */
export class SqliteDatabase {
  readonly #connection: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  readonly #unlock: (() => void) | undefined;

  constructor(dataDir: string, asServer: boolean) {
    const path = join(dataDir, DATABASE_FILE);
    if (asServer) this.#unlock = lockFolder(dataDir);
    try {
      mkdirSync(dataDir, { recursive: true, mode: 0o700 });
      this.#connection = new Database(path, { timeout: BUSY_TIMEOUT_MS });
      this.#prepareFile(path);
      // Before SQLite 3.51.3, automatic checkpoints by two writers can race and corrupt the file.
      if (!asServer) this.#connection.exec('PRAGMA wal_autocheckpoint = 0');
    } catch (error) {
      this.#unlock?.();
      if (error instanceof NewerFormatError) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      throw new StoreUnavailableError(`${path} can't be opened: ${cause}.`, { cause: error });
    }
  }

  #prepareFile(path: string): void {
    const format = this.row<{ user_version: number }>('PRAGMA user_version')?.user_version ?? 0;
    if (format > FORMAT_VERSION) {
      this.#connection.close();
      throw new NewerFormatError(path, format);
    }
    // Without fullfsync, macOS answers a sync while the data is still in the drive's cache.
    this.#connection.exec(`
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = FULL;
      PRAGMA fullfsync = ON;
      PRAGMA secure_delete = ON;
    `);
    if (format < FORMAT_VERSION) {
      this.write(() => this.#connection.exec(`${SCHEMA} PRAGMA user_version = ${FORMAT_VERSION}`));
    }
  }

  row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#withStatement(sql, (statement) => statement.get(values) as Row | undefined);
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#withStatement(sql, (statement) => statement.all(values) as Row[]);
  }

  /** Answers the number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.#withStatement(sql, (statement) => statement.run(values).changes);
  }

  /** Takes the write lock first, since a transaction that asks for it midway can't wait for it. */
  write<Result>(work: () => Result): Result {
    return this.#transaction('BEGIN IMMEDIATE', work);
  }

  /** Runs several queries against one state of the database. */
  read<Result>(work: () => Result): Result {
    return this.#transaction('BEGIN', work);
  }

  /** Moves the write-ahead log into the database and empties it, if the disk has room. */
  checkpoint(): void {
    try {
      this.#execute('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch (error) {
      if (!(error instanceof StoreUnavailableError)) throw error;
    }
  }

  close(): void {
    if (!this.#connection.open) return;
    // libsql's close leaves the write-ahead log, and a copy of the one file would then lack it.
    this.checkpoint();
    this.#statements.clear();
    this.#connection.close();
    this.#unlock?.();
  }

  #transaction<Result>(begin: string, work: () => Result): Result {
    this.#execute(begin);
    try {
      const result = work();
      this.#execute('COMMIT');
      return result;
    } catch (error) {
      // On a full disk SQLite has rolled back by itself, and a second rollback would fail.
      if (this.#connection.inTransaction) this.#execute('ROLLBACK');
      throw error;
    }
  }

  /** Unprepared: libsql leaves a statement that found a lock running, which blocks commits. */
  #execute(sql: string): void {
    this.#withStoreErrors(() => this.#connection.exec(sql));
  }

  #withStatement<Result>(sql: string, action: (statement: Database.Statement) => Result): Result {
    return this.#withStoreErrors(() => {
      const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
      // One that fails is not kept: libsql does not reset it.
      this.#statements.delete(sql);
      const result = action(statement);
      this.#statements.set(sql, statement);
      return result;
    });
  }

  #withStoreErrors<Result>(action: () => Result): Result {
    if (!this.#connection.open) throw new StoreUnavailableError('The store is closed.');
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Database.SqliteError)) throw error;
      throw new StoreUnavailableError(`SQLite reports "${error.message}"`, { cause: error });
    }
  }
}

/**
 * Locks a data folder for one server, and returns the way to unlock it. It is SQLite's lock on an
 * empty file, which the operating system releases however the process ends.
 */
function lockFolder(dataDir: string): () => void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const lock = new Database(join(dataDir, 'upfloat.lock'), { timeout: 0 });
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new StoreUnavailableError(
      code === 'SQLITE_BUSY'
        ? `Another Upfloat server is using ${dataDir}. Stop it, or set DATA_DIR to another folder.`
        : `The data folder ${dataDir} can't be used (${message}). Set DATA_DIR to another folder.`,
      { cause },
    );
  }
}
