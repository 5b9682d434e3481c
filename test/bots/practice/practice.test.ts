import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { entrant, MAX_ENTRANTS } from '../../../bots/practice/entrants.ts';
import { type PracticeOptions, playTournament } from '../../../bots/practice/index.ts';
import { seededRandom } from '../../../bots/practice/random.ts';
import { startDemo } from '../../../cli/demo.ts';
import { createApi } from '../../../shared/index.ts';
import { freePort } from '../../support/port.ts';
import { startTestServer } from '../../support/server.ts';

const server = await startTestServer(
  {},
  { demo: (access) => startDemo(access, { players: 4, rounds: 1, pace: 0 }) },
);
const { url, adminToken } = server;
const api = createApi({ url, token: adminToken });
afterAll(server.close);
afterEach(() => vi.restoreAllMocks());

async function played(options: Partial<PracticeOptions> = {}) {
  const shape = { players: 11, rounds: 3, seed: 1 };
  const { id } = await playTournament({ url, adminToken, ...shape, ...options });
  const { status, players, rounds } = await api.getTournament({ id });
  return { status, players, boards: rounds.map(({ boards }) => boards) };
}

const undisturbed = await played();

test('they enter, and play every round', () => {
  const { status, players, boards } = undisturbed;
  expect([status, players.length, boards.length]).toEqual(['finished', 11, 3]);
  expect(boards.flat().map(({ result }) => result)).toEqual(expect.arrayContaining(['1-0', '0-1']));
});

test('nothing is done twice when the first answer to every write is lost', async () => {
  const count = async () => (await api.listTournaments({ query: { shelf: 'live' } })).tournaments;
  const send = globalThis.fetch;
  const seen = new Set<string>();
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (address, request) => {
    const response = await send(address, request);
    const key = `${address} ${request?.body}`;
    if (request?.method === 'GET' || seen.has(key)) return response;
    seen.add(key);
    throw new TypeError('fetch failed');
  });
  expect(await played()).toEqual(undisturbed);
  expect(await count()).toEqual([]);
});

test('they carry on through a restart, and past a node that is down', async () => {
  let restarted: Promise<unknown> | undefined;
  const onRound = () => {
    restarted ??= server.restart();
  };
  const nodes = [`http://127.0.0.1:${await freePort()}`, url];
  expect(await played({ url: nodes, onRound })).toEqual(undisturbed);
  await restarted;
});

test('a result that a person enters first stands', async () => {
  const send = globalThis.fetch;
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (address, request) => {
    if (String(address).endsWith('/result')) {
      spy.mockRestore();
      await send(address, { ...request, body: JSON.stringify({ result: '0-0' }) });
    }
    return send(address, request);
  });
  const { boards } = await played({ players: 2, rounds: 1 });
  expect(boards.flat()).toMatchObject([{ result: '0-0' }]);
});

test('a tournament with no legal round left is finished early', async () => {
  const { status, boards } = await played({ players: 2, rounds: 4 });
  expect([status, boards.length]).toEqual(['finished', 1]);
});

test('they stop when told to', async () => {
  const stop = new AbortController();
  const playing = played({ pace: 3600, signal: stop.signal, onCreated: () => stop.abort() });
  await expect(playing).rejects.toMatchObject({ name: 'AbortError' });
});

test('a server starts a demo on request', async () => {
  const { id } = await api.startDemo();
  await expect
    .poll(async () => (await api.getTournament({ id })).status, { timeout: 30_000 })
    .toBe('finished');
});

test('no two of them have one name', () => {
  const random = seededRandom(1);
  const names = Array.from({ length: MAX_ENTRANTS }, (_, index) => entrant(index, random).name);
  expect(new Set(names).size).toBe(MAX_ENTRANTS);
});
