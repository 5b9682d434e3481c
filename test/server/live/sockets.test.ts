import { once } from 'node:events';
import { io, type Socket } from 'socket.io-client';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { SOCKET_LIMITS } from '../../../server/live/subscriptions.ts';
import { type Api, applyUpdate, createApi } from '../../../shared/index.ts';
import { metric } from '../../support/metrics.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

let server: TestServer;
let api: Api;

beforeAll(async () => {
  server = await startTestServer();
  api = createApi({ url: server.url, token: server.adminToken });
  return server.close;
});

function connect(options = {}, url = server.url) {
  const defaults = { transports: ['websocket'], forceNew: true, reconnectionDelay: 10 };
  const socket = io(url, { ...defaults, ...options });
  const updates: any[] = [];
  socket.on('update', (update) => updates.push(update));
  onTestFinished(() => void socket.disconnect());
  return {
    socket,
    updates,
    watch: (id: unknown) => socket.emitWithAck('watch', { tournament: id }),
  };
}

const next = (socket: Socket, event: string) => once(socket as any, event);
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
const create = async () => (await api.createTournament({ body: { name: 'Öpen', rounds: 3 } })).id;
const enter = (id: string, name: string) => api.addPlayer({ id, body: { name } });

async function createLarge() {
  const id = await create();
  const names = Array.from({ length: 1000 }, (_, n) => `Nguyễn ${n}`);
  await api.importEntries({ id, body: ['Name', ...names].join('\n') });
  return id;
}

describe('watching', () => {
  it.each(['websocket', 'polling'])(
    'gives the snapshot, then each update, by %s',
    async (transport) => {
      const id = await create();
      const { watch, updates } = connect({ transports: [transport] });
      const snapshot = await watch(id);
      expect(snapshot).toEqual(await api.getTournament({ id }));
      await enter(id, '王 🏆');
      await enter(id, 'Bo');
      await eventually(() => expect(updates).toHaveLength(2));
      expect(updates.map(({ seq }) => seq - snapshot.seq)).toEqual([1, 2]);
      expect(updates.reduce(applyUpdate, snapshot)).toEqual(await api.getTournament({ id }));
    },
  );

  it('misses and repeats no update for those who arrive while it changes', async () => {
    const id = await create();
    const arrivals = [];
    for (let n = 0; n < 20; n++) {
      const { watch, updates } = connect();
      arrivals.push(watch(id).then((snapshot) => ({ snapshot, updates })));
      await enter(id, `Player ${n}`);
    }
    const last = await api.getTournament({ id });
    for (const { snapshot, updates } of await Promise.all(arrivals)) {
      await eventually(() => expect(updates).toHaveLength(last.seq - snapshot.seq));
      expect(updates.reduce(applyUpdate, snapshot)).toEqual(last);
    }
  });

  it('encodes a snapshot once a version, however large and however many ask', async () => {
    const id = await createLarge();
    const encodings = () => metric(server.url, 'upfloat_snapshots_encoded_total');
    const before = await encodings();
    for (const version of [1, 2]) {
      const snapshots = await Promise.all(Array.from({ length: 5 }, () => connect().watch(id)));
      expect(snapshots).toEqual(Array(5).fill(await api.getTournament({ id })));
      expect(await encodings()).toBe(before + version);
      await enter(id, `Late ${version}`);
    }
  });

  it.each([
    ['websocket', {}],
    ['websocket in base64', { forceBase64: true }],
    ['polling', { transports: ['polling'] }],
    ['polling that was upgraded', { transports: ['polling', 'websocket'] }],
  ])('gives large snapshots and then an update, by %s', async (transport, options) => {
    const id = await createLarge();
    const { socket, watch, updates } = connect(options);
    if (transport.endsWith('upgraded')) await next(socket.io.engine as any, 'upgrade');
    const [first, refused, second] = await Promise.all([watch(id), watch('unknown'), watch(id)]);
    expect([first, second]).toEqual(Array(2).fill(await api.getTournament({ id })));
    expect(refused).toMatchObject({ status: 404 });
    await enter(id, 'Late');
    await eventually(() => expect(updates).toHaveLength(1));
    expect(applyUpdate(first, updates[0])).toEqual(await api.getTournament({ id }));
  });

  it('sends all watchers a large snapshot from one buffer', async () => {
    const id = await createLarge();
    const send = vi.spyOn(WebSocket.prototype, 'send');
    onTestFinished(() => send.mockRestore());
    const [first, second] = [connect(), connect()];
    // A second watch has another acknowledgement number.
    await Promise.all([first.watch(id), second.watch(id), second.watch(id)]);
    const large = send.mock.calls.map(([data]: any) => data).filter(({ length }) => length > 1000);
    expect(large).toHaveLength(3);
    expect(large[0]).toBeInstanceOf(Buffer);
    expect(new Set(large).size).toBe(1);
  });

  it('ends with unwatch, even one sent before the snapshot came', async () => {
    const [left, leftAtOnce, kept] = [await create(), await create(), await create()];
    const { socket, watch, updates } = connect();
    await Promise.all([watch(left), watch(kept)]);
    const asked = watch(leftAtOnce);
    for (const tournament of [left, leftAtOnce]) socket.emit('unwatch', { tournament });
    await Promise.all([asked, watch(kept)]);
    for (const id of [left, leftAtOnce, kept]) await enter(id, 'Ann');
    await eventually(() => expect(updates).not.toEqual([]));
    expect(updates[0].tournament).toBe(kept);
  });

  it('lets go of a tournament when its last watcher leaves', async () => {
    const watched = () => metric(server.url, 'upfloat_watched_tournaments');
    const id = await create();
    const [first, second] = [connect(), connect()];
    await Promise.all([first.watch(id), second.watch(id), second.watch('unknown')]);
    first.socket.disconnect();
    await eventually(async () => expect(await metric(server.url, 'upfloat_sockets')).toBe(1));
    expect(await watched()).toBe(1);
    second.socket.disconnect();
    await eventually(async () => expect(await watched()).toBe(0));
  });

  it('tells of a deletion', async () => {
    const id = await create();
    const { socket, watch } = connect();
    await watch(id);
    const removed = next(socket, 'removed');
    await api.deleteTournament({ id });
    expect(await removed).toEqual([{ tournament: id }]);
    expect(await watch(id)).toMatchObject({ status: 404 });
  });

  it('lets a plain client reconnect by itself after a restart', async () => {
    const { socket, watch } = connect();
    await watch(await create());
    const back = next(socket, 'connect');
    await server.restart();
    await back;
    expect(socket.connected).toBe(true);
  });
});

describe('a socket', () => {
  it('gets a problem for a request that makes no sense, and stays usable', async () => {
    const { socket, watch } = connect();
    for (const id of [undefined, 7, {}, '', 'a b', 'x'.repeat(65)]) {
      expect(await watch(id)).toMatchObject({ status: 400, code: 'invalid' });
    }
    expect(await socket.emitWithAck('watch')).toMatchObject({ status: 400 });
    socket.emit('watch', null).emit('watch', { tournament: 'unknown' }, 5).emit('unwatch');
    socket.emit('error', 'of no concern');
    expect(await watch('unknown')).toMatchObject({ status: 404, code: 'not-found' });
  });

  it('can watch only so many tournaments', async () => {
    const { socket, watch } = connect();
    const ids = await Promise.all(Array.from({ length: SOCKET_LIMITS.subscriptions }, create));
    for (const answer of await Promise.all(ids.map(watch))) expect(answer).toHaveProperty('seq');
    const extra = await create();
    expect(await watch(extra)).toMatchObject({ code: 'too-large' });
    expect(await watch(ids[0])).toHaveProperty('seq');
    socket.emit('unwatch', { tournament: ids[0] });
    expect(await watch(extra)).toHaveProperty('seq');
  });

  it('is closed for a message past the limit', async () => {
    const { socket } = connect();
    socket.emit('watch', { tournament: 'x'.repeat(SOCKET_LIMITS.messageBytes) });
    expect((await next(socket, 'disconnect'))[0]).toMatch(/^transport/);
  });

  it('is refused by a full server, and let in when there is room', async () => {
    const small = await startTestServer({ MAX_SOCKETS: '1' });
    onTestFinished(small.close);
    const first = connect({}, small.url).socket;
    await next(first, 'connect');
    const second = connect({}, small.url).socket;
    await next(second, 'connect_error');
    first.disconnect();
    await next(second, 'connect');
    expect(await metric(small.url, 'upfloat_sockets')).toBe(1);
  });

  it('is dropped when it stops reading, and can resynchronise; others carry on', async () => {
    const id = await createLarge();
    const [slow, reading] = [connect(), connect()];
    await Promise.all([slow.watch(id), reading.watch(id)]);
    const webSocket = (slow.socket.io.engine.transport as any).ws;
    webSocket.pause();
    // Enough snapshots to fill the operating system's buffers and then the server's backlog.
    for (let n = 0; n < 500; n++) slow.socket.emit('watch', { tournament: id }, () => {});
    await eventually(async () => {
      expect(await metric(server.url, 'upfloat_slow_watchers_total')).toBe(1);
    });
    await enter(id, 'Late');
    await eventually(() => expect(reading.updates).toHaveLength(1));

    const back = next(slow.socket, 'connect');
    webSocket.resume();
    await back;
    expect(await slow.watch(id)).toEqual(await api.getTournament({ id }));
  });
});
