import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { Refusal } from '../tournament/refusal.ts';
import { READERS, type Readers } from './upload-readers.ts';
import type { FileResult } from './upload-worker.ts';
import { workerFile, workerFlags } from './worker-files.ts';

/** One at a time, since each has a heap of its own. */
const oneAtATime = pLimit(1);

/** A shorter file is read in less time than a thread takes to start. */
const MAX_BYTES_IN_PLACE: Record<keyof Readers, number> = {
  readImport: 64 * 1024,
  readEntryList: 32 * 1024,
};

/** Reads a long file in a thread, which then ends and gives its memory back. */
export function readUpload<Name extends keyof Readers>(
  reader: Name,
  bytes: Uint8Array,
  options: Parameters<Readers[Name]>[1],
): ReturnType<Readers[Name]> {
  const read =
    bytes.length <= MAX_BYTES_IN_PLACE[reader]
      ? READERS[reader](bytes, options as never)
      : readInThread(reader, bytes, options);
  return read as ReturnType<Readers[Name]>;
}

function readInThread(
  reader: keyof Readers,
  bytes: Uint8Array,
  options: unknown,
): Promise<unknown> {
  return oneAtATime(async () => {
    const workerData = { reader, bytes, options };
    const worker = new Worker(workerFile('upload-worker'), { workerData, execArgv: workerFlags() });
    try {
      const [result] = (await once(worker, 'message')) as [FileResult];
      if ('done' in result) return result.done;
      throw new Refusal(result.refusal.code, result.refusal.message, result.refusal.fields);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      const advice = 'Start the server with a higher --max-old-space-size in NODE_OPTIONS';
      throw new Refusal('too-large', `The server has too little memory for this file. ${advice}.`);
    } finally {
      await worker.terminate();
    }
  });
}
