/** A real server whose clock the test turns: by small steps while it is there, by a leap while not. */
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { writeBackup } from '../../../server/store/backup.ts';
import { recordKeys } from '../../../server/store/redis-keys.ts';
import { checkBackup, restoreBackup } from '../../../server/store/restore.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { createApi, type Snapshot } from '../../../shared/index.ts';
import { leap, turnClock, useClock } from '../../support/clock.ts';
import { newEvent } from '../../support/event.ts';
import { lacksRedis, startRedis } from '../../support/redis.ts';
import { startTestServer } from '../../support/server.ts';

const START = Date.UTC(2030, 0, 4, 19);
const STEP = 10;
const SETTINGS = { OUTAGE_SECONDS: String(2 * STEP) };

/** Round 1 has begun, and has ten minutes. With `onDiscord`, its post is not yet delivered. */
async function begin({ onDiscord = false, settings = {} } = {}) {
  useClock(START);
  const server = await startTestServer({ ...SETTINGS, ...settings });
  onTestFinished(server.close);
  const bot = createApi({ url: server.url, token: server.botToken });
  const binding = onDiscord ? { guild: '1', channel: '2', organiser: '3' } : undefined;
  const times = { roundSeconds: 600, confirmSeconds: 120, binding };
  const event = await newEvent({ ...server, adminToken: server.botToken }, 0, times);
  const { id } = event;
  for (const user of ['1', '2']) {
    if (onDiscord) await bot.joinMember({ id, user, body: { name: user } });
    else await bot.addPlayer({ id, body: { name: user } });
  }
  await bot.pairRound({ id, round: 1 });

  async function deliver(outcome: 'sent' | 'retry' = 'sent') {
    const kinds: string[] = [];
    for (const lane of ['channel', 'direct'] as const) {
      const { notices } = await bot.leaseNotices({ body: { lane, limit: 99, seconds: 60 } });
      const settled = notices.map(({ id }) => ({ id, outcome, afterSeconds: 1 }));
      await bot.settleNotices({ body: { notices: settled } });
      kinds.push(...notices.map(({ kind }) => kind));
    }
    return kinds;
  }

  return {
    ...event,
    server,
    deliver,
    claim: () => bot.report({ id, player: 'p1', round: 1, body: { claim: 'win' } }),
    /** The server is there. So is the bot, if `eachStep` calls it. */
    async pass(seconds: number, eachStep?: () => Promise<unknown>) {
      for (let passed = 0; passed < seconds; passed += STEP) {
        await turnClock(STEP);
        await eachStep?.();
      }
    },
    until: (isDone: (snapshot: Snapshot) => unknown) =>
      eventually(async () => isDone(await event.snapshot())),
    /** In seconds from now. */
    timeLeft: async () => ((await event.snapshot()).rounds[0].deadline - Date.now()) / 1000,
    result: async () => (await event.snapshot()).rounds[0].boards[0].result,
  };
}

/** `vi.waitUntil` would turn the clock. */
async function eventually(isDone: () => Promise<unknown>) {
  while (!(await isDone())) await new Promise((resolve) => setTimeout(resolve, 20));
}

/** An outage is counted from the last sign of life, which can be a step before it began. */
const about = (seconds: number) =>
  expect.toSatisfy((left: number) => left >= seconds && left <= seconds + STEP);
const hasMoved = ({ rounds }: Snapshot) => rounds[0].deadline > START + 600_000;

describe('a deadline that runs out while the server is away', () => {
  it.each(['asleep', 'stopped'])('decides nothing when it was %s, and comes later', async (how) => {
    const night = await begin();
    await night.pass(200);
    if (how === 'stopped') await night.server.stop();
    leap(5000);
    if (how === 'stopped') await night.server.start();
    await night.until(hasMoved);
    expect([await night.result(), await night.timeLeft()]).toEqual([null, about(400)]);
    expect((await night.history())[0]).toContain('because the server or the bot was away');
    await night.pass(420);
    await night.until(({ rounds }) => rounds[0].boards[0].result === '-/-');
  });

  it('leaves a minute to those who had only seconds', async () => {
    const night = await begin();
    await night.pass(590);
    leap(30);
    await night.until(hasMoved);
    expect(await night.timeLeft()).toBe(60);
  });

  it('decides nothing in a backup that is restored to a running server', async () => {
    const night = await begin();
    await night.pass(200);
    const store = openSqliteStore(night.server.dataDir);
    onTestFinished(() => store.close());
    const file = join(night.server.dataDir, 'backup');
    await writeBackup(store, createWriteStream(file));
    await night.api.deleteTournament({ id: night.id });
    await night.pass(1000);
    await restoreBackup(store, await checkBackup(file), () => {});
    await night.until(hasMoved);
    expect([await night.result(), await night.timeLeft()]).toEqual([null, 400]);
  });

  it.skipIf(lacksRedis())('is no matter while another node is there', async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const night = await begin({ settings: { REDIS_URL: redis.url } });
    const other = await startTestServer({ ...SETTINGS, REDIS_URL: redis.url });
    onTestFinished(other.close);
    await night.server.stop();
    const noted = async () => {
      const [record] = await redis.command('HVALS', recordKeys({ collection: 'presence' })[0]);
      return JSON.parse(record).seenAt.server > Date.now() - 1000;
    };
    await night.pass(100, () => eventually(() => turnClock(0.5).then(noted)));
    await night.server.start();
    await night.pass(STEP, () => eventually(() => turnClock(0.5).then(noted)));
    expect(hasMoved(await night.snapshot())).toBe(false);
    leap(5000);
    await night.until(hasMoved);
    expect(await night.result()).toBeNull();
  });
});

describe("on Discord, a round's clock", () => {
  it('starts when its post goes out, however often that has failed', async () => {
    const night = await begin({ onDiscord: true });
    await night.pass(700, () => night.deliver('retry'));
    await night.pass(STEP);
    expect(await night.deliver()).not.toContain('time-returned');
    expect([await night.result(), await night.timeLeft()]).toEqual([null, about(590)]);
  });

  it('stands from its reminder on, if Discord then takes no posts', async () => {
    const night = await begin({ onDiscord: true });
    await night.pass(290, night.deliver);
    await night.pass(STEP, () =>
      eventually(async () => (await night.deliver('retry')).includes('reminder')),
    );
    await night.pass(400, () => night.deliver('retry'));
    await night.pass(STEP);
    expect(await night.deliver()).toContain('reminder');
    expect([await night.result(), await night.timeLeft()]).toEqual([null, about(290)]);
  });

  it('stands while no bot is there, and the players are told', async () => {
    const night = await begin({ onDiscord: true });
    await night.pass(100, night.deliver);
    await night.pass(700);
    await eventually(async () => (await night.history())[0].includes('was stopped'));
    const { seq } = await night.snapshot();
    await night.pass(700);
    expect(await night.snapshot()).toMatchObject({ seq });
    expect([...(await night.deliver()), ...(await night.deliver())]).toContain('time-returned');
    expect([await night.result(), await night.timeLeft()]).toEqual([null, 500]);
  });

  it('takes the time to object with it, and the question is asked again', async () => {
    const night = await begin({ onDiscord: true });
    await night.deliver();
    await night.claim();
    await night.pass(30, night.deliver);
    leap(300);
    await eventually(async () => (await night.deliver()).includes('claim'));
    await night.pass(80, night.deliver);
    const { reports } = await night.api.getDesk({ id: night.id });
    expect((reports[0].confirmsAt - Date.now()) / 1000).toEqual(about(10));
    await night.pass(2 * STEP, night.deliver);
    await night.until(({ rounds }) => rounds[0].boards[0].result === '1-0');
  });
});
