import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { playTournament } from '../../bots/practice/index.ts';
import { createClient, RULES, type Snapshot } from '../../shared/index.ts';
import { ADMIN_TOKEN, runCommand } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import { admin, node, PATIENTLY, redis } from './traffic.ts';

const EVENTS = 100;
const ROUNDS = 4;

it.skipIf(lacksRedis())(
  `plays ${EVENTS} tournaments at once on two nodes, while one is killed and restarted`,
  async () => {
    const settings = { REDIS_URL: (await redis()).url };
    const [steady, victim] = await Promise.all([node(settings), node(settings)]);
    const pages = [steady, victim].map(({ url }) => createClient({ url }));
    const stop = new AbortController();
    onTestFinished(() => {
      stop.abort();
      for (const page of pages) page.close();
    });
    const shown = new Map<string, Snapshot>();
    let begun = 0;

    const playing = Promise.all(
      Array.from({ length: EVENTS }, (_, seed) =>
        playTournament({
          url: [steady.url, victim.url],
          adminToken: ADMIN_TOKEN,
          players: 10 + (seed % 7),
          rounds: ROUNDS,
          rules: RULES[seed % RULES.length],
          seed,
          signal: AbortSignal.any([stop.signal]),
          onCreated: ({ id }) =>
            pages[seed % 2].watch(id, { onChange: (snapshot) => shown.set(id, snapshot) }),
          onRound: () => begun++,
        }),
      ),
    );
    const underWay = () => expect(begun).toBeGreaterThanOrEqual(EVENTS);
    await Promise.race([playing, vi.waitFor(underWay, { timeout: 200_000, interval: 10 })]);
    await victim.kill();
    expect(begun).toBeLessThan(EVENTS * ROUNDS);
    await victim.start();
    const events = await playing;

    for (const [seed, { id }] of events.entries()) {
      const stored = await admin(victim.url).getTournament({ id });
      const { status, players, rounds } = stored;
      expect([status, players.length, rounds.length]).toEqual([
        'finished',
        10 + (seed % 7),
        ROUNDS,
      ]);
      await vi.waitFor(() => expect(shown.get(id)).toEqual(stored), PATIENTLY);
      writeFileSync(join(steady.folder, `${id}.trf`), await admin(steady.url).exportTrf({ id }));
      const checked = await runCommand(['check', `./${id}.trf`], {}, steady.folder);
      expect(checked).toMatchObject({ code: 0 });
    }
  },
);
