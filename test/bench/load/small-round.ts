import { setTimeout as sleep } from 'node:timers/promises';
import { writeTrf } from '../../../engine/index.ts';
import { HARD_SHAPES } from '../engine/shapes.ts';
import { median, report, reportRatio, timed } from './report.ts';
import { type Cleanup, startUpfloat } from './servers.ts';

const LIMIT_SECONDS = 4;
const SLOW_PLAYERS = 2000;
const ROUNDS = 9;

/** The first small round that the server ever pairs is one of those behind the slow pairings. */
export async function smallRound(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const server = await startUpfloat(cleanup, onRedis);
  const { api } = server;
  await server.kill('SIGTERM');
  Object.assign(server.env, { PAIRING_TIME_LIMIT: String(LIMIT_SECONDS) });
  await server.start();
  const body = writeTrf(HARD_SHAPES['two clubs, by rating'](SLOW_PLAYERS));
  const slow = [await api.importTournament({ body }), await api.importTournament({ body })];
  const rows = Array.from({ length: 10 }, (_, n) => `Player ${n},${2000 - n}`);
  const small: string[] = [];
  while (small.length < 2 * ROUNDS) {
    const { id } = await api.createTournament({ body: { name: 'Club night', rounds: 5 } });
    await api.importEntries({ id, body: ['Name,Rating', ...rows].join('\n') });
    small.push(id);
  }
  async function pairSmall(): Promise<number[]> {
    const times: number[] = [];
    for (const id of small.splice(0, ROUNDS)) {
      times.push(await timed(() => api.pairRound({ id, round: 1 })));
    }
    return times;
  }

  let running = slow.length;
  const outcomes = slow.map(({ id }) =>
    api
      .pairRound({ id, round: 3 })
      .then(
        () => 'paired',
        ({ message }) => message,
      )
      .finally(() => running--),
  );
  await sleep((LIMIT_SECONDS * 1000) / 2);
  const behind = await pairSmall();
  const wasBehind = running === slow.length;
  const ranOut = (await Promise.all(outcomes)).filter((it) => it.includes('ran past its limit'));
  const alone = median(await pairSmall());

  const work = 'A ten-player round behind two pairings that run to the time limit';
  if (!wasBehind || ranOut.length < slow.length) {
    return report(work, 'the slow pairings ended too soon to tell', false);
  }
  reportRatio(`${work}, against alone`, [median(behind), alone], 'ms', 10);
  reportRatio('The first such round since the start', [behind[0], alone], 'ms', 10);
}
