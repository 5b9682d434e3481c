/** Where a file is expected, `-` is standard input or output. */
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { plainText } from '../engine/plain-text.ts';
import type { Tournament } from '../engine/tournament.ts';
import { MAX_TRF_BYTES } from '../engine/trf/parse.ts';
import { TrfError } from '../engine/trf/problems.ts';
import { readTrfFile, type TrfFileOptions } from '../server/files/trf-file.ts';
import { CliError, EXIT } from './errors.ts';
import { printNote } from './terminal.ts';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission was denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

const nameOf = (path: string): string => (path === '-' ? 'standard input' : plainText(path));

export function fileError(action: string, path: string, error: unknown): CliError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? plainText(message);
  return new CliError(`Can't ${action} ${nameOf(path)}: ${cause}.`, EXIT.fileAccess);
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(1024 * 1024);
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** Stops once it is past the size of the largest tournament, so that endless input ends too. */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : chunksOf(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MAX_TRF_BYTES) break;
    }
  } catch (error) {
    throw fileError('read', path, error);
  }
  return Buffer.concat(chunks);
}

export async function readTournament(path: string, options: TrfFileOptions): Promise<Tournament> {
  const input = await readInput(path);
  try {
    const { tournament, warnings } = await readTrfFile(input, options);
    for (const warning of warnings) printNote(`Warning: ${warning}`);
    return tournament;
  } catch (error) {
    if (!(error instanceof TrfError)) throw error;
    const exitCode = error.kind === 'too-large' ? EXIT.tooLarge : EXIT.invalid;
    throw new CliError(`Can't use ${nameOf(path)}.\n${error.message}`, exitCode);
  }
}

export function writeOutput(path: string, text: string): void {
  if (path === '-') {
    process.stdout.write(text);
    return;
  }
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw fileError('write', path, error);
  }
}
