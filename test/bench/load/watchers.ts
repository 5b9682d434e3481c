import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import type { Command } from './watcher-process.ts';

const PROCESSES = 2;
const TIMEOUT_MS = 300_000;

/** Watchers of one tournament, spread over processes. With a round, they watch all its boards. */
export function startWatchers(url: string, tournament: string, round?: number) {
  const children = Array.from({ length: PROCESSES }, () =>
    fork(new URL('watcher-process.ts', import.meta.url), [url, tournament, `${round ?? ''}`]),
  );

  async function next(child: ChildProcess, key: string): Promise<number> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    for await (const [message] of on(child, 'message', { signal, close: ['exit'] })) {
      if (key in message) return message[key];
    }
    throw new Error('A process of watchers ended.');
  }
  const fromAll = (key: string) => Promise.all(children.map((child) => next(child, key)));

  return {
    /** Answers how many watchers there are afterwards. */
    async run(command: Command, size: number): Promise<number> {
      for (const child of children) child.send({ command, size: size / PROCESSES });
      return (await fromAll('done')).reduce((sum, count) => sum + count);
    },
    /** Milliseconds from the start of `request` until the last watcher has its update or move. */
    async timeToLast(request: () => Promise<unknown>): Promise<number> {
      const received = fromAll('receivedAt');
      const started = Number(process.hrtime.bigint()) / 1e6;
      await request();
      return Math.max(...(await received)) - started;
    },
    close(): void {
      for (const child of children) child.kill('SIGKILL');
    },
  };
}
