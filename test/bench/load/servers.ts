import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type Api, createApi } from '../../../shared/index.ts';
import { freePort } from '../../support/port.ts';
import { startServerProcess } from '../../support/process.ts';
import { startRedis } from '../../support/redis.ts';

const NODE_OPTIONS = `--expose-gc --import=${new URL('memory-probe.mjs', import.meta.url)}`;

/** Undone in reverse order at the end of each part of the benchmark. */
export type Cleanup = (() => unknown)[];

export async function startUpfloat(cleanup: Cleanup, onRedis: boolean) {
  const redis = onRedis ? await startRedis() : null;
  if (redis) cleanup.push(redis.close);
  const server = await startServerProcess({ NODE_OPTIONS, ...(redis && { REDIS_URL: redis.url }) });
  cleanup.push(server.close);
  return {
    ...server,
    api: createApi({ url: server.url, token: server.adminToken, retries: 0 }),
    memory: () => memoryOf(server.pid(), server.output()),
  };
}

export async function startBare(cleanup: Cleanup) {
  const port = await freePort();
  const script = fileURLToPath(new URL('bare-server.mjs', import.meta.url));
  const child = spawn(process.execPath, [script], { env: { NODE_OPTIONS, PORT: String(port) } });
  cleanup.push(() => child.kill('SIGKILL'));
  const output = { stdout: '' };
  child.stdout.on('data', (text) => {
    output.stdout += text;
  });
  await once(child.stdout, 'data');
  return { url: `http://127.0.0.1:${port}`, memory: () => memoryOf(child.pid as number, output) };
}

/** In bytes. `live` is the heap and the buffers outside it. */
async function memoryOf(
  pid: number,
  output: { stdout: string },
): Promise<{ live: number; rss: number }> {
  output.stdout = '';
  process.kill(pid, 'SIGUSR2');
  for (let wait = 0; wait < 3000; wait++) {
    const printed = output.stdout.match(/memory (.*)\n/);
    if (printed) return JSON.parse(printed[1]);
    await sleep(20);
  }
  throw new Error('A server did not report its memory.');
}

/** A tournament whose rounds before `round` are played, and whose `round` is published. */
export async function createTournament(
  api: Api,
  players: number,
  round = 1,
  rounds = 9,
): Promise<string> {
  const { id } = await api.createTournament({ body: { name: 'Load Open', rounds } });
  const rows = Array.from({ length: players }, (_, n) => `Player Number ${n},${2600 - (n % 1400)}`);
  await api.importEntries({ id, body: ['Name,Rating', ...rows].join('\n') });
  for (let played = 1; played < round; played++) await playRound(api, id, played);
  await api.pairRound({ id, round });
  return id;
}

export async function playRound(api: Api, id: string, round: number): Promise<void> {
  for (const { board } of (await api.pairRound({ id, round })).boards) {
    const result = (['1-0', '0-1', '1/2-1/2'] as const)[(board * board + round) % 3];
    await api.setResult({ id, round, board, body: { result } });
  }
}

/** Enters the next board's result on Upfloat, or has the bare server send the like update. */
export function resultSenders(api: Api, bareUrl: string, id: string, round: number) {
  let board = 0;
  return {
    enterResult: () => api.setResult({ id, round, board: ++board, body: { result: '1-0' } }),
    broadcastBare: async () => {
      const changes = [{ kind: 'result', round, board, result: '1-0' }];
      const body = JSON.stringify({ tournament: id, seq: 4000 + board, changes });
      await (await fetch(`${bareUrl}/update`, { method: 'PUT', body })).text();
    },
  };
}
