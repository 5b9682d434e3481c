import { createHmac } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { type Request, type RequestHandler, Router } from 'express';
import { KEY_HEADER, ROUTES, type Route, type RouteName } from '../../shared/routes.ts';
import type { Log } from '../log.ts';
import { Explanations } from '../service/explanations.ts';
import { Members } from '../service/members.ts';
import { Outbox } from '../service/outbox.ts';
import type { Actor } from '../tournament/events.ts';
import { Refusal } from '../tournament/refusal.ts';
import { checkedBody, checkedParams, checkedQuery, nameGiven } from './checks.ts';
import { creationHandlers } from './handlers/creation.ts';
import { discordHandlers } from './handlers/discord.ts';
import type { Context, Handlers, Services, TournamentContext } from './handlers/handler.ts';
import { playerHandlers } from './handlers/players.ts';
import { roundHandlers } from './handlers/rounds.ts';
import { tournamentHandlers } from './handlers/tournament.ts';
import { viewHandlers } from './handlers/views.ts';
import { openApi } from './openapi.ts';
import { problemHandler } from './problem.ts';
import { identify, type Keys, refuseWithoutRight } from './rights.ts';

export interface ApiOptions extends Keys, Pick<Services, 'tournaments' | 'demo' | 'closing'> {
  log: Log;
}

const HANDLERS: Handlers = {
  ...creationHandlers,
  ...tournamentHandlers,
  ...viewHandlers,
  ...playerHandlers,
  ...roundHandlers,
  ...discordHandlers,
};

/** Shorter keys could be guessed, and a repeat is answered with a token. */
const SHORTEST_KEY_WITHOUT_TOKEN = 16;

/** Every route of the table. Mount it at `API_PATH`. */
export function apiRouter(options: ApiOptions): Router {
  const { store, tournaments, demo, closing, log } = options;
  if (closing) setMaxListeners(0, closing);
  const members = new Members(store, tournaments);
  const outbox = new Outbox({ store, tournaments, members });
  const explanations = new Explanations(tournaments);
  const services = { store, tournaments, members, outbox, explanations, demo, closing };
  const router = Router();
  router.get('/openapi.json', (_request, response) => {
    response.json(openApi());
  });
  for (const name of Object.keys(ROUTES) as RouteName[]) {
    const [method, path] = ROUTES[name].at.split(' ');
    router[method.toLowerCase() as 'get'](path, serve(name, services, options));
  }
  router.use(({ method }) => {
    throw new Refusal('not-found', `There is no such ${method} route. See /api/v1/openapi.json.`);
  });
  router.use(problemHandler(log));
  return router;
}

/** The rights come before the body, so that nobody without them can make the server read one. */
function serve(name: RouteName, services: Services, keys: Keys): RequestHandler {
  const route: Route = ROUTES[name];
  const handler = HANDLERS[name] as (request: object, context: Context) => unknown;
  const { tournaments } = services;
  return async (request, response) => {
    const params = checkedParams(request);
    const state = params.id === undefined ? undefined : await tournaments.state(params.id);
    const token = /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
    const actor = named(await identify(keys, token, state), request);
    refuseWithoutRight({ route: name, access: route.access, actor, state, player: params.player });
    const query = checkedQuery(route, request);
    const body = await checkedBody(route, request, response);
    const fingerprint = (): string | null => fingerprintOf(request, actor, token, body);
    const own: Pick<TournamentContext, 'state' | 'change'> | undefined = state && {
      state,
      change: (decide) => tournaments.change(state.snapshot.id, actor, decide),
    };
    const context = { ...services, actor, fingerprint, response, ...own };
    const answer = await handler({ ...params, query, body }, context);
    response.set('Cache-Control', token ? 'no-store' : 'no-cache');
    if (!route.answer) response.status(204).end();
    else if (route.answer === 'text') response.send(answer);
    else response.status(route.status ?? 200).json(answer);
  };
}

function named(actor: Actor, request: Request): Actor {
  const name = nameGiven(request);
  const { role } = actor;
  return name && (role === 'admin' || role === 'arbiter' || role === 'bot')
    ? { role, name }
    : actor;
}

function fingerprintOf(
  request: Request,
  actor: Actor,
  token: string | undefined,
  body: unknown,
): string | null {
  const key = request.get(KEY_HEADER);
  if (!key || (actor.role === 'visitor' && key.length < SHORTEST_KEY_WITHOUT_TOKEN)) return null;
  return createHmac('sha256', `${token} ${key}`)
    .update(request.originalUrl)
    .update(body instanceof Uint8Array ? body : JSON.stringify(body))
    .digest('hex');
}
