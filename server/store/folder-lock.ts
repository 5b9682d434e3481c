import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { StoreUnavailableError } from './store.ts';

/**
 * Claims a data folder for one server, and returns the way to give it up. The claim is SQLite's
 * lock on an empty file, which the operating system lifts however the process ends.
 */
export function lockFolder(dataDir: string): () => void {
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
