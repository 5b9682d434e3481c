import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import type { PageCommand } from './page-process.ts';
import type { Command } from './watcher-process.ts';

const PROCESSES = 2;
const TIMEOUT_MS = 300_000;

export interface Watching {
  /** They watch all the boards of this round too. */
  round?: number;
  /** What they hold already. */
  held?: { since: number; stamp: number };
  /** In place of bare sockets, our own client with a page's views: see `page-process.ts`. */
  asPages?: boolean;
}

/** Watchers of one tournament, spread over processes of their own. */
export function startWatchers(url: string, tournament: string, watching: Watching = {}) {
  const script = new URL(
    watching.asPages ? 'page-process.ts' : 'watcher-process.ts',
    import.meta.url,
  );
  const children = Array.from({ length: PROCESSES }, (_, index) =>
    fork(script, [url, tournament, JSON.stringify({ ...watching, index })]),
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
    async run(command: Command | PageCommand, size: number): Promise<number> {
      for (const child of children) child.send({ command, size: size / PROCESSES });
      return (await fromAll('done')).reduce((sum, count) => sum + count);
    },
    /** Milliseconds from the start of `request` until the last watcher has its update or move. */
    async timeToLast(request: () => Promise<unknown>, mark = 'receivedAt'): Promise<number> {
      const received = fromAll(mark);
      const started = Number(process.hrtime.bigint()) / 1e6;
      await request();
      return Math.max(...(await received)) - started;
    },
    close(): void {
      for (const child of children) child.kill('SIGKILL');
    },
  };
}
