import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings, type ServerSettings, SettingsError } from '../server/settings.ts';
import { BackupError } from '../server/store/backup.ts';
import { openStore } from '../server/store/open.ts';
import {
  DATABASE_FILE,
  NewerFormatError,
  type Store,
  StoreUnavailableError,
} from '../server/store/store.ts';
import { CliError } from './errors.ts';
import { printNote } from './terminal.ts';

const EXPECTED = [SettingsError, BackupError, NewerFormatError, StoreUnavailableError];

/** Turns the failures that an operator can mend into a plain line, without a stack. */
export async function withCliErrors<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!EXPECTED.some((kind) => error instanceof kind)) throw error;
    throw new CliError((error as Error).message);
  }
}

/** Works on the store that `upfloat serve` would use here, whether or not it is running. */
export function withStore<Result>(
  work: (store: Store, settings: ServerSettings) => Promise<Result>,
  { create = false, readOnly = false } = {},
): Promise<Result> {
  return withCliErrors(async () => {
    const settings = readSettings();
    const { redisUrl, dataDir } = settings;
    if (!create && !redisUrl && !existsSync(join(dataDir, DATABASE_FILE))) {
      throw new CliError(
        `${dataDir} holds no data. Run this where the server runs, or set DATA_DIR or REDIS_URL.`,
      );
    }
    const warn = (warning: string): void => printNote(`Warning: ${warning}`);
    const store = await openStore(settings, warn, { readOnly });
    return work(store, settings).finally(() => store.close());
  });
}

export function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}
