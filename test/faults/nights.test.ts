/** Many club nights at once on one server, with no organiser, on a clock that the test turns. */
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { expect, it, onTestFinished } from 'vitest';
import { seededRandom } from '../../engine/generator/random.ts';
import { createApi, formatName, type Snapshot } from '../../shared/index.ts';
import { leap, turnClock, useClock } from '../support/clock.ts';
import { startTestServer } from '../support/server.ts';
import { Night } from './nights/night.ts';

/** For another search: `NIGHTS_SEED=7 npm run test:faults -- nights.test`. */
const SEED = Number(process.env.NIGHTS_SEED ?? 1);
const NIGHTS = 500;
const STEP_SECONDS = 10;
/** A step of the clock must not look like an outage. */
const SETTINGS = { OUTAGE_SECONDS: '25', RATE_LIMIT: '0' };
/** A little longer than the server takes to look for what is due. */
const SCHEDULER_MS = 210;
const OUTAGES = ['asleep', 'stopped', 'no bot', 'posts fail'] as const;

it(`${NIGHTS} nights all end, and nobody loses a game to an outage`, async () => {
  useClock(Date.UTC(2030, 0, 4, 19));
  const server = await startTestServer(SETTINGS);
  onTestFinished(server.close);
  const api = createApi({ url: server.url, token: server.botToken });
  const random = seededRandom(SEED);
  const nights = Array.from(
    { length: NIGHTS },
    (_, index) => new Night(api, `n${index}`, seededRandom(SEED * NIGHTS + index)),
  );
  const limit = pLimit(16);
  const heard = new Map<string, number>();

  async function deliver(outcome: 'sent' | 'retry') {
    for (const lane of ['channel', 'direct'] as const) {
      for (;;) {
        const { notices } = await api.leaseNotices({ body: { lane, limit: 500, seconds: 60 } });
        if (notices.length === 0) break;
        const settlements = notices.map(({ id }) => ({ id, outcome, afterSeconds: STEP_SECONDS }));
        await api.settleNotices({ body: { notices: settlements } });
        if (outcome === 'retry') continue;
        for (const { kind } of notices) heard.set(kind, (heard.get(kind) ?? 0) + 1);
        const hear = (notice) => nights.find(({ id }) => id === notice.tournament).hear(notice);
        await limit.map(notices, hear);
      }
    }
  }

  async function step(outage?: 'no bot' | 'posts fail') {
    await turnClock(STEP_SECONDS);
    const scheduled = sleep(SCHEDULER_MS);
    if (outage !== 'no bot') {
      await deliver(outage ? 'retry' : 'sent');
      await limit.map(nights, (night) => night.act(STEP_SECONDS));
      if (!outage) await deliver('sent');
    }
    await scheduled;
  }

  async function suffer(outage: (typeof OUTAGES)[number]) {
    const seconds = 40 + Math.floor(random() * (outage === 'asleep' ? 7200 : 500));
    if (outage === 'stopped') await server.stop();
    if (outage === 'stopped' || outage === 'asleep') leap(seconds);
    else for (let passed = 0; passed < seconds / 2; passed += STEP_SECONDS) await step(outage);
    if (outage === 'stopped') await server.start();
    // The server is back before the bot is, and must decide nothing meanwhile.
    await sleep(SCHEDULER_MS);
  }

  const isPlayed = (night: Night) => night.games.length > 0 && night.ending.length === 0;
  let outages = 0;
  for (let steps = 1; steps < 900 && (steps < 250 || nights.some(isPlayed)); steps++) {
    await step();
    if (steps % 45 === 0) await suffer(OUTAGES[outages++ % OUTAGES.length]);
  }
  // A night to which too few came waits for half a day.
  for (let passed = 0; passed < 12 * 3600; passed += 20) {
    await turnClock(20);
    await deliver('sent');
  }
  for (let steps = 0; steps < 3; steps++) await step();

  const snapshots: Snapshot[] = await limit.map(nights, (night) => night.check());
  const faults = nights.flatMap(({ id, members, rounds, faults }) =>
    faults.map((fault) => `${id}, ${members} members, ${rounds} rounds: ${fault}`),
  );
  expect(faults).toEqual([]);

  // The nights must have been as varied as they claim to be.
  const finished = snapshots.filter(({ status }) => status === 'finished');
  expect(new Set(finished.map(formatName)).size).toBe(4);
  expect(new Set(snapshots.map(({ endedEarly }) => endedEarly?.slice(-12))).size).toBe(4);
  expect(outages).toBeGreaterThanOrEqual(2 * OUTAGES.length);
  for (const kind of ['time-returned', 'format', 'opponent-left', 'report-withdrawn', 'stalled']) {
    expect(heard.get(kind), kind).toBeGreaterThan(20);
  }
  const games = nights.flatMap((night) => night.games).length;
  console.log(`${finished.length} podiums, ${games} games, ${outages} outages`);
}, 900_000);
