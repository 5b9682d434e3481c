import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import type { Command } from 'commander';
import { counted } from '../../engine/english.ts';
import { writeBackup } from '../../server/store/backup.ts';
import type { Store } from '../../server/store/store.ts';
import { CliError } from '../errors.ts';
import { fileError } from '../files.ts';
import { examples } from '../options.ts';
import { isSystemError, withStore } from '../server-data.ts';
import { printNote } from '../terminal.ts';

export function define(command: Command): void {
  command
    .argument('[file]', 'where to write, or - for standard output (default: a name with the time)')
    .option('--force', 'replace the file if it exists')
    .addHelpText('after', examples(['upfloat backup', 'upfloat backup --force nightly.jsonl.gz']))
    .action((file = datedName(), { force = false }) => backup(file, force));
}

async function backup(file: string, force: boolean): Promise<void> {
  if (file === '-' && process.stdout.isTTY) {
    throw new CliError('A backup is not text. Name a file, or redirect the output.');
  }
  if (file !== '-' && !force && existsSync(file)) {
    throw new CliError(`${file} exists. Choose another name, or add --force to replace it.`);
  }
  const count = await withStore(
    (store) => (file === '-' ? writeBackup(store, process.stdout) : writeAtomically(store, file)),
    { readOnly: true },
  ).catch((error) => {
    throw isSystemError(error) ? fileError('write', file, error) : error;
  });
  printNote(`Saved ${counted(count, 'tournament')}${file === '-' ? '' : ` to ${file}`}.`);
}

/** The file appears whole and synced, or not at all, so a failure never spoils an older backup. */
async function writeAtomically(store: Store, file: string): Promise<number> {
  const partial = `${file}.${process.pid}.partial`;
  const handle = await open(partial, 'wx', 0o600);
  try {
    const count = await writeBackup(store, handle.createWriteStream({ flush: true }));
    await rename(partial, file);
    return count;
  } finally {
    await rm(partial, { force: true });
  }
}

function datedName(): string {
  return `upfloat-${new Date().toISOString().slice(0, 19).replace(/[T:]/g, '-')}.jsonl.gz`;
}
