import compression from 'compression';
import express, {
  type Express,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from 'express';
import { API_PATH } from '../../shared/routes.ts';
import { TimeSlicedQueue } from '../live/time-sliced-queue.ts';
import type { Logger } from '../logger.ts';
import type { Metrics } from '../metrics.ts';
import { type RateLimit, type Traffic, tooManyRequests } from '../rate-limit.ts';
import type { ServerSettings } from '../settings.ts';
import type { Store } from '../store/store.ts';
import { hashToken, matchesHash } from '../tokens.ts';
import { Refusal } from '../tournament/refusal.ts';
import { securityHeaders } from './headers.ts';
import { observeRequests } from './observe.ts';
import { problemHandler } from './problem.ts';
import { isView } from './send-view.ts';

interface AppDependencies {
  readonly settings: ServerSettings;
  readonly store: Store;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly rateLimit: RateLimit;
  readonly api: Router;
  readonly pages: Router;
}

/** Everything that a request passes through, in order. */
export function createApp(dependencies: AppDependencies): Express {
  const { settings, store, logger, metrics } = dependencies;
  const app = express();
  app.use(
    observeRequests(logger, metrics),
    queuePublicReads(),
    securityHeaders(settings.publicUrl),
  );
  app.get('/healthz', async (_request, response) => {
    await store.ping();
    response.set('Cache-Control', 'no-store').json({ status: 'ok' });
  });
  if (settings.trustedProxies === 0) app.use(warnOfProxy(logger));
  app.use(limitRate(dependencies.rateLimit));
  app.get('/metrics', async (request, response) => {
    checkScraper(request, settings.metricsToken);
    response.type(metrics.contentType).send(await metrics.text());
  });
  const filter = (request: Request, response: Response): boolean =>
    !isView(response) && compression.filter(request, response);
  app.use(API_PATH, compression({ filter }), dependencies.api);
  app.use(dependencies.pages);
  app.use(() => {
    throw new Refusal('not-found', 'There is nothing at this address.');
  });
  app.use(problemHandler(logger));
  return app;
}

/** A crowd's reads are let in a slice at a time, so that a write which comes later goes first. */
function queuePublicReads(): RequestHandler {
  const queue = new TimeSlicedQueue();
  return (request, _response, next) => {
    const waits = trafficOf(request) === 'publicRead' && request.path.startsWith(API_PATH);
    return waits ? queue.add(next) : next();
  };
}

function limitRate({ addressOf, spend }: RateLimit): RequestHandler {
  return async (request, response, next) => {
    const wait = await spend(trafficOf(request), addressOf(request));
    if (wait === 0) return next();
    response.set('Retry-After', String(wait));
    throw new Refusal('rate-limited', tooManyRequests(wait));
  };
}

function trafficOf({ method, headers }: Request): Traffic {
  if (headers.authorization) return 'withToken';
  return method === 'GET' || method === 'HEAD' ? 'publicRead' : 'publicWrite';
}

function warnOfProxy(logger: Logger): RequestHandler {
  let warned = false;
  return (request, _response, next) => {
    if (!warned && request.headers['x-forwarded-for']) {
      warned = true;
      logger.warn(
        'A request came through a proxy. Unless TRUST_PROXY gives the number of proxies, ' +
          'all visitors share one rate limit.',
      );
    }
    next();
  };
}

function checkScraper({ headers, socket }: Request, metricsToken: string | undefined): void {
  if (metricsToken) {
    if (matchesHash(headers.authorization ?? '', hashToken(`Bearer ${metricsToken}`))) return;
    throw new Refusal('unauthorised', 'Send METRICS_TOKEN as a bearer token.');
  }
  const onLoopback = /^(::1$|(::ffff:)?127\.)/.test(socket.remoteAddress ?? '');
  if (onLoopback && !headers['x-forwarded-for'] && !headers.forwarded) return;
  throw new Refusal('forbidden', 'Set METRICS_TOKEN to read the metrics from another machine.');
}
