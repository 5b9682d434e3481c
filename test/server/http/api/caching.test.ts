import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openSqliteStore } from '../../../../server/store/sqlite.ts';
import { createApi } from '../../../../shared/index.ts';
import { eventAt, newEvent } from '../../../support/event.ts';
import { largeTrf } from '../../../support/large-trf.ts';
import { metric } from '../../../support/metrics.ts';
import { startTestServer } from '../../../support/server.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

const VIEWS = {
  snapshot: '',
  standings: '/standings',
  crosstable: '/crosstable',
  card: '/players/p2',
  trf: '/trf',
  csv: '/csv?table=players',
  workbook: '/xlsx',
};

/** With no header but those given, and the body as it came. */
function read(id, path, headers = {}, { url } = server): Promise<any> {
  return new Promise((resolve, reject) => {
    get(`${url}/api/v1/tournaments/${id}${path}`, { headers, agent: false }, async (response) => {
      const { statusCode: status, headers } = response;
      resolve({ status, headers, body: await buffer(response) });
    }).on('error', reject);
  });
}

const computed = (view) =>
  metric(server.url, `upfloat_views_computed_total{view="${view}"}`).catch(() => 0);

async function increase(count: () => Promise<number>, work: () => Promise<unknown>) {
  const before = await count();
  await work();
  return (await count()) - before;
}

async function inRoundThree() {
  const event = await newEvent(server, 24);
  await event.play(1);
  await event.play(2, '0-1');
  await event.api.pairRound({ id: event.id, round: 3 });
  return event;
}

describe('a public view', () => {
  it('is computed once a version, and not at all for a reader who has it', async () => {
    const { id, enter } = await inRoundThree();
    for (const [board, [view, path]] of Object.entries(VIEWS).entries()) {
      const count = () => computed(view);
      const crowd = () => Promise.all([1, 2, 3, 4].map(() => read(id, path)));
      expect(await increase(count, () => crowd().then(crowd)), view).toBe(1);

      const { headers, body } = await read(id, path);
      expect(headers).toMatchObject({
        'cache-control': 'no-cache',
        vary: 'Accept-Encoding, Authorization',
        'content-length': String(body.length),
      });
      const zipped = await read(id, path, { 'Accept-Encoding': 'br, gzip' });
      const isZipped = view !== 'workbook' && body.length >= 1024;
      expect(zipped.headers['content-encoding']).toBe(isZipped ? 'gzip' : undefined);
      expect(isZipped ? gunzipSync(zipped.body) : zipped.body).toEqual(body);

      const { seq } = await enter(3, board + 1, '1-0');
      const { etag } = (await read(id, '/standings?round=0')).headers;
      const revalidate = async () => {
        const answer = await read(id, path, { 'If-None-Match': `"other", ${etag}` });
        expect(answer).toMatchObject({ status: 304, headers: { etag } });
      };
      expect(await increase(count, revalidate)).toBe(0);
      const later = await read(id, path, { 'If-None-Match': headers.etag });
      expect(later).toMatchObject({ status: 200, headers: { etag } });
      if (later.headers['content-type'].includes('json')) {
        expect(JSON.parse(later.body).seq).toBe(seq);
      }
    }
  });

  it('holds every change that was acknowledged before it was asked for', async () => {
    const { id, enter } = await inRoundThree();
    const boards = Array.from({ length: 12 }, (_, index) => index + 1);
    await Promise.all(
      boards.map(async (board) => {
        const { seq } = await enter(3, board, '1-0');
        const { body, headers } = await read(id, '/crosstable');
        expect(JSON.parse(body).seq).toBeGreaterThanOrEqual(seq);
        expect(headers.etag).toContain(`-${JSON.parse(body).seq}-`);
      }),
    );
  });

  it('ranks again only the rounds that a change can have moved', async () => {
    const { id, api, enter } = await inRoundThree();
    const rankingsAfter = (change: () => Promise<unknown>) =>
      increase(
        () => metric(server.url, 'upfloat_rankings_total'),
        async () => {
          await change();
          const paths = ['/players/p1', '/players/p2', '/standings', '/crosstable'];
          await Promise.all(paths.map((path) => read(id, path)));
        },
      );
    const player = 'p3';
    expect(await rankingsAfter(async () => {})).toBe(3);
    expect(await rankingsAfter(() => enter(3, 12, '1-0'))).toBe(1);
    expect(await rankingsAfter(() => enter(2, 1, '1-0'))).toBe(2);
    for (const change of [
      () => api.editPlayer({ id, player, body: { name: 'New Name', birthYear: 2001 } }),
      () => api.requestBye({ id, player, round: 4, body: { kind: 'half' } }),
      () => api.announce({ id, body: { text: 'Lunch is at one.' } }),
    ]) {
      expect(await rankingsAfter(change)).toBe(0);
    }
    const { boards } = (await api.getTournament({ id })).rounds[2];
    expect(await rankingsAfter(() => api.withdraw({ id, player: boards[11].black }))).toBe(0);
    const penalty = { round: 1, points: -1, reason: 'Late' };
    expect(await rankingsAfter(() => api.adjustPoints({ id, player, body: penalty }))).toBe(3);
  });

  it("keeps an arbiter's variant of a file from everyone else", async () => {
    const { id, api, token } = await newEvent(server, 2);
    await api.editPlayer({ id, player: 'p1', body: { birthYear: 1977 } });
    const asArbiter = { Authorization: `Bearer ${token}` };
    for (const path of [VIEWS.trf, VIEWS.csv]) {
      const own = await read(id, path, asArbiter);
      expect(String(own.body)).toContain('1977');
      expect(own.headers['cache-control']).toBe('no-store');
      const open = await read(id, path, { 'If-None-Match': own.headers.etag });
      expect(open.status).toBe(200);
      expect(String(open.body)).not.toContain('1977');
      const again = await read(id, path, { ...asArbiter, 'If-None-Match': open.headers.etag });
      expect(again.body).toEqual(own.body);
    }
  });

  it('has one tag on every node, and another in a history that was restored', async () => {
    const other = await startTestServer();
    onTestFinished(other.close);
    const { id, api } = await newEvent(server, 4);
    const [from, to] = [server, other].map(({ dataDir }) => openSqliteStore(dataDir));
    await to.append(id, { expectedVersion: 0, entries: (await from.read(id)) as unknown[] });
    await Promise.all([from.close(), to.close()]);
    const tagOn = async (node) => (await read(id, '', {}, node)).headers.etag;
    expect(await tagOn(other)).toBe(await tagOn(server));

    const here = await api.announce({ id, body: { text: 'One history' } });
    await expect.poll(() => Date.now()).toBeGreaterThan(Date.now());
    const { api: restored } = eventAt(other, id, other.adminToken);
    expect(await restored.announce({ id, body: { text: 'Another' } })).toEqual(here);
    expect(await tagOn(other)).not.toBe(await tagOn(server));
  });

  it('is whole when it is made of many pieces', async () => {
    const admin = createApi({ url: server.url, token: server.adminToken });
    const { id } = await admin.importTournament({ body: largeTrf(501, 3) });
    const { players, rounds } = await admin.getTournament({ id });
    const { rows } = await admin.getCrosstable({ id });
    expect([players.length, rounds.length, new Set(rows.map((it) => it.player)).size]).toEqual([
      501, 3, 501,
    ]);
    const csv = await admin.exportCsv({ id, query: { table: 'crosstable' } });
    expect([csv.split('\r\n').length, csv.lastIndexOf('\ufeff')]).toEqual([503, 0]);
    const body = await admin.exportWorkbook({ id });
    const { entries } = await admin.previewEntries({ id, body, query: { sheet: 'Players' } });
    expect(entries.map(({ name }) => name)).toEqual(players.map(({ name }) => name));
  });
});
