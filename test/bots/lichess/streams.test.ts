import { expect, it, onTestFinished } from 'vitest';
import { Clock } from '../../../bots/lichess/clock.ts';
import { Findings } from '../../../bots/lichess/findings.ts';
import { Lichess } from '../../../bots/lichess/lichess.ts';
import { Requests } from '../../../bots/lichess/requests.ts';
import { Streams } from '../../../bots/lichess/streams.ts';
import { startLichess } from '../../support/lichess/stand-in.ts';

/** No server would allow so many links in the time of a test, so the work is made up. */
it('watches 3,000 links within the limits, and replaces a stream that is mostly spent', async () => {
  const standIn = await startLichess({ timeScale: 0.1 });
  onTestFinished(standIn.close);
  const context: any = { clock: new Clock(1), logger: console, wake() {} };
  const turn: any = { mayCall: true, signal: new AbortController().signal };
  const lichess = new Lichess(new Requests(context, turn, standIn.url), console, undefined);
  const streams = new Streams(context, lichess, new Findings());
  const games = Array.from({ length: 3200 }, (_, i) => ({ link: `link${i}`, status: 'waiting' }));

  async function unwatchedOf(games: object[]) {
    const work: any = { tournaments: [{ games }] };
    for (let job = streams.next(work); job; job = streams.next(work)) await job();
    return streams.unwatchedIn(work.tournaments[0]).length;
  }

  expect(await unwatchedOf(games)).toBe(200);
  expect([...standIn.streams].map(({ watched }) => watched.size)).toEqual([1000, 1000, 1000]);
  expect(await unwatchedOf(games.slice(600))).toBe(0);
  expect(standIn.violations).toEqual([]);
});
