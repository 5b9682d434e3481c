import { setTimeout as sleep } from 'node:timers/promises';
import { median, nineInTen, report, reportRatio } from './report.ts';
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
const PAGES = 1500;
const WARM_UPS = 10;
const SAMPLES = 100;
const RANKED_SAMPLES = 11;
const SETTLE_MS = 3000;

/** Results while 300 cards, 200 crosstables and 1,000 standings are open in our own client. */
export async function openPages(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const [ours, bare] = [await startUpfloat(cleanup, onRedis), await startBare(cleanup)];
  const id = await createTournament(ours.api, PLAYERS, ROUND);
  const pages = startWatchers(ours.url, id, { asPages: true });
  const watchers = startWatchers(bare.url, id);
  cleanup.push(pages.close, watchers.close);
  for (const group of [pages, watchers]) await group.run('growTo', PAGES);

  const { enterResult, broadcastBare } = resultSenders(ours.api, bare.url, id, ROUND);

  /** The gaps vary, so that results meet the pushes of earlier ones at every stage. */
  async function sample(time: () => Promise<number>): Promise<number[]> {
    const times: number[] = [];
    for (let taken = 0; taken < WARM_UPS + SAMPLES; taken++) {
      times.push(await time());
      await sleep((taken * 37) % 200);
    }
    return times.slice(WARM_UPS);
  }

  // The bare server is measured while ours is at rest, or our pushes would slow it too.
  const baseline = median(await sample(() => watchers.timeToLast(broadcastBare)));
  const times = await sample(() => pages.timeToLast(enterResult));
  const work = `A result to the last of ${PAGES} cards, crosstables and standings`;
  reportRatio(`${work}, nine in ten`, [nineInTen(times), baseline], 'ms', 5);

  const ranked: number[] = [];
  await sleep(SETTLE_MS);
  for (let taken = 0; taken < RANKED_SAMPLES; taken++) {
    ranked.push(await pages.timeToLast(enterResult, 'rankedAt'));
    await sleep(SETTLE_MS / 2);
  }
  await sleep(SETTLE_MS);
  const current = await pages.run('countCurrent', PAGES);
  report(
    'Their views',
    `the last has its new standings after ${median(ranked).toFixed(0)} ms (median); ` +
      `${current} of ${PAGES} are as the server has them`,
    current === PAGES,
  );
}
