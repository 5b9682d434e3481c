import { type Connection, type Driver, SQLITE_BUSY, type Statement } from './sqlite-driver.ts';
import { BUSY_TIMEOUT_MS } from './sqlite-file.ts';
import { StoreUnavailableError } from './store.ts';

/** Runs statements, each prepared once, and gives SQLite's errors as the store's. */
export class SqliteConnection {
  isOpen = true;
  readonly #driver: Driver;
  readonly #connection: Connection;
  readonly #statements = new Map<string, Statement>();

  constructor(driver: Driver, connection: Connection) {
    this.#driver = driver;
    this.#connection = connection;
  }

  /** Unprepared: libsql leaves a statement that found a lock running, which blocks commits. */
  execute(sql: string): void {
    this.#withStoreErrors(() => this.#connection.exec(sql));
  }

  withStatement<Result>(sql: string, action: (statement: Statement) => Result): Result {
    return this.#withStoreErrors(() => {
      const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
      // One that fails is not kept: libsql does not reset it.
      this.#statements.delete(sql);
      const result = action(statement);
      this.#statements.set(sql, statement);
      return result;
    });
  }

  /** SQLite would stop the whole process to wait for another program's lock. */
  withoutWaiting<Result>(action: () => Result): Result {
    this.execute('PRAGMA busy_timeout = 0');
    try {
      return action();
    } finally {
      this.execute(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    }
  }

  isLockError(error: unknown): boolean {
    return (
      error instanceof StoreUnavailableError &&
      error.cause !== undefined &&
      this.#driver.codeOf(error.cause) === SQLITE_BUSY
    );
  }

  close(): void {
    this.isOpen = false;
    this.#statements.clear();
    this.#connection.close();
  }

  #withStoreErrors<Result>(action: () => Result): Result {
    if (!this.isOpen) throw new StoreUnavailableError('The store is closed.');
    try {
      return action();
    } catch (cause) {
      if (this.#driver.codeOf(cause) === undefined) throw cause;
      throw new StoreUnavailableError(`SQLite reports "${(cause as Error).message}"`, { cause });
    }
  }
}
