import { setTimeout as sleep } from 'node:timers/promises';
import { median, reportRatio } from './report.ts';
import {
  type Cleanup,
  createTournament,
  resultSenders,
  startBare,
  startUpfloat,
} from './servers.ts';
import { startWatchers } from './watchers.ts';

const PLAYERS = 1000;
const ROUND = 9;
const SIZES = [2000, 10_000];
const WARM_UPS = 5;
const SAMPLES = 31;

/** The last round of a large open, watched on Upfloat and on bare socket.io by turns. */
export async function broadcast(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const [ours, bare] = [await startUpfloat(cleanup, onRedis), await startBare(cleanup)];
  const id = await createTournament(ours.api, PLAYERS, ROUND);
  const groups = [startWatchers(ours.url, id), startWatchers(bare.url, id)];
  cleanup.push(...groups.map(({ close }) => close));

  const { enterResult, broadcastBare } = resultSenders(ours.api, bare.url, id, ROUND);

  const memories: number[][] = [];
  for (const size of SIZES) {
    for (const watchers of groups) await watchers.run('growTo', size);
    const times: number[][] = [[], []];
    for (let sample = 0; sample < WARM_UPS + SAMPLES; sample++) {
      for (const [side, request] of [enterResult, broadcastBare].entries()) {
        times[side].push(await groups[side].timeToLast(request));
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
