import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { maxRows, rowsOf } from '../../server/service/capacity.ts';
import { createApi } from '../../shared/index.ts';
import { copyTournament } from '../support/copies.ts';
import { refusal } from '../support/event.ts';
import { largeTrf } from '../support/large-trf.ts';
import { startServerProcess } from '../support/process.ts';
import { createPairedTournament } from './traffic.ts';

const heapOf = (megabytes) => `--max-old-space-size=${megabytes}`;
const ROWS = maxRows(256 * 2 ** 20);
const VIEWS = [
  '',
  '/standings',
  '/standings?round=5',
  '/crosstable',
  '/players/p1',
  '/trf',
  '/csv?table=pairings',
  '/xlsx',
  '/pgn',
  '/history',
  '/desk',
];

async function serverWith(megabytes) {
  const env = { NODE_OPTIONS: heapOf(megabytes) };
  const server = await startServerProcess(env);
  onTestFinished(server.close);
  const api = createApi({ url: server.url, token: server.adminToken, retries: 0 });

  async function read(id, path) {
    const headers = { Authorization: `Bearer ${server.adminToken}` };
    const response = await fetch(`${server.url}/api/v1/tournaments/${id}${path}`, { headers });
    for await (const _ of response.body as any);
    return `${response.status} ${path}`;
  }

  return {
    ...server,
    api,
    read,
    async readsAll(id, views = VIEWS) {
      const answers = await Promise.all(views.map((path) => read(id, path)));
      expect(answers).toEqual(views.map((path) => `200 ${path}`));
    },
    watch(tournament) {
      const socket = io(server.url, { transports: ['websocket'], forceNew: true });
      onTestFinished(() => void socket.disconnect());
      return socket.timeout(60_000).emitWithAck('watch', { tournament });
    },
    async restart(heap = megabytes) {
      await server.kill();
      Object.assign(server.env, { NODE_OPTIONS: heapOf(heap) });
      await server.start();
    },
  };
}

describe('a file of 9,999 players and 98 rounds', () => {
  it('is refused with the memory that it needs, is served with that, and kills no smaller server', async () => {
    const server = await serverWith(256);
    const { api } = server;
    const small = await createPairedTournament(server.url);
    const body = largeTrf(9999, 98);
    const { status, detail } = await refusal(api.importTournament({ body }));
    expect([status, detail]).toEqual([413, expect.stringContaining('this server has 256 MB')]);
    expect((await api.listTournaments()).tournaments).toHaveLength(1);

    await server.restart(Number(detail.match(/--max-old-space-size=(\d+)/)?.[1]));
    const { id } = await api.importTournament({ body });
    const standings = api.getStandings({ id });
    const result = api.setResult({ id: small, round: 1, board: 1, body: { result: '1-0' } });
    expect(await Promise.race([standings, result])).not.toHaveProperty('rows');
    expect((await standings).rows).toHaveLength(9999);

    await server.restart(256);
    const stored = { status: 413, detail: expect.stringContaining('This tournament is safe') };
    expect(await refusal(api.getStandings({ id }))).toMatchObject(stored);
    expect(await server.watch(id)).toMatchObject(stored);
    await api.deleteTournament({ id });
    await server.readsAll(small, ['', '/standings']);
  });
});

describe('with a heap of 256 MB', () => {
  const widest = Math.floor(ROWS / 9999) - rowsOf({ players: 1, rounds: 0 });
  const longest = Math.floor(ROWS / rowsOf({ players: 1, rounds: 98 }));

  it('serves the longest tournament that it accepts, before and after a restart', async () => {
    const server = await serverWith(256);
    const { api } = server;
    const oneMore = api.importTournament({ body: largeTrf(longest + 1, 98) });
    expect(await refusal(oneMore)).toMatchObject({ status: 413 });
    const { id } = await api.importTournament({ body: largeTrf(longest, 98) });
    expect((await server.watch(id)).players).toHaveLength(longest);
    const result = { id, round: 98, board: 1, body: { result: '-/-' } } as const;
    await Promise.all([server.readsAll(id), api.setResult(result)]);

    const late = await refusal(api.addPlayer({ id, body: { name: 'One More' } }));
    expect(late.detail).toMatch(/^Nothing was changed.*--max-old-space-size=320/);
    await server.restart();
    await server.readsAll(id, ['', '/standings', '/history']);
  });

  it('serves several of the widest at once, and gives none a round too many', async () => {
    const server = await serverWith(256);
    const { api } = server;
    const { id } = await api.importTournament({ body: largeTrf(9999, widest) });
    const copies = await copyTournament(server.env, id, 3);
    await server.restart();
    const answers = await Promise.all(copies.map((copy) => server.read(copy, '/crosstable')));
    expect(answers).toEqual(copies.map(() => '200 /crosstable'));

    await api.changeSettings({ id, body: { tiebreaks: ['DE', 'FB/C1', 'AOB', 'SB', 'KS'] } });
    expect((await server.watch(id)).rounds).toHaveLength(widest);
    const result = { round: widest, board: 1, body: { result: '-/-' } } as const;
    const results = [id, ...copies].map((it) => api.setResult({ id: it, ...result }));
    await Promise.all([server.readsAll(id), ...results]);
    expect(await server.watch(copies[0])).toMatchObject({ code: 'busy' });
    expect(await refusal(api.getStandings({ id: copies[0] }))).toMatchObject({ code: 'busy' });
    const next = await refusal(api.pairRound({ id, round: widest + 1 }));
    expect(next).toMatchObject({ status: 413 });
  });
});
