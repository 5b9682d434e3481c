import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { FORMAT_VERSION, NewerFormatError, type Store, type StoredItem } from './store.ts';

// A backup is gzipped JSON lines: a header, a line for each stored item, and an end with a count.

export class BackupError extends Error {
  override readonly name = 'BackupError';
}

const name = z.string().regex(/^[^\p{Cc}{}]+$/u);
const Header = z.object({
  kind: z.literal('upfloat-backup'),
  format: z.int().positive(),
  at: z.coerce.date().optional().catch(undefined),
});
const Line = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('tournament'),
    id: name,
    entries: z.array(z.unknown()).min(1),
    records: z.array(z.object({ key: z.string(), value: z.unknown() })),
    listing: z.object({ shelf: name, order: z.int().min(0), summary: z.unknown() }).nullable(),
    dueAt: z.number().nullable(),
  }),
  z.object({ kind: z.literal('record'), collection: name, key: z.string(), value: z.unknown() }),
  z.object({ kind: z.literal('end'), items: z.int() }),
]);

/** Answers the number of tournaments written. */
export async function writeBackup(store: Store, output: Writable): Promise<number> {
  let tournaments = 0;
  async function* lines(): AsyncIterable<string> {
    yield jsonLine({ kind: 'upfloat-backup', format: FORMAT_VERSION, at: new Date() });
    let items = 0;
    for await (const item of store.dump()) {
      items++;
      if (item.kind === 'tournament') tournaments++;
      yield jsonLine(item);
    }
    yield jsonLine({ kind: 'end', items });
  }
  await pipeline(lines, createGzip(), output);
  return tournaments;
}

/** Later releases of Node end a line at the two Unicode separators too. */
function jsonLine(value: unknown): string {
  const json = JSON.stringify(value);
  return `${json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;
}

/** Yields the items of a backup file, and throws where it finds the file damaged or cut short. */
export async function* readBackup(
  path: string,
  onHeader?: (header: { at?: Date }) => void,
): AsyncIterable<StoredItem> {
  let lineNumber = 0;
  let isComplete = false;
  for await (const text of unzippedLines(path)) {
    if (++lineNumber === 1) {
      const header = Header.safeParse(parseJson(text)).data;
      if (!header) throw notABackup();
      if (header.format > FORMAT_VERSION) throw new NewerFormatError('The backup', header.format);
      onHeader?.(header);
      continue;
    }
    const item = Line.safeParse(parseJson(text)).data;
    if (!item) throw damaged(`line ${lineNumber} can't be read`);
    isComplete = item.kind === 'end' && item.items === lineNumber - 2;
    if (item.kind !== 'end') yield item;
  }
  if (!isComplete) throw lineNumber === 0 ? notABackup() : damaged('part of it is missing');
}

async function* unzippedLines(path: string): AsyncIterable<string> {
  const file = createReadStream(path);
  const input = file.pipe(createGunzip());
  file.on('error', (error) => input.destroy(error));
  try {
    yield* createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw message === 'incorrect header check' ? notABackup() : damaged(message);
  } finally {
    file.destroy();
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function notABackup(): BackupError {
  return new BackupError('This is not a backup. Give a file as "upfloat backup" wrote it.');
}

function damaged(cause: string): BackupError {
  return new BackupError(`The backup is damaged: ${cause}. Nothing was restored.`);
}
