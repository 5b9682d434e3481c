import { io } from 'socket.io-client';
import { SOCKET_LIMITS } from '../../../server/live/subscriptions.ts';
import { copyTournament } from '../../support/copies.ts';
import { median, reportRatio, timed } from './report.ts';
import { type Cleanup, createTournament, playRound, startUpfloat } from './servers.ts';

const LIVE = 1000;
const FINISHED = 10_000;
const PLAYERS = 20;
const STARTS = 7;
/** "Does not grow", with room for the noise of a process's start. */
const MAX_GROWTH = 1.2;

/** A node with one tournament against a node with many, by turns. */
export async function manyTournaments(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const nodes = [await startUpfloat(cleanup, onRedis), await startUpfloat(cleanup, onRedis)];
  const [busy, quiet] = nodes;
  const finished = await createTournament(busy.api, PLAYERS, 3, 3);
  await playRound(busy.api, finished, 3);
  await copyTournament(busy.env, finished, FINISHED);

  const starts: number[][] = [[], []];
  for (let start = 0; start < STARTS; start++) {
    for (const [side, node] of nodes.entries()) {
      await node.kill();
      starts[side].push(await timed(node.start));
    }
  }
  const against = `${FINISHED} finished tournaments, against none`;
  const quickest = starts.map((taken) => Math.min(...taken));
  reportRatio(`Start-up with ${against}`, quickest, 'ms', MAX_GROWTH);
  for (const { api } of nodes) await api.listTournaments({ query: { shelf: 'finished' } });
  const megabytes = await Promise.all(nodes.map(async (node) => (await node.memory()).live / 1e6));
  reportRatio(`Memory with ${against}`, megabytes, 'MB', MAX_GROWTH);

  const live = [
    await copyTournament(busy.env, await createTournament(busy.api, PLAYERS, 3), LIVE),
    [await createTournament(quiet.api, PLAYERS, 3)],
  ];
  for (const [side, { url }] of nodes.entries()) await watchAll(url, live[side], cleanup);
  const writes: number[][] = [[], []];
  for (let turn = 0; turn < 2 * LIVE; turn++) {
    for (const [side, { api }] of nodes.entries()) {
      const ids = live[side];
      const result = Math.floor(turn / ids.length) % 2 ? '1-0' : '0-1';
      const entry = { id: ids[turn % ids.length], round: 3, board: 1, body: { result } } as const;
      writes[side].push(await timed(() => api.setResult(entry)));
    }
  }
  const medians = writes.map((taken) => median(taken.slice(LIVE)));
  reportRatio(`A write with ${LIVE} live tournaments too, against one`, medians, 'ms', 2);
}

async function watchAll(url: string, ids: readonly string[], cleanup: Cleanup): Promise<void> {
  for (let first = 0; first < ids.length; first += SOCKET_LIMITS.subscriptions) {
    const socket = io(url, { transports: ['websocket'], forceNew: true });
    cleanup.push(() => socket.disconnect());
    for (const tournament of ids.slice(first, first + SOCKET_LIMITS.subscriptions)) {
      const answer = await socket.emitWithAck('watch', { tournament });
      if (!('seq' in answer)) throw new Error(answer.detail);
    }
  }
}
