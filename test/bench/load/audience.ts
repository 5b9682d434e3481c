import { setTimeout as sleep } from 'node:timers/promises';
import { startCrowd } from './crowd.ts';
import { median, reportRatio } from './report.ts';
import { type Cleanup, openEvent, startBare, startUpfloat } from './servers.ts';

const PLAYERS = 1000;
const ROUND = 9;
const SIZES = [2000, 10_000];
const WARM_UPS = 5;
const SAMPLES = 31;

/** The last round of a large open, watched on Upfloat and on bare socket.io by turns. */
export async function audience(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const [ours, bare] = [await startUpfloat(cleanup, onRedis), await startBare(cleanup)];
  const id = await openEvent(ours.api, PLAYERS, ROUND);
  const crowds = [startCrowd(ours.url, id), startCrowd(bare.url, id)];
  cleanup.push(...crowds.map(({ close }) => close));

  let board = 0;
  const enterResult = () =>
    ours.api.setResult({ id, round: ROUND, board: ++board, body: { result: '1-0' } });
  const broadcast = async () => {
    const changes = [{ kind: 'result', round: ROUND, board, result: '1-0' }];
    const body = JSON.stringify({ tournament: id, seq: 4000 + board, changes });
    await (await fetch(bare.url, { method: 'PUT', body })).text();
  };

  const memories: number[][] = [];
  for (const size of SIZES) {
    for (const crowd of crowds) await crowd.order('growTo', size);
    const times: number[][] = [[], []];
    for (let sample = 0; sample < WARM_UPS + SAMPLES; sample++) {
      for (const [side, request] of [enterResult, broadcast].entries()) {
        times[side].push(await crowds[side].timeToLast(request));
        await sleep(50);
      }
    }
    const medians = times.map((taken) => median(taken.slice(WARM_UPS)));
    reportRatio(`A result to the last of ${size} watchers`, medians, 'ms', 1.5);
    memories.push([(await ours.memory()).live, (await bare.memory()).live]);
  }
  const added = SIZES[1] - SIZES[0];
  const each = memories[1].map((bytes, side) => (bytes - memories[0][side]) / added / 1000);
  reportRatio('Memory a watcher', each, 'kB', 1.5);
}
