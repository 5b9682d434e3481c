import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { playTournament } from '../../bots/practice/index.ts';
import { createClient, RULES, type Snapshot } from '../../shared/index.ts';
import { ADMIN_TOKEN, runCommand } from '../support/process.ts';
import { lacksRedis } from '../support/redis.ts';
import { adminApi, startNode, startStore, WAIT_OPTIONS } from './traffic.ts';

const TOURNAMENTS = 100;
const ROUNDS = 4;

it.skipIf(lacksRedis())(
  `plays ${TOURNAMENTS} tournaments at once on two nodes, while one is killed and restarted`,
  async () => {
    const settings = { REDIS_URL: (await startStore()).url };
    const [stable, restarted] = await Promise.all([startNode(settings), startNode(settings)]);
    const pages = [stable, restarted].map(({ url }) => createClient({ url }));
    const stop = new AbortController();
    onTestFinished(() => {
      stop.abort();
      for (const page of pages) page.close();
    });
    const shown = new Map<string, Snapshot>();
    let begun = 0;

    const playing = Promise.all(
      Array.from({ length: TOURNAMENTS }, (_, seed) =>
        playTournament({
          url: [stable.url, restarted.url],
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
    const expectStarted = () => expect(begun).toBeGreaterThanOrEqual(TOURNAMENTS);
    await Promise.race([playing, vi.waitFor(expectStarted, { timeout: 200_000, interval: 10 })]);
    await restarted.kill();
    expect(begun).toBeLessThan(TOURNAMENTS * ROUNDS);
    await restarted.start();
    const tournaments = await playing;

    for (const [seed, { id }] of tournaments.entries()) {
      const stored = await adminApi(restarted.url).getTournament({ id });
      const { status, players, rounds } = stored;
      expect([status, players.length, rounds.length]).toEqual([
        'finished',
        10 + (seed % 7),
        ROUNDS,
      ]);
      await vi.waitFor(() => expect(shown.get(id)).toEqual(stored), WAIT_OPTIONS);
      writeFileSync(join(stable.folder, `${id}.trf`), await adminApi(stable.url).exportTrf({ id }));
      const checked = await runCommand(['check', `./${id}.trf`], {}, stable.folder);
      expect(checked).toMatchObject({ code: 0 });
    }
  },
);
