import { io } from 'socket.io-client';
import { metric } from '../../support/metrics.ts';
import { median, report, reportRatio, timed } from './report.ts';
import { type Cleanup, createTournament, startBare, startUpfloat } from './servers.ts';
import { startWatchers, type Watching } from './watchers.ts';

const PLAYERS = 1000;
const ROUND = 9;
const WATCHERS = 10_000;
const BEHIND = 20;
const RUNS = 3;

/** All watchers come back at once to a server that has just started, having missed some results. */
export async function catchUp(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const server = await startUpfloat(cleanup, onRedis);
  const id = await createTournament(server.api, PLAYERS, ROUND);
  const held = await placeIn(server.url, id);
  for (let board = 1; board <= BEHIND; board++) {
    await server.api.setResult({ id, round: ROUND, board, body: { result: '1-0' } });
  }

  async function timeToServe(url: string): Promise<number> {
    const watchers = startWatchers(url, id, { held });
    cleanup.push(watchers.close);
    await watchers.run('growTo', 0);
    return timed(() => watchers.run('connectAtOnce', WATCHERS)).finally(watchers.close);
  }

  const times: number[][] = [[], []];
  let snapshots = 0;
  for (let run = 0; run < RUNS; run++) {
    await server.kill();
    await server.start();
    times[0].push(await timeToServe(server.url));
    snapshots += await metric(server.url, 'upfloat_snapshots_sent_total');
    await server.kill();
    const bare: Cleanup = [];
    times[1].push(await timeToServe((await startBare(bare)).url).finally(bare[0]));
  }
  reportRatio(
    `${WATCHERS} watchers reconnecting, ${BEHIND} updates behind`,
    times.map(median),
    'ms',
    2,
  );
  report('Snapshots sent to them', String(snapshots), snapshots === 0);
}

function placeIn(url: string, tournament: string): Promise<Watching['held']> {
  const socket = io(url, { transports: ['websocket'] });
  return new Promise((resolve) => {
    socket.emit('watch', { tournament }, ({ seq }, stamp) => {
      socket.close();
      resolve({ since: seq, stamp });
    });
  });
}
