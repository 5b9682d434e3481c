import type { Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import { z } from 'zod';
import type { ClientEvents, ServerEvents } from '../../shared/socket.ts';
import { problemOf } from '../http/problem.ts';
import type { Logger } from '../logger.ts';
import type { Metrics } from '../metrics.ts';
import { type RateLimit, tooManyRequests } from '../rate-limit.ts';
import type { Tournaments } from '../service/tournaments.ts';
import { Refusal } from '../tournament/refusal.ts';
import { ENCODED_ANSWER_OPTIONS } from './encoded-answer.ts';
import { Rooms, type Watcher, type WatcherData } from './rooms.ts';
import { dropSlowWatchers } from './slow-watchers.ts';

export const SOCKET_LIMITS = { subscriptions: 100, messageBytes: 16_384 };

interface SocketDependencies {
  readonly tournaments: Tournaments;
  readonly rateLimit: RateLimit;
  readonly maxSockets: number;
  readonly metrics: Metrics;
  readonly logger: Logger;
}

const WatchRequest = z.object({ tournament: z.string().regex(/^[\w-]{1,64}$/) });

/**
 * Serves the socket protocol, and returns the way to stop. Each node pushes from its own reading of
 * the log, so socket.io needs no adapter between nodes.
 */
export function serveSockets(http: HttpServer, dependencies: SocketDependencies): () => void {
  const { tournaments, rateLimit, maxSockets, metrics, logger } = dependencies;
  const io: Server<ClientEvents, ServerEvents, object, WatcherData> = new Server(http, {
    ...ENCODED_ANSWER_OPTIONS,
    serveClient: false,
    maxHttpBufferSize: SOCKET_LIMITS.messageBytes,
    async allowRequest(request, answer) {
      const wait = await rateLimit.spend('connect', rateLimit.addressOf(request));
      if (wait > 0) answer(tooManyRequests(wait), false);
      else if (io.engine.clientsCount >= maxSockets) answer('The server is full.', false);
      else answer(null, true);
    },
  });
  const rooms = new Rooms(io.sockets, tournaments, metrics);

  async function startWatching(watcher: Watcher, id: string, answer: Acknowledge): Promise<void> {
    const { address, watching } = watcher.data;
    try {
      watching.add(id);
      if (watching.size > SOCKET_LIMITS.subscriptions) throw tooManySubscriptions();
      const wait = await rateLimit.spend('watch', address);
      if (wait > 0) throw new Refusal('rate-limited', tooManyRequests(wait));
      await rooms.join(watcher, id, answer);
    } catch (error) {
      rooms.leave(watcher, id);
      const problem = problemOf(error);
      if (problem.status === 500) logger.error({ err: error, tournament: id }, 'A watch failed.');
      answer(problem);
    }
  }

  // All sockets share these functions, which saves each a set of closures.
  const handlers = {
    watch(this: Watcher, ...values: unknown[]): void {
      const last = values.at(-1);
      const answer = typeof last === 'function' ? (last as Acknowledge) : () => {};
      const request = WatchRequest.safeParse(values[0]).data;
      if (request) void startWatching(this, request.tournament, answer);
      else answer(problemOf(new Refusal('invalid', 'Send {"tournament": ID} with "watch".')));
    },
    unwatch(this: Watcher, value: unknown): void {
      const request = WatchRequest.safeParse(value).data;
      if (request) rooms.leave(this, request.tournament);
    },
  } satisfies Record<keyof ClientEvents, unknown>;
  const countSockets = (): void => metrics.sockets.set(io.sockets.sockets.size);

  io.on('connection', (watcher) => {
    watcher.data = { address: rateLimit.addressOf(watcher.request), watching: new Set() };
    watcher.on('watch', handlers.watch).on('unwatch', handlers.unwatch);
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

type Acknowledge = (answer: unknown) => void;

function tooManySubscriptions(): Refusal {
  const limit = SOCKET_LIMITS.subscriptions;
  return new Refusal('too-large', `A socket can watch ${limit} tournaments. Unwatch one first.`);
}
