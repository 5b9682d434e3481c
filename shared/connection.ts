/** The one socket of a client. It gets through a network that has no WebSockets, and never gives up. */
import { io, type Socket } from 'socket.io-client';
import type { CatchUpEvents, ServerEvents } from './socket.ts';

export type LiveSocket = Socket<ServerEvents, CatchUpEvents>;

export const ANSWER_TIMEOUT_MS = 30_000;

const RECONNECT_MS = 2000;
/** The first attempt is short. Once the server is known to be there, slowness means that it is busy. */
const CONNECT_TIMEOUT_MS = { first: 4000, later: 20_000 };
const RETRY_MS = { first: 1000, last: 15_000 };

const isWanted = new WeakSet<LiveSocket>();

export function connect(url?: string): LiveSocket {
  // WebSocket first: unlike polling, it needs no sticky sessions.
  const socket: LiveSocket = io(url, {
    transports: ['websocket', 'polling'],
    tryAllTransports: true,
    timeout: CONNECT_TIMEOUT_MS.first,
    forceNew: true,
  });
  const manager = socket.io;
  // socket.io gives up when the server itself ends or refuses the connection.
  const reconnect = (): void => {
    if (!socket.active) setTimeout(() => isWanted.has(socket) && socket.connect(), RECONNECT_MS);
  };
  socket.on('disconnect', reconnect);
  socket.on('connect_error', ({ message }) => {
    // A proxy may swallow a WebSocket in silence, and socket.io tries polling only after an error.
    const wasPolling = manager.opts.transports?.[0] === 'polling';
    const isPolling = message === 'timeout' && !wasPolling;
    manager.opts.transports = isPolling ? ['polling', 'websocket'] : ['websocket', 'polling'];
    if (message === 'timeout') manager.timeout(CONNECT_TIMEOUT_MS.later);
    reconnect();
  });
  socket.on('connect', () => manager.timeout(CONNECT_TIMEOUT_MS.later));
  isWanted.add(socket);
  return socket;
}

export function disconnect(socket: LiveSocket): void {
  isWanted.delete(socket);
  socket.disconnect();
}

/** How long to wait after this many refusals in a row. It varies, so that a hall spreads out. */
export function retryDelay(failures: number): number {
  return Math.min(RETRY_MS.first * 1.5 ** failures, RETRY_MS.last) * (0.75 + Math.random() / 4);
}
