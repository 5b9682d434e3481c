import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createClient, type Snapshot } from '../../shared/index.ts';
import { startLink } from '../support/link.ts';
import { lacksRedis } from '../support/redis.ts';
import {
  adminApi,
  createPairedTournament,
  startNode,
  startStore,
  startTraffic,
  WAIT_OPTIONS,
} from './traffic.ts';

async function twoNodes(first: string, second = first) {
  const nodes = await Promise.all([
    startNode({ REDIS_URL: first }),
    startNode({ REDIS_URL: second }),
  ]);
  return { nodes, urls: nodes.map(({ url }) => url) };
}

const health = async (url: string) => (await fetch(`${url}/healthz`)).status;

describe.skipIf(lacksRedis())('two nodes on one Redis', () => {
  it('carry on when either dies and its clients move to the other', async () => {
    const { nodes, urls } = await twoNodes((await startStore()).url);
    const traffic = await startTraffic(urls);
    for (const restarted of nodes) {
      await traffic.waitForWrites();
      await restarted.kill();
      const before = traffic.watchers.map(({ updates }) => updates);
      await vi.waitFor(() => {
        for (const [n, { updates }] of traffic.watchers.entries()) {
          expect(updates).toBeGreaterThan(before[n] + 20);
        }
      }, WAIT_OPTIONS);
      await restarted.start();
    }
    await traffic.verify();
  });

  it('lose nothing when Redis is killed and restarted, briefly or for long', async () => {
    const store = await startStore();
    const { urls } = await twoNodes(store.url);
    const traffic = await startTraffic(urls);
    for (const long of [false, false, false, true]) {
      await traffic.waitForWrites();
      await store.kill();
      if (long) expect(await health(urls[0])).toBe(503);
      await store.start();
    }
    await traffic.waitForWrites();
    expect(await health(urls[0])).toBe(200);
    await traffic.verify();
  });

  it('lose nothing when a connection to Redis is cut, loses an answer or goes silent', async () => {
    const store = await startStore();
    const link = await startLink(store.port);
    onTestFinished(link.close);
    const { urls } = await twoNodes(`redis://127.0.0.1:${link.port}`, store.url);
    const traffic = await startTraffic(urls);
    for (let round = 0; round < 10; round++) {
      for (const fail of [link.cut, link.loseNextAnswer]) {
        await traffic.waitForWrites();
        fail();
      }
    }
    await traffic.waitForWrites();
    link.silence();
    await traffic.waitForWrites();
    await traffic.verify();
  });

  it('bring their watchers back to what is stored when Redis returns with less', async () => {
    const store = await startStore({ appendonly: 'no' });
    const { urls } = await twoNodes(store.url);
    const id = await createPairedTournament(urls[0]);
    const enter = (board: number) =>
      adminApi(urls[0]).setResult({ id, round: 1, board, body: { result: '1-0' } });
    const page = createClient({ url: urls[1] });
    onTestFinished(page.close);
    let shown: Snapshot | undefined;
    page.watch(id, { onChange: (snapshot) => (shown = snapshot) });
    const showsResultsOn = (boards: number[]) =>
      vi.waitFor(() => {
        const played = shown?.rounds[0].boards.filter(({ result }) => result);
        expect(played?.map(({ board }) => board)).toEqual(boards);
      }, WAIT_OPTIONS);

    await store.command('SAVE');
    await enter(1);
    await enter(2);
    await showsResultsOn([1, 2]);
    await store.kill();
    await store.start();
    await vi.waitFor(() => enter(3), WAIT_OPTIONS);
    await showsResultsOn([3]);
  });

  it('fire a scheduled round once', async () => {
    const { urls } = await twoNodes((await startStore()).url);
    const api = adminApi(urls[0]);
    const schedule = async (name: string) => {
      const { id } = await api.createTournament({ body: { name, rounds: 3, automatic: true } });
      for (const name of ['A', 'B', 'C', 'D']) await api.addPlayer({ id, body: { name } });
      await api.setSchedule({ id, body: { startsAt: Date.now() + 1000 } });
      return id;
    };
    const ids = await Promise.all(Array.from({ length: 10 }, (_, n) => schedule(`Night ${n}`)));
    for (const id of ids) {
      for (const url of urls) {
        await vi.waitFor(async () => {
          const { rounds, seq } = await adminApi(url).getTournament({ id });
          // Its creation, four entries, the schedule and one round.
          expect([rounds.length, seq]).toEqual([1, 7]);
        }, WAIT_OPTIONS);
      }
    }
  });
});
