import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import type { Order } from './watchers-child.ts';

const PROCESSES = 2;
const PATIENCE_MS = 300_000;

/** Watchers of one tournament, spread over processes of their own. */
export function startCrowd(url: string, tournament: string) {
  const children = Array.from({ length: PROCESSES }, () =>
    fork(new URL('watchers-child.ts', import.meta.url), [url, tournament]),
  );

  async function next(child: ChildProcess, key: string): Promise<number> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for await (const [message] of on(child, 'message', { signal, close: ['exit'] })) {
      if (key in message) return message[key];
    }
    throw new Error('A process of watchers ended.');
  }
  const fromAll = (key: string) => Promise.all(children.map((child) => next(child, key)));

  return {
    /** Answers how many watchers carried the order out. */
    async order(order: Order, size: number): Promise<number> {
      for (const child of children) child.send({ order, size: size / PROCESSES });
      return (await fromAll('done')).reduce((sum, count) => sum + count);
    },
    /** Milliseconds from the start of `request` until the last watcher has its update. */
    async timeToLast(request: () => Promise<unknown>): Promise<number> {
      const heard = fromAll('heardAt');
      const started = Number(process.hrtime.bigint()) / 1e6;
      await request();
      return Math.max(...(await heard)) - started;
    },
    close(): void {
      for (const child of children) child.kill('SIGKILL');
    },
  };
}
