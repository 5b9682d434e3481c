import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Readers, Tally } from './reader-process.ts';
import { median, report, reportRatio, timed } from './report.ts';
import { type Cleanup, createTournament, startUpfloat } from './servers.ts';

const PLAYERS = 1000;
const ROUND = 9;
const CLIENTS = 500;
const READ_EVERY_MS = 1500;
const WRITE_EVERY_MS = 200;
const SAMPLES = { idle: 30, loaded: 60 };
const MAX_RATIO = 20;
const TIMEOUT_MS = 120_000;

const nineInTen = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.9) - 1];

/** The arbiter enters results while every other client fetches a card, and the rest the crosstable. */
export async function readers(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const { api, url } = await startUpfloat(cleanup, onRedis);
  const id = await createTournament(api, PLAYERS, ROUND);
  const urls = Array.from({ length: CLIENTS }, (_, n) => {
    return `${url}/api/v1/tournaments/${id}/${n % 2 ? 'crosstable' : `players/p${n + 1}`}`;
  });

  let board = 0;
  async function enterResults(count: number): Promise<number[]> {
    const times: number[] = [];
    while (times.length < count) {
      const entry = { id, round: ROUND, board: ++board, body: { result: '1-0' } } as const;
      times.push(await timed(() => api.setResult(entry)));
      await sleep(WRITE_EVERY_MS);
    }
    return times;
  }

  const idle = median(await enterResults(SAMPLES.idle));
  for (const gzip of [true, false]) {
    const child = fork(new URL('reader-process.ts', import.meta.url));
    cleanup.push(() => child.kill('SIGKILL'));
    const next = () => once(child, 'message', { signal: AbortSignal.timeout(TIMEOUT_MS) });
    child.send({ urls, everyMs: READ_EVERY_MS, gzip } satisfies Readers);
    await next();
    await sleep(READ_EVERY_MS);
    const loaded = nineInTen(await enterResults(SAMPLES.loaded));
    child.send('stop');
    const [{ times, due, errors, bytes }] = (await next()) as [Tally];

    const crowd = `${CLIENTS} HTTP clients ${gzip ? 'with' : 'without'} gzip`;
    const work = `Nine results in ten beside ${crowd}, against the idle median`;
    reportRatio(work, [loaded, idle], 'ms', MAX_RATIO);
    report(
      `Those ${crowd} keep up`,
      `${times.length} of ${due} reads answered, with ${(bytes / 1e6).toFixed(0)} MB and ` +
        `${errors} errors; nine in ten within ${nineInTen(times).toFixed(0)} ms`,
      errors === 0 && times.length === due && nineInTen(times) < READ_EVERY_MS,
    );
  }
}
