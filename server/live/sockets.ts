import type { Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import type { ClientEvents, ServerEvents } from '../../shared/socket.ts';
import { type RateLimit, tooManyRequests } from '../rate-limit.ts';
import { ENCODED_ANSWER_OPTIONS } from './encoded-answer.ts';
import { type RoomSources, Rooms } from './rooms.ts';
import { dropSlowWatchers } from './slow-watchers.ts';
import { SOCKET_LIMITS, subscriptionListeners } from './subscriptions.ts';
import type { WatcherData } from './watcher.ts';

interface SocketDependencies extends RoomSources {
  readonly rateLimit: RateLimit;
  readonly maxSockets: number;
}

/**
 * Serves the socket protocol, and returns the way to stop. Each node pushes from its own reading of
 * the log, so socket.io needs no adapter between nodes.
 */
export function serveSockets(http: HttpServer, dependencies: SocketDependencies): () => void {
  const { rateLimit, maxSockets, metrics } = dependencies;
  const io: Server<ClientEvents, ServerEvents, object, WatcherData> = new Server(http, {
    ...ENCODED_ANSWER_OPTIONS,
    serveClient: false,
    // It carries only what is public, so any site may use it.
    cors: { origin: '*' },
    maxHttpBufferSize: SOCKET_LIMITS.messageBytes,
    async allowRequest(request, answer) {
      const wait = await rateLimit.spend('connect', rateLimit.addressOf(request));
      if (wait > 0) answer(tooManyRequests(wait), false);
      else if (io.engine.clientsCount >= maxSockets) answer('The server is full.', false);
      else answer(null, true);
    },
  });
  const rooms = new Rooms(io.sockets, dependencies);
  const listeners = Object.entries(subscriptionListeners(rooms, dependencies));
  const countSockets = (): void => metrics.sockets.set(io.sockets.sockets.size);

  io.on('connection', (watcher) => {
    watcher.data = { address: rateLimit.addressOf(watcher.request), watching: new Set() };
    for (const [event, listener] of listeners) watcher.on(event as keyof ClientEvents, listener);
    watcher.on('disconnect', countSockets);
    countSockets();
  });
  const stopDropping = dropSlowWatchers(io.engine, () => metrics.dropped.inc());

  return () => {
    stopDropping();
    // Closing the transports, rather than disconnecting the sockets, makes clients reconnect.
    io.engine.close();
  };
}
