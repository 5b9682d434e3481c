import { pino } from 'pino';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { identify, refuseWithoutRight } from '../../../server/http/rights.ts';
import { leaseNotices } from '../../../server/service/notices/leasing.ts';
import { Outbox } from '../../../server/service/notices/outbox.ts';
import { Tournaments } from '../../../server/service/tournaments.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import type { Store } from '../../../server/store/store.ts';
import { addPlayers } from '../../../server/tournament/decide/entries.ts';
import { pairRound } from '../../../server/tournament/decide/rounds.ts';
import { setSchedule } from '../../../server/tournament/decide/schedule.ts';
import { changeSettings, create } from '../../../server/tournament/decide/settings.ts';
import { announce } from '../../../server/tournament/decide/tournament.ts';
import { applyUpdate, type Update } from '../../../shared/index.ts';
import { ROUTES, type RouteName } from '../../../shared/routes.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { InMemoryTournament } from '../tournament/in-memory.ts';

const ID = 'cup';
const BY = { role: 'admin' } as const;
const WAIT = { timeout: 50_000 };
const worker = new URL('crashing-worker.mjs', import.meta.url);

function newStore(): Store {
  const folder = temporaryFolder();
  const store = openSqliteStore(folder.path);
  onTestFinished(() => store.close().then(folder.remove));
  return store;
}

function node(store: Store, pairingTimeLimitMs = 55_000): Tournaments {
  const logger = pino({ level: 'silent' });
  const tournaments = new Tournaments({
    store,
    integrations: [],
    logger,
    worker,
    pairingTimeLimitMs,
  });
  onTestFinished(() => tournaments.close());
  return tournaments;
}

async function begin(tournaments: Tournaments, settings = {}) {
  await tournaments.create(ID, BY, { events: create({ name: 'Cup', rounds: 3, ...settings }) });
  await tournaments.change(ID, BY, (state) => [
    ...addPlayers(state, [{ name: 'Ada' }, { name: 'Bo' }]),
    { type: 'integration-added', integration: 'chat', notified: true },
    ...['p1', 'p2'].map(
      (player) => ({ type: 'link-changed', integration: 'chat', player, linked: true }) as const,
    ),
  ]);
}

const pairOn = (tournaments: Tournaments) =>
  tournaments.change(ID, BY, (state) => pairRound(state, 1, tournaments.engine.pair));

describe('nodes on one store', () => {
  it('give one round, and one notice a player, to a timer, two arbiters and a restart', async () => {
    const store = newStore();
    const [first, second] = [node(store), node(store)];
    await begin(first, { automatic: true });
    await first.change(ID, BY, (state, now) => setSchedule(state, { startsAt: now }, now));
    const asked = [pairOn(first), pairOn(second)];
    await first.close();
    const restarted = node(store);
    await Promise.all([...asked, pairOn(restarted)]);

    const events = (await store.read(ID)).flatMap((entry) => entry.events);
    expect(events.filter(({ type }) => type === 'round-published')).toHaveLength(1);
    const leased = async (lane) => {
      const request = { lane, limit: 9, seconds: 600, waitSeconds: 0 };
      const each = [second, restarted].map((tournaments) =>
        leaseNotices({ store, tournaments }, 'chat', request),
      );
      return (await Promise.all(each)).flat().map(({ kind, player }) => player ?? kind);
    };
    expect(await leased('channel')).toEqual(['round', 'card']);
    await store.writeRecords({ collection: 'notices-chat' }, [
      { key: `channel/${ID}/round/1#owed`, value: null },
    ]);
    expect(await leased('direct')).toEqual(['p1', 'p2']);
  });

  it('fire a schedule that was set before a restart, with nobody asking', async () => {
    const store = newStore();
    const first = node(store);
    await begin(first, { automatic: true, startsAt: Date.now() + 3_600_000 });
    await first.close();
    node(store);
    node(store);
    vi.setSystemTime(Date.now() + 3_600_000);
    onTestFinished(() => void vi.useRealTimers());
    await expect.poll(() => store.due(Date.now(), 1), WAIT).toEqual([]);
    expect((await store.read(ID)).slice(2)).toMatchObject([{ by: { role: 'schedule' } }]);
  });

  it("lose no command, and give a follower every node's updates in order", async () => {
    const store = newStore();
    const nodes = [node(store), node(store), node(store)];
    await begin(nodes[0]);
    const updates: Update[] = [];
    const removed = vi.fn();
    const feed = await nodes[2].follow(ID, { update: (update) => updates.push(update), removed });
    const first = feed?.snapshot();
    const names = Array.from({ length: 20 }, (_, index) => `Late ${index}`);
    await Promise.all(
      names.map((name, index) =>
        nodes[index % 2].change(ID, BY, (state) => addPlayers(state, [{ name }])),
      ),
    );
    await expect.poll(() => updates.length, WAIT).toBe(20);
    expect(updates.map(({ seq }) => seq)).toEqual(names.map((_, index) => index + 3));
    expect(updates.reduce(applyUpdate, first)).toEqual(await nodes[0].snapshot(ID));
    await store.remove(ID);
    await expect.poll(() => removed.mock.calls.length, WAIT).toBe(1);
  });

  it('take an entry in once, when a read overlaps the append that made it', async () => {
    const store = newStore();
    const tournaments = node(store);
    await begin(tournaments);
    const read = store.read.bind(store);
    let reading: Promise<unknown> | undefined;
    const changing = tournaments.change(ID, BY, (state) => {
      vi.spyOn(store, 'read').mockImplementationOnce((...all) => changing.then(() => read(...all)));
      reading = tournaments.find(ID);
      return addPlayers(state, [{ name: 'Cy' }]);
    });
    const state = await changing;
    expect(await reading).toBe(state);
  });

  it('start again from a store that has come back with a shorter log', async () => {
    const [store, older] = [newStore(), newStore()];
    let current = store;
    const failingOver = new Proxy(store, { get: (_, key) => current[key].bind(current) });
    const tournaments = node(failingOver);
    await begin(tournaments);
    await older.append(ID, { expectedVersion: 0, entries: (await store.read(ID)) ?? [] });
    await tournaments.change(ID, BY, (state) => announce(state, 'Lost.'));
    const reset = vi.fn();
    await tournaments.follow(ID, { update() {}, removed() {}, reset });
    current = older;
    const state = await tournaments.change(ID, BY, (state) => addPlayers(state, [{ name: 'Cy' }]));
    expect(state).toMatchObject({ seq: 3, announcement: null });
    expect(reset).toHaveBeenCalledOnce();
  });
});

describe('two integrations', () => {
  async function withTwo() {
    const store = newStore();
    const tournaments = node(store);
    await begin(tournaments);
    await tournaments.change(ID, BY, () => [
      { type: 'integration-added', integration: 'mail', notified: true },
      { type: 'link-changed', integration: 'mail', player: 'p2', linked: true },
    ]);
    return { store, tournaments, state: await pairOn(tournaments) };
  }

  it('each have a queue of their own, for the players whom they can reach', async () => {
    const outbox = new Outbox(await withTwo());
    const lease = (integration, lane) =>
      outbox.lease(
        integration,
        { lane, limit: 9, seconds: 600, waitSeconds: 0 },
        new AbortController().signal,
      );
    const drain = async (integration, lane, outcome = 'sent') => {
      const notices = await lease(integration, lane);
      await outbox.settle(
        integration,
        notices.map(({ id }) => ({ id, outcome })),
      );
      return notices.map(({ kind, player }) => `${kind} ${player ?? 'all'}`);
    };
    expect(await drain('mail', 'channel')).toEqual(['round all', 'card all']);
    expect(await drain('mail', 'direct', 'undeliverable')).toEqual(['pairing p2']);
    expect(await drain('mail', 'channel')).toEqual(['missed p2']);
    expect(await drain('chat', 'channel')).toEqual(['round all', 'card all']);
    expect(await drain('chat', 'direct')).toEqual(['pairing p1', 'pairing p2']);
  });

  it("run only their own tournaments, and reach none of each other's routes", async () => {
    const { store, state } = await withTwo();
    const integrations = ['chat', 'discord'].map((name) => ({ name, token: `${name}-token` }));
    const may = async (token: string, route: RouteName) => {
      const { access, at } = ROUTES[route];
      const actor = await identify({ store, integrations, isAdmin: async () => false }, token);
      try {
        refuseWithoutRight({ route, access, actor, state: at.includes(':id') ? state : undefined });
        return true;
      } catch {
        return false;
      }
    };
    const rights = (token) =>
      Promise.all(['setResult', 'leaseNotices', 'joinMember'].map((it) => may(token, it)));
    expect(await rights('chat-token')).toEqual([true, false, false]);
    expect(await rights('discord-token')).toEqual([false, true, false]);
  });
});

describe('a pairing that fails', () => {
  it('does not fail those that wait for its thread', async () => {
    const { engine } = node(newStore());
    const names = ['exit', 'exit', 'exit', 'exit', 'Cup', 'Cup'];
    const pairings = names.map((name) => engine.pair(new InMemoryTournament(2, { name }).state));
    const outcomes = (await Promise.allSettled(pairings)).map(({ status }) => status);
    expect(outcomes).toEqual([...Array(4).fill('rejected'), 'fulfilled', 'fulfilled']);
  });

  it.each([
    ['exit', /the engine failed \(worker exited/, undefined],
    ['throw', /the engine failed \(index out of range\)/, undefined],
    ['hang', /ran past its limit of 0.3 s/, 300],
  ])(
    'by %s changes nothing, shows its cause, and lets the next succeed',
    async (name, cause, limit) => {
      const store = newStore();
      const tournaments = node(store, limit);
      await begin(tournaments, { name });
      const before = await tournaments.snapshot(ID);
      await expect(pairOn(tournaments)).rejects.toThrow(cause);
      expect(await tournaments.snapshot(ID)).toEqual(before);
      await tournaments.change(ID, BY, (state) => changeSettings(state, { name: 'Cup' }));
      const { rounds } = await pairOn(tournaments);
      expect(rounds).toHaveLength(1);
    },
  );
});
