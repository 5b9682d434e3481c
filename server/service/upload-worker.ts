/** Runs in a worker thread, for one file. */
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../tournament/refusal.ts';
import { READERS, type Readers } from './upload-readers.ts';

/** An error loses its class and its fields on the way out of a thread, so it goes as data. */
export type FileResult =
  { done: unknown } | { refusal: Pick<Refusal, 'code' | 'message' | 'fields'> };

const { reader, bytes, options } = workerData as {
  reader: keyof Readers;
  bytes: Uint8Array;
  options: never;
};

async function read(): Promise<FileResult> {
  try {
    return { done: await READERS[reader](bytes, options) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: { code: error.code, message: error.message, fields: error.fields } };
  }
}

parentPort?.postMessage(await read());
