/** A watcher's requests to start and to stop watching, within its limits. */
import { LIMITS } from '../../shared/limits.ts';
import { type ClientEvents, viewKey, type WatchRequest } from '../../shared/socket.ts';
import { problemOf } from '../http/problem.ts';
import type { Logger } from '../logger.ts';
import { type RateLimit, tooManyRequests } from '../rate-limit.ts';
import { Refusal } from '../tournament/refusal.ts';
import { leaveBoards } from './board-rooms.ts';
import { REQUESTS, type RequestForm, validRequest } from './requests.ts';
import type { Rooms } from './rooms.ts';
import { leaveView } from './view-rooms.ts';
import { type Acknowledge, roundKey, type Watcher } from './watcher.ts';

export const SOCKET_LIMITS = {
  subscriptions: 100,
  rounds: LIMITS.watchedRounds,
  views: 100,
  messageBytes: 16_384,
};

type Listener = (this: Watcher, ...values: unknown[]) => void;

/** One kind of thing to watch. */
interface Kind<Request> {
  /** Notes the request at once, so that an `unwatch` that overtakes its answer still counts. */
  note(watcher: Watcher, request: Request): void;
  join(watcher: Watcher, request: Request, answer: Acknowledge): Promise<void>;
  /** After a refusal. */
  undo(watcher: Watcher, request: Request): void;
}

/** All sockets share these functions, which saves each a set of closures. */
export function subscriptionListeners(
  rooms: Rooms,
  { rateLimit, logger }: { rateLimit: RateLimit; logger: Logger },
): Record<keyof ClientEvents, Listener> {
  function start<Request extends WatchRequest>(
    form: RequestForm<Request>,
    kind: Kind<Request>,
  ): Listener {
    return async function (...values) {
      const last = values.at(-1);
      const answer = typeof last === 'function' ? (last as Acknowledge) : () => {};
      let request: Request | undefined;
      try {
        request = validRequest(form, values[0]);
        kind.note(this, request);
        const wait = await rateLimit.spend('watch', this.data.address);
        if (wait > 0) throw new Refusal('rate-limited', tooManyRequests(wait));
        await kind.join(this, request, answer);
      } catch (err) {
        if (request) kind.undo(this, request);
        const problem = problemOf(err);
        const tournament = request?.tournament;
        if (problem.status === 500) logger.error({ err, tournament }, 'A watch failed.');
        answer(problem);
      }
    };
  }

  const leaveTournament = (watcher: Watcher, { tournament }: WatchRequest): void =>
    rooms.leave(watcher, tournament);

  return {
    watch: start(REQUESTS.watch, {
      note({ data: { watching } }, { tournament }) {
        refuseOver(watching.add(tournament), SOCKET_LIMITS.subscriptions, 'tournaments');
      },
      join: (...given) => rooms.join(...given),
      undo: leaveTournament,
    }),
    unwatch: stop(REQUESTS.watch, leaveTournament),

    watchGames: start(REQUESTS.watchGames, {
      note({ data }, request) {
        data.rounds = (data.rounds ?? new Map()).set(roundKey(request), request);
        refuseOver(data.rounds, SOCKET_LIMITS.rounds, 'rounds of games');
      },
      join: (...given) => rooms.joinBoards(...given),
      undo(watcher, request) {
        if (watcher.data.rounds?.get(roundKey(request)) === request) leaveBoards(watcher, request);
      },
    }),
    unwatchGames: stop(REQUESTS.watchGames, leaveBoards),

    watchView: start(REQUESTS.watchView, {
      note({ data }, request) {
        data.views = (data.views ?? new Map()).set(viewKey(request), request);
        refuseOver(data.views, SOCKET_LIMITS.views, 'views');
      },
      join: (...given) => rooms.joinView(...given),
      undo(watcher, request) {
        if (watcher.data.views?.get(viewKey(request)) === request) leaveView(watcher, request);
      },
    }),
    unwatchView: stop(REQUESTS.watchView, leaveView),
  };
}

function stop<Request>(
  { schema }: RequestForm<Request>,
  leave: (watcher: Watcher, request: Request) => void,
): Listener {
  return function (value) {
    const request = schema.safeParse(value).data;
    if (request) leave(this, request);
  };
}

function refuseOver({ size }: { size: number }, limit: number, things: string): void {
  if (size <= limit) return;
  throw new Refusal('too-large', `A socket can watch ${limit} ${things}. Unwatch one first.`);
}
