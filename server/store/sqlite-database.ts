import { setTimeout as sleep } from 'node:timers/promises';
import { SqliteConnection } from './sqlite-connection.ts';
import type { Driver } from './sqlite-driver.ts';
import { lockFolder, openFile } from './sqlite-file.ts';
import { STORE_TIMEOUT_MS, StoreUnavailableError, type StoreUser } from './store.ts';

const LOCK_RETRY_MS = 5;
/** A lock that was last met longer ago than this counts as a new one. */
const SAME_LOCK_MS = 1000;
const CHECKPOINT_RETRY_MS = 1000;
/** How long a write that succeeded shows that writes work, and spares the disk a trial write. */
const PROOF_OF_WRITES_MS = 10_000;
/** How long a trial write that failed is not repeated. */
const FAILED_TRIAL_MS = 1000;

/** A data folder's database, with transactions that never stop the process for another program. */
export class SqliteDatabase {
  readonly #connection: SqliteConnection;
  readonly #user: StoreUser;
  readonly #unlock: (() => void) | undefined;
  /** Shared by all writes, so that those which queued behind one another don't each wait anew. */
  #othersLock = { since: 0, lastMet: -Infinity };
  #hasChanges = false;
  #writesWorkUntil = 0;
  #failedTrial: { error: unknown; at: number } | undefined;
  #nextCheckpoint: NodeJS.Timeout | undefined;

  constructor(driver: Driver, dataDir: string, user: StoreUser) {
    this.#user = user;
    if (user === 'server') this.#unlock = lockFolder(driver, dataDir);
    try {
      this.#connection = new SqliteConnection(driver, openFile(driver, dataDir, user));
    } catch (error) {
      this.#unlock?.();
      throw error;
    }
    // The last server may have ended before it could.
    if (user === 'server') this.emptyLog();
  }

  row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#connection.withStatement(sql, (it) => it.get(values) as Row | undefined);
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#connection.withStatement(sql, (it) => it.all(values) as Row[]);
  }

  /** Answers the number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    const { changes } = this.#connection.withStatement(sql, (it) => it.run(values));
    this.#hasChanges ||= changes > 0;
    return changes;
  }

  /** Takes the write lock first, since a transaction that asks for it midway can't wait for it. */
  async write<Result>(work: () => Result): Promise<Result> {
    try {
      while (!this.#beginWrite()) await sleep(LOCK_RETRY_MS);
      this.#hasChanges = false;
      const result = this.#finish(work);
      if (this.#hasChanges) this.#writesWorkUntil = performance.now() + PROOF_OF_WRITES_MS;
      return result;
    } catch (error) {
      this.#writesWorkUntil = 0;
      throw error;
    }
  }

  /** Runs several queries against one state of the database. */
  read<Result>(work: () => Result): Result {
    this.#connection.execute('BEGIN');
    return this.#finish(work);
  }

  /** Rejects unless writes work. Only a write shows that, so it makes one if none is recent. */
  async checkWrites(): Promise<void> {
    this.row('SELECT id FROM tournaments LIMIT 1');
    if (performance.now() < this.#writesWorkUntil) return;
    const failed = this.#failedTrial;
    if (failed && performance.now() < failed.at + FAILED_TRIAL_MS) throw failed.error;
    await this.write(() => this.#rewriteHeader()).catch((error) => {
      this.#failedTrial = { error, at: performance.now() };
      throw error;
    });
  }

  /** Moves the write-ahead log into the database: now, or once readers and the disk allow it. */
  emptyLog(): void {
    clearTimeout(this.#nextCheckpoint);
    if (!this.#connection.isOpen || this.#checkpoint()) return;
    this.#nextCheckpoint = setTimeout(() => this.emptyLog(), CHECKPOINT_RETRY_MS).unref();
  }

  close(): void {
    if (!this.#connection.isOpen) return;
    // libsql's close leaves the write-ahead log, and a copy of the one file would then lack it.
    if (this.#user !== 'reader') this.#checkpoint();
    clearTimeout(this.#nextCheckpoint);
    this.#connection.close();
    this.#unlock?.();
  }

  /** False while another program holds the write lock, and is worth waiting for. */
  #beginWrite(): boolean {
    try {
      this.#connection.withoutWaiting(() => this.#connection.execute('BEGIN IMMEDIATE'));
      this.#othersLock.lastMet = -Infinity;
      return true;
    } catch (error) {
      if (!this.#connection.isLockError(error)) throw error;
      const now = performance.now();
      const { since, lastMet } = this.#othersLock;
      this.#othersLock = { since: now - lastMet < SAME_LOCK_MS ? since : now, lastMet: now };
      if (now - this.#othersLock.since >= STORE_TIMEOUT_MS) throw error;
      return false;
    }
  }

  #finish<Result>(work: () => Result): Result {
    try {
      const result = work();
      this.#connection.execute('COMMIT');
      return result;
    } catch (error) {
      try {
        this.#connection.execute('ROLLBACK');
      } catch {
        // On a full disk SQLite has rolled back by itself.
      }
      throw error;
    }
  }

  /** The smallest write there is: one page, as it was. */
  #rewriteHeader(): void {
    // Several checks may have waited for the lock, and the first answers for all.
    if (performance.now() < this.#writesWorkUntil) return;
    const format = this.row<{ user_version: number }>('PRAGMA user_version')?.user_version;
    this.#connection.execute(`PRAGMA user_version = ${format}`);
    this.#hasChanges = true;
  }

  #checkpoint(): boolean {
    try {
      const [{ busy }] = this.#connection.withoutWaiting(() =>
        this.rows<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)'),
      );
      return busy === 0;
    } catch (error) {
      if (!(error instanceof StoreUnavailableError)) throw error;
      return false;
    }
  }
}
