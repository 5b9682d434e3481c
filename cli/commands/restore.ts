import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { counted, listed } from '../../engine/english.ts';
import { checkBackup, type Outcome, restoreBackup } from '../../server/store/restore.ts';
import { CliError, EXIT } from '../errors.ts';
import { fileError } from '../files.ts';
import { examples } from '../options.ts';
import { isSystemError, withCliErrors, withStore } from '../server-data.ts';
import { printNote, progress } from '../terminal.ts';

export function define(command: Command): void {
  command
    .argument('<file>', 'a backup, or - for standard input')
    .addHelpText(
      'after',
      examples([
        'upfloat restore nightly.jsonl.gz',
        'upfloat backup - | REDIS_URL=redis://127.0.0.1:6379 upfloat restore -',
      ]),
    )
    .action((file: string) => (file === '-' ? restoreFromInput() : restore(file)));
}

/** A backup is read twice, to check it and to apply it, and a pipe can be read only once. */
async function restoreFromInput(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'upfloat-'));
  try {
    await pipeline(process.stdin, createWriteStream(join(folder, 'backup')));
    await restore(join(folder, 'backup'));
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function restore(file: string): Promise<void> {
  const backup = await withCliErrors(() => checkBackup(file)).catch((error) => {
    throw isSystemError(error) ? fileError('read', file, error) : error;
  });
  const ids: Record<Outcome, string[]> = { restored: [], present: [], different: [] };
  let done = 0;
  const record = (id: string, outcome: Outcome): void => {
    ids[outcome].push(id);
    progress(`Restoring ${++done} of ${backup.tournaments.size}`);
  };
  await withStore((store) => restoreBackup(store, backup, record), { create: true });

  const { restored, present, different } = ids;
  const kept = present.length > 0 ? `; ${present.length} needed nothing` : '';
  printNote(`Restored ${counted(restored.length, 'tournament')}${kept}.`);
  if (different.length > 0) {
    throw new CliError(
      `These have another history here than in the backup, and were left: ${listed(different, Infinity)}.` +
        "\nTo take the backup's, delete the tournament at its desk and restore again.",
      EXIT.differs,
    );
  }
}
