import type { Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import { z } from 'zod';
import { LIMITS } from '../../shared/limits.ts';
import type { ClientEvents, GamesRequest, ServerEvents } from '../../shared/socket.ts';
import { problemOf } from '../http/problem.ts';
import type { Logger } from '../logger.ts';
import { type RateLimit, tooManyRequests } from '../rate-limit.ts';
import { Refusal } from '../tournament/refusal.ts';
import { leaveBoards } from './board-rooms.ts';
import { ENCODED_ANSWER_OPTIONS } from './encoded-answer.ts';
import { type RoomSources, Rooms } from './rooms.ts';
import { dropSlowWatchers } from './slow-watchers.ts';
import { type Acknowledge, roundKey, type Watcher, type WatcherData } from './watcher.ts';

export const SOCKET_LIMITS = { subscriptions: 100, rounds: 20, messageBytes: 16_384 };

interface SocketDependencies extends RoomSources {
  readonly rateLimit: RateLimit;
  readonly maxSockets: number;
  readonly logger: Logger;
}

const WatchRequest = z.object({ tournament: z.string().regex(/^[\w-]{1,64}$/) });
const RoundAddress = WatchRequest.extend({ round: z.int().min(1).max(LIMITS.rounds) });
const BoardChoice = RoundAddress.extend({
  boards: z.array(z.int().min(1)).max(LIMITS.watchedBoards).optional(),
});
const HOW_TO_CHOOSE =
  'Send {"tournament": ID, "round": NUMBER} with "watchGames", ' +
  `and perhaps "boards": a list of up to ${LIMITS.watchedBoards} numbers.`;

/**
 * Serves the socket protocol, and returns the way to stop. Each node pushes from its own reading of
 * the log, so socket.io needs no adapter between nodes.
 */
export function serveSockets(http: HttpServer, dependencies: SocketDependencies): () => void {
  const { rateLimit, maxSockets, metrics, logger } = dependencies;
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
  const rooms = new Rooms(io.sockets, dependencies);

  async function spendWatch({ data }: Watcher): Promise<void> {
    const wait = await rateLimit.spend('watch', data.address);
    if (wait > 0) throw new Refusal('rate-limited', tooManyRequests(wait));
  }

  function refuse(error: unknown, tournament: string, answer: Acknowledge): void {
    const problem = problemOf(error);
    if (problem.status === 500) logger.error({ err: error, tournament }, 'A watch failed.');
    answer(problem);
  }

  async function startWatching(watcher: Watcher, id: string, answer: Acknowledge): Promise<void> {
    const { watching } = watcher.data;
    try {
      watching.add(id);
      if (watching.size > SOCKET_LIMITS.subscriptions) {
        throw tooMany(`${SOCKET_LIMITS.subscriptions} tournaments`);
      }
      await spendWatch(watcher);
      await rooms.join(watcher, id, answer);
    } catch (error) {
      rooms.leave(watcher, id);
      refuse(error, id, answer);
    }
  }

  async function chooseBoards(
    watcher: Watcher,
    request: GamesRequest,
    answer: Acknowledge,
  ): Promise<void> {
    watcher.data.rounds ??= new Map();
    const { rounds } = watcher.data;
    try {
      rounds.set(roundKey(request), request);
      if (rounds.size > SOCKET_LIMITS.rounds) {
        throw tooMany(`the games of ${SOCKET_LIMITS.rounds} rounds`);
      }
      await spendWatch(watcher);
      await rooms.joinBoards(watcher, request, answer);
    } catch (error) {
      if (rounds.get(roundKey(request)) === request) leaveBoards(watcher, request);
      refuse(error, request.tournament, answer);
    }
  }

  // All sockets share these functions, which saves each a set of closures.
  const handlers = {
    watch(this: Watcher, ...values: unknown[]): void {
      const answer = acknowledgementIn(values);
      const request = WatchRequest.safeParse(values[0]).data;
      if (request) void startWatching(this, request.tournament, answer);
      else answer(problemOf(new Refusal('invalid', 'Send {"tournament": ID} with "watch".')));
    },
    watchGames(this: Watcher, ...values: unknown[]): void {
      const answer = acknowledgementIn(values);
      const request = BoardChoice.safeParse(values[0]).data;
      if (request) void chooseBoards(this, request, answer);
      else answer(problemOf(new Refusal('invalid', HOW_TO_CHOOSE)));
    },
    unwatchGames(this: Watcher, value: unknown): void {
      const request = RoundAddress.safeParse(value).data;
      if (request) leaveBoards(this, request);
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
    watcher.on('watchGames', handlers.watchGames).on('unwatchGames', handlers.unwatchGames);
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

function acknowledgementIn(values: unknown[]): Acknowledge {
  const last = values.at(-1);
  return typeof last === 'function' ? (last as Acknowledge) : () => {};
}

function tooMany(limit: string): Refusal {
  return new Refusal('too-large', `A socket can watch ${limit}. Unwatch one first.`);
}
