import { expect } from 'vitest';

/** @example await soon(event.snapshot).toMatchObject({ status: 'finished' }) */
export function soon<Value>(read: () => Promise<Value>) {
  return expect.poll(read, { timeout: 30_000 });
}
