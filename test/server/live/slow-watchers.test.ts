import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { BACKLOG_LIMITS, dropSlowWatchers } from '../../../server/live/slow-watchers.ts';

/** A bare socket.io server with one client, which reads nothing until the test says so. */
async function connect(transport: 'polling' | 'websocket') {
  const http = createServer().listen(0, '127.0.0.1');
  await once(http, 'listening');
  const io = new Server(http, { pingInterval: 600_000 });
  const onDrop = vi.fn();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const stop = dropSlowWatchers(io.engine, onDrop);
  onTestFinished(() => {
    stop();
    vi.useRealTimers();
    io.engine.close();
    http.close().closeAllConnections();
  });

  const { port } = http.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}/socket.io/?EIO=4&transport=${transport}`;
  const connected = once(io.engine, 'connection');
  let read: () => unknown;
  if (transport === 'polling') {
    const { sid } = JSON.parse((await (await fetch(url)).text()).slice(1));
    read = async () => (await fetch(`${url}&sid=${sid}`)).text();
  } else {
    const client = new WebSocket(url);
    onTestFinished(() => client.terminate());
    await once(client, 'message');
    client.pause();
    read = () => {
      client.resume();
      return once(client, 'message');
    };
  }
  const [connection] = await connected;
  return {
    connection,
    read,
    send(count: number, length = 1) {
      for (let n = 0; n < count; n++) connection.send('x'.repeat(length));
    },
    drops() {
      vi.advanceTimersToNextTimer();
      return onDrop.mock.calls.length;
    },
  };
}

it.each([
  ['messages', BACKLOG_LIMITS.messages, 1],
  ['bytes', 2, BACKLOG_LIMITS.bytes / 2],
])('drops a watcher once, just past the limit of waiting %s', async (_limit, count, length) => {
  const { connection, send, drops } = await connect('polling');
  send(count, length);
  expect(drops()).toBe(0);
  send(1);
  expect([drops(), drops()]).toEqual([1, 1]);
  expect(connection.readyState).toBe('closed');
});

it('counts a message that the WebSocket is still writing', async () => {
  const { send, drops } = await connect('websocket');
  send(1, BACKLOG_LIMITS.bytes + 1);
  expect(drops()).toBe(1);
});

it('keeps a watcher that has read a long message', async () => {
  const { send, read, drops } = await connect('websocket');
  send(1, BACKLOG_LIMITS.bytes + 1);
  await read();
  expect(drops()).toBe(0);
});

it('keeps a watcher that has read a burst of messages', async () => {
  const { send, read, drops } = await connect('polling');
  send(2 * BACKLOG_LIMITS.messages);
  await read();
  expect(drops()).toBe(0);
});

it('forgets a connection that has closed', async () => {
  const { connection, send, drops } = await connect('polling');
  send(2 * BACKLOG_LIMITS.messages);
  connection.close(true);
  expect(drops()).toBe(0);
});
