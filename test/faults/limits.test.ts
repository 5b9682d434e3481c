import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { io } from 'socket.io-client';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { LIMITS } from '../../shared/index.ts';
import { copyTournament } from '../support/copies.ts';
import { ADMIN_TOKEN, type ServerProcess, startServerProcess } from '../support/process.ts';
import { adminApi, createPairedTournament, WAIT_OPTIONS } from './traffic.ts';

const REQUEST_TIMEOUT_MS = 10_000;
const JSON_TYPE = { 'Content-Type': 'application/json' };
const FILE_TYPE = { 'Content-Type': 'application/octet-stream' };

const filled = (line: string) => line.repeat(Math.floor(LIMITS.fileBytes / line.length));
const entryList = (count: number) =>
  ['Name', ...Array.from({ length: count }, (_, n) => `Entrant ${n}`)].join('\n');

describe('with a heap of 256 MB', () => {
  let server: ServerProcess;
  let id: string;

  beforeAll(async () => {
    server = await startServerProcess({ NODE_OPTIONS: '--max-old-space-size=256' });
    id = await createPairedTournament(server.url);
    return server.close;
  });

  async function post(path: string, body: any, headers: object = JSON_TYPE) {
    const response = await fetch(`${server.url}/api/v1/tournaments${path.replace(':id', id)}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${ADMIN_TOKEN}`, ...headers },
      body: body.constructor === Object ? JSON.stringify(body) : body,
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    return { status: response.status, text: await response.text() };
  }

  const newTournament = { name: 'Open', rounds: 3 };
  const zipped = { 'Content-Encoding': 'gzip' };
  // Gzip files joined end to end are one file.
  const gzipBomb = () => Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(1_000_000, ' '))));

  it.each<[string, string, () => unknown, object?]>([
    ['JSON past the limit', '', () => ({ name: 'x'.repeat(LIMITS.jsonBytes) })],
    ['JSON that unzips past it', '', gzipBomb, { ...JSON_TYPE, ...zipped }],
    ['JSON nested deeply', '', () => `${'['.repeat(500_000)}${']'.repeat(500_000)}`],
    ['a long name', '', () => ({ ...newTournament, name: 'x'.repeat(LIMITS.nameLength + 1) })],
    ['too many rounds', '', () => ({ ...newTournament, rounds: LIMITS.rounds + 1 })],
    [
      'a long list of wrong values',
      '',
      () => ({ ...newTournament, tiebreaks: Array(500_000).fill(0) }),
    ],
    ["a player's long name", '/:id/players', () => ({ name: 'x'.repeat(500_000) })],
    ['a file past the limit', '/import', () => Buffer.alloc(LIMITS.fileBytes + 1), FILE_TYPE],
    ['a file that unzips past it', '/import', gzipBomb, { ...FILE_TYPE, ...zipped }],
    ['a report of empty lines', '/import', () => filled('\n'), FILE_TYPE],
    ['a report of bad lines', '/import', () => filled('001 x\n'), FILE_TYPE],
    ['a report of one endless line', '/import', () => `001 ${filled('1').slice(4)}`, FILE_TYPE],
    ['too many players', '/:id/entries', () => entryList(LIMITS.players + 1), FILE_TYPE],
    ['an entry list of endless rows', '/:id/entries', () => filled('a\n'), FILE_TYPE],
    ['an entry list of endless columns', '/:id/entries', () => filled('a,'), FILE_TYPE],
    ['an entry list of empty rows', '/:id/entries', () => filled(',\n'), FILE_TYPE],
  ])('refuses %s quickly and briefly', async (_name, path, body, headers) => {
    const before = await adminApi(server.url).getTournament({ id });
    const { status, text } = await post(path, body(), headers);
    expect([400, 409, 413, 415, 422]).toContain(status);
    expect(JSON.parse(text)).toHaveProperty('detail');
    expect(text.length).toBeLessThan(LIMITS.jsonBytes);
    expect(await adminApi(server.url).getTournament({ id })).toEqual(before);
  });

  it('refuses many large bodies at once from people with no token', async () => {
    const body = `[${'{},'.repeat(300_000)}{}]`;
    const requests = Array.from({ length: 50 }, () =>
      post('/:id/registrations', body, { ...JSON_TYPE, Authorization: '' }),
    );
    for (const { status } of await Promise.all(requests)) expect([400, 413]).toContain(status);
  });

  it('takes a field at the limit, and not one player more', async () => {
    const api = adminApi(server.url);
    const { id: full } = await api.createTournament({ body: newTournament });
    await api.importEntries({ id: full, body: entryList(LIMITS.players) });
    const { status } = await post(`/${full}/players`, { name: 'One More' });
    expect([409, 413]).toContain(status);
    expect((await api.pairRound({ id: full, round: 1 })).boards).toHaveLength(LIMITS.players >> 1);
  });

  it('serves more large tournaments than fit, and refuses to watch them all at once', async () => {
    const api = adminApi(server.url);
    const { id: original } = await api.createTournament({ body: newTournament });
    await api.importEntries({ id: original, body: entryList(LIMITS.players) });
    const ids = await copyTournament(server.env, original, 80);
    for (const id of ids)
      expect((await api.getStandings({ id })).rows).toHaveLength(LIMITS.players);

    const socket = io(server.url, { transports: ['websocket'], reconnection: false });
    onTestFinished(() => void socket.disconnect());
    const outcomes = new Set();
    for (const tournament of ids) {
      outcomes.add((await socket.emitWithAck('watch', { tournament })).code ?? 'watching');
    }
    expect(outcomes).toEqual(new Set(['watching', 'busy']));
    await api.setResult({ id, round: 1, board: 1, body: { result: '1-0' } });
    socket.disconnect();
    const later = io(server.url, { transports: ['websocket'], forceNew: true });
    onTestFinished(() => void later.disconnect());
    await vi.waitFor(
      async () => {
        expect(await later.emitWithAck('watch', { tournament: id })).toHaveProperty('seq');
      },
      { ...WAIT_OPTIONS, interval: 1000 },
    );
  });

  it('refuses a flood of subscriptions, and then an oversized message', async () => {
    const socket = io(server.url, { transports: ['websocket'], reconnection: false });
    onTestFinished(() => void socket.disconnect());
    const closed = once(socket as any, 'disconnect');
    for (let n = 0; n < 40_000; n++) socket.emit('watch', { tournament: `unknown-${n}` });
    const answer = await socket.emitWithAck('watch', { tournament: id });
    expect(['too-large', 'rate-limited', undefined]).toContain(answer.code);
    socket.emit('watch', { tournament: 'x'.repeat(10_000_000) });
    await closed;
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
  });
});
