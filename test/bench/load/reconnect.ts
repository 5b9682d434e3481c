import { setTimeout as sleep } from 'node:timers/promises';
import { metric } from '../../support/metrics.ts';
import { median, report, timed } from './report.ts';
import { type Cleanup, createTournament, startUpfloat } from './servers.ts';
import { startWatchers } from './watchers.ts';

const PLAYERS = 1000;
const ROUND = 9;
const WATCHERS = 10_000;
const WRITE_EVERY_MS = 1000;

/** All watchers come back at once to a restarted server, while the arbiter enters results. */
export async function reconnect(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const server = await startUpfloat(cleanup, onRedis);
  const { api, url } = server;
  const id = await createTournament(api, PLAYERS, ROUND);
  await server.kill();
  await server.start();
  const watchers = startWatchers(url, id);
  cleanup.push(watchers.close);
  await watchers.run('growTo', 0);

  let isOver = false;
  const waits: number[] = [];
  async function enterResults(): Promise<void> {
    for (let board = 1; !isOver && board <= PLAYERS / 2; board++) {
      const entry = { id, round: ROUND, board, body: { result: '1-0' } } as const;
      waits.push(await timed(() => api.setResult(entry)));
      await sleep(WRITE_EVERY_MS);
    }
  }
  const connecting = timed(() => watchers.run('connectAtOnce', WATCHERS)).finally(() => {
    isOver = true;
  });
  const [ms] = await Promise.all([connecting, enterResults()]);

  const sent = await metric(url, 'upfloat_snapshots_sent_total');
  const encoded = await metric(url, 'upfloat_snapshots_encoded_total');
  const versions = waits.length + 1;
  const kilobytes = JSON.stringify(await api.getTournament({ id })).length / 1000;
  const megabytes = (await server.memory()).rss / 1e6;
  report(
    `${WATCHERS} watchers reconnecting at once`,
    `all served in ${(ms / 1000).toFixed(1)} s, with ${sent} snapshots of ` +
      `${kilobytes.toFixed(0)} kB and ${encoded} encodings for ${versions} versions; ` +
      `${waits.length} writes answered meanwhile, in ${median(waits).toFixed(0)} ms (median) and ` +
      `at most ${Math.max(...waits).toFixed(0)} ms; ${megabytes.toFixed(0)} MB resident after it`,
    encoded <= versions && waits.length > 1,
  );
}
