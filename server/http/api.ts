import { setMaxListeners } from 'node:events';
import { type Request, type RequestHandler, type Response, Router } from 'express';
import { ROUTES, type Route, type RouteName } from '../../shared/routes.ts';
import type { Logger } from '../logger.ts';
import type { Version } from '../service/view-cache.ts';
import { emptyState } from '../tournament/fold/fold.ts';
import type { Actor } from '../tournament/log/values.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';
import { creationHandlers } from './handlers/creation.ts';
import { discordHandlers } from './handlers/discord.ts';
import { entryListHandlers } from './handlers/entry-lists.ts';
import { gameHandlers } from './handlers/games.ts';
import type { Context, Handlers, Services, TournamentContext } from './handlers/handler.ts';
import { historyHandlers } from './handlers/history.ts';
import { lichessHandlers } from './handlers/lichess.ts';
import { playerHandlers } from './handlers/players.ts';
import { roundHandlers } from './handlers/rounds.ts';
import { tokenHandlers } from './handlers/tokens.ts';
import { tournamentHandlers } from './handlers/tournament.ts';
import { viewHandlers } from './handlers/views.ts';
import { bearerToken, fingerprintOf, requestSecretOf } from './idempotency.ts';
import { openApi } from './openapi.ts';
import { problemHandler } from './problem.ts';
import { type Credentials, identify, identifyRepeat, refuseWithoutRight } from './rights.ts';
import { sendView, ViewAnswer } from './send-view.ts';
import { nameGiven, validBody, validParams, validQuery } from './validation.ts';

export interface ApiOptions extends Credentials, Services {
  logger: Logger;
}

/** What the address of a request names. */
interface Found {
  params: ReturnType<typeof validParams>;
  state?: State;
  /** Only for a read. */
  latest?: () => Version;
}

const HANDLERS: Handlers = {
  ...creationHandlers,
  ...tournamentHandlers,
  ...tokenHandlers,
  ...viewHandlers,
  ...historyHandlers,
  ...playerHandlers,
  ...entryListHandlers,
  ...roundHandlers,
  ...gameHandlers,
  ...discordHandlers,
  ...lichessHandlers,
};

/** Every route of the table. Mount it at `API_PATH`. */
export function apiRouter({ logger, isAdmin, ...services }: ApiOptions): Router {
  if (services.closing) setMaxListeners(0, services.closing);
  const credentials = { ...services, isAdmin };
  const router = Router();
  router.get('/openapi.json', (_request, response) => {
    response.json(openApi());
  });
  for (const name of Object.keys(ROUTES) as RouteName[]) {
    const [method, path] = ROUTES[name].at.split(' ');
    router[method.toLowerCase() as 'get'](path, serve(name, services, credentials));
  }
  router.use(({ method }) => {
    throw new Refusal('not-found', `There is no such ${method} route. See /api/v1/openapi.json.`);
  });
  router.use(problemHandler(logger));
  return router;
}

/** The rights come before the body, so that nobody without them can make the server read one. */
function serve(name: RouteName, services: Services, credentials: Credentials): RequestHandler {
  const route: Route = ROUTES[name];
  const handler = HANDLERS[name] as (request: object, context: Context) => unknown;
  const { tournaments, views } = services;

  async function answerWith(request: Request, response: Response, found: Found): Promise<void> {
    const { params, state, latest } = found;
    const token = bearerToken(request);
    const requestSecret = (): string | null => requestSecretOf(request);
    const target = { route: name, access: route.access, state, player: params.player };
    const caller =
      (await identify(credentials, token, state)) ??
      (await identifyRepeat(credentials, target, requestSecret));
    const actor = named(caller ?? { role: 'visitor' }, request);
    refuseWithoutRight({ ...target, actor });
    const query = validQuery(route, request);
    const body = await validBody(route, request, response);
    const fingerprint = (): string | null => fingerprintOf(request, actor, body);
    const own: Pick<TournamentContext, 'state' | 'change'> | undefined = state && {
      state,
      change: (decide) => tournaments.change(state.id, actor, decide),
    };
    const context = { ...services, actor, fingerprint, requestSecret, response, ...own };
    const answer = await handler({ ...params, query, body }, context);
    if (answer instanceof ViewAnswer && latest) {
      return sendView(answer, { views, latest }, request, response);
    }
    response.set('Cache-Control', token ? 'no-store' : 'no-cache');
    if (!route.answer) response.status(204).end();
    else if (route.answer === 'text') response.send(answer);
    else response.status(route.status ?? 200).json(answer);
  }

  return async (request, response) => {
    const params = validParams(request);
    const { id } = params;
    if (id === undefined) return answerWith(request, response, { params });
    if (route.at.startsWith('GET')) {
      return tournaments.reading(id, (latest) =>
        answerWith(request, response, { params, state: latest().state, latest }),
      );
    }
    const state = await tournaments.state(id).catch((error) => {
      // To delete a tournament takes only its id, so one that can't be opened can still be deleted.
      const isTooLarge = error instanceof Refusal && error.code === 'too-large';
      if (isTooLarge && name === 'deleteTournament') return emptyState(id);
      throw error;
    });
    return answerWith(request, response, { params, state });
  };
}

/** The history names whoever holds a shared token, if they say who they are. */
function named(actor: Actor, request: Request): Actor {
  const name = nameGiven(request);
  const { role } = actor;
  return name && (role === 'admin' || role === 'arbiter' || role === 'integration')
    ? { ...actor, name }
    : actor;
}
