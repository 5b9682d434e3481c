import { Chess } from 'chess.js';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { entrant, MAX_ENTRANTS } from '../../../bots/practice/entrants.ts';
import { type PracticeOptions, playTournament } from '../../../bots/practice/index.ts';
import { leadOf, worthOf } from '../../../bots/practice/judgement.ts';
import { OPENINGS } from '../../../bots/practice/openings.ts';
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

test('the top boards have legal games with clocks, which end as their results say', async () => {
  const shape = { players: 8, rounds: 1, seed: 1, pace: 0.6, liveBoards: 3 };
  const { id } = await playTournament({ url, adminToken, ...shape });
  const [{ boards }] = (await api.getTournament({ id })).rounds;
  const { games } = await api.getGames({ id, round: 1 });
  expect(games.map(({ board }) => board)).toEqual([1, 2, 3]);
  expect((await api.getFeed({ id, round: 1 })).games).toEqual(
    games.map(({ board, moves }) => {
      return { board, plies: moves.length, result: boards[board - 1].result, problem: null };
    }),
  );
  for (const { board, fen, clocks } of games) {
    const chess = new Chess(fen);
    const lead = chess.isCheckmate() ? (chess.turn() === 'w' ? -3 : 3) : leadOf(chess);
    expect(boards[board - 1].result).toBe(
      ['0-1', '1/2-1/2', '1-0'][Math.sign(Math.trunc(lead / 3)) + 1],
    );
    expect(clocks.length).toBeGreaterThan(20);
    expect(clocks).not.toContain(null);
  }
});

test('they know their openings, and take a piece only if it pays', () => {
  for (const line of OPENINGS) {
    const chess = new Chess();
    expect(line.map((move) => chess.move(move).san)).toEqual(line);
  }
  const chess = new Chess('4k3/2p5/3p4/8/n7/8/8/3QK3 w - - 0 1');
  expect([worthOf(chess, 'Qxa4+'), worthOf(chess, 'Qxd6')].map(Math.round)).toEqual([3, -8]);
  expect(leadOf(chess)).toBe(7);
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
