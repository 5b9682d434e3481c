import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';
import { build } from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  createClient,
  formatPoints,
  formatResult,
  RESULTS,
  sideResult,
} from '../../shared/index.ts';

/** A server that misbehaves on cue, as the real one does only when a network fails it. */
async function scripted(answerHttp: Parameters<typeof createServer>[1] = () => {}) {
  const http = createServer(answerHttp).listen(0, '127.0.0.1');
  const io = new Server(http);
  await once(http, 'listening');
  const client = createClient({ url: `http://127.0.0.1:${(http.address() as AddressInfo).port}` });
  onTestFinished(() => {
    client.close();
    http.closeAllConnections();
    return io.close();
  });
  const asked: ((answer: object) => void)[] = [];
  io.on('connection', (socket) => socket.on('watch', (_, answer) => asked.push(answer)));
  const seen: (number | string)[] = [];
  return {
    io,
    client,
    watch: () =>
      client.watch('cup', {
        onChange: ({ seq }) => seen.push(seq),
        onStatus: (it) => seen.push(it),
      }),
    send: (seq: number) =>
      io.emit('update', { tournament: 'cup', seq, changes: [{ kind: 'new' }] }),
    sees: (...expected) => expect.poll(() => seen, { timeout: 30_000 }).toEqual(expected),
    async answer(answer: object, before = () => {}) {
      await expect.poll(() => asked.length, { timeout: 30_000 }).toBe(1);
      before();
      asked.shift()?.(answer);
    },
  };
}

describe('watching', () => {
  it('skips repeats, and takes a new snapshot after a gap or a lost connection', async () => {
    const { io, watch, send, sees, answer } = await scripted();
    watch();
    await answer({ seq: 5 }, () => [5, 6].forEach(send));
    [6, 7, 9].forEach(send);
    await answer({ seq: 9 });
    await sees(5, 'live', 6, 7, 9);
    for (const socket of io.sockets.sockets.values()) socket.conn.close();
    await answer({ seq: 2 });
    io.emit('removed', { tournament: 'cup' });
    await sees(5, 'live', 6, 7, 9, 'offline', 2, 'live', 'gone');
  });

  it('says when it last heard from a server that it has lost', async () => {
    const { io, client, answer } = await scripted();
    const onStatus = vi.fn();
    const start = Date.now();
    client.watch('cup', { onChange() {}, onStatus });
    await answer({ seq: 1 });
    await expect.poll(() => onStatus.mock.calls.length, { timeout: 30_000 }).toBe(1);
    const end = Date.now();
    vi.setSystemTime(Date.now() + 5000);
    onTestFinished(() => void vi.useRealTimers());
    for (const socket of io.sockets.sockets.values()) socket.conn.close();
    await answer({ seq: 1 });
    const [status, heardAt] = onStatus.mock.calls[1];
    expect([status, heardAt >= start && heardAt <= end]).toEqual(['offline', true]);
  });

  it('asks again after a passing refusal, and gives up on an unknown tournament', async () => {
    const { watch, sees, answer } = await scripted();
    watch();
    await answer({ status: 503 });
    await answer({ status: 404 });
    await sees('offline', 'gone');
  });
});

describe('a request', () => {
  it('can be aborted, and leaves no listener on the signal', async () => {
    const stop = new AbortController();
    const { client } = await scripted(({ url }, response) => {
      if (url?.endsWith('/server')) response.end('{}');
      else stop.abort(new Error('Enough.'));
    });
    await client.getServer({ signal: stop.signal });
    expect(getEventListeners(stop.signal, 'abort')).toEqual([]);
    await expect(client.listTournaments({ signal: stop.signal })).rejects.toThrow('Enough.');
  });

  it('is repeated under the same key while the server is unavailable, then gives up', async () => {
    const keys: unknown[] = [];
    const { client } = await scripted((request, response) => {
      keys.push(request.headers['idempotency-key']);
      response.writeHead(502).end('<html>Bad gateway</html>');
    });
    const creating = client.createTournament({ body: { name: 'Cup', rounds: 1 } });
    await expect(creating).rejects.toMatchObject({ status: 502, code: 'unreachable' });
    expect(keys).toEqual([expect.any(String), keys[0], keys[0]]);
  });
});

describe('results', () => {
  it('read as people write them', () => {
    expect(RESULTS.slice(0, 11).map(formatResult).join(', ')).toBe(
      '1–0, ½–½, 0–1, + –, – +, – –, adj., ½–0, 0–½, 0–0, 1–0 U',
    );
    expect([0, 0.5, 2.5, 3, 1.25].map(formatPoints)).toEqual(['0', '½', '2½', '3', '1.25']);
    expect(RESULTS.map((result) => sideResult(result, 'black')).join(' ')).toBe(
      'loss draw win forfeit-loss forfeit-win forfeit-loss pending loss draw loss loss draw win loss draw loss',
    );
  });
});

it('upfloat/client loads no package but socket.io-client', async () => {
  const packages = new Set<string>();
  const external = (id: string) => /^[\w@]/.test(id) && !!packages.add(id);
  const lib = { entry: `${import.meta.dirname}/../../shared/index.ts`, formats: ['es' as const] };
  const options = { lib, write: false, rollupOptions: { external } };
  await build({ configFile: false, logLevel: 'silent', build: options });
  expect([...packages]).toEqual(['socket.io-client']);
});
