import type { RequestHandler } from 'express';
import type { Logger } from '../logger.ts';
import type { Metrics } from '../metrics.ts';

/** Bots and relays call these every few seconds. */
const BOTS_ROUTINE = /\/notices\/|\/lichess\/(work|allowance|moves)$|\/pgn$/;

/**
 * Times and logs each request. It names the route and never the address asked for, a header or a
 * body, since those can hold a token or a Discord id.
 */
export function observeRequests(logger: Logger, metrics: Metrics): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const { method } = request;
    const tournament = request.path.match(/\/(?:t|tournaments)\/([\w-]{1,24})(?:\/|$)/)?.[1];
    response.once('finish', () => {
      const ms = performance.now() - started;
      const path: unknown = request.route?.path;
      const route = typeof path === 'string' ? path : 'other';
      const status = response.statusCode;
      metrics.requests.observe({ method, route, status }, ms / 1000);
      const routine = method === 'GET' || method === 'HEAD' || status === 429;
      const level = routine || BOTS_ROUTINE.test(route) ? 'debug' : 'info';
      logger[level]({ method, route, tournament, status, ms: Math.round(ms) }, 'request');
    });
    next();
  };
}
