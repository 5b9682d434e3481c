import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, Response } from 'express';
import type { Problem } from '../../shared/types.ts';
import type { Logger } from '../logger.ts';
import { NewerFormatError, StoreUnavailableError } from '../store/store.ts';
import { REFUSAL_STATUS, Refusal } from '../tournament/refusal.ts';

/** What express and its body parsers throw for a bad request. */
interface HttpError {
  status?: number;
  type?: string;
  limit?: number;
}

function problem(status: number, code: string, detail: string): Problem {
  return { status, title: STATUS_CODES[status] ?? 'Error', detail, code };
}

/** Any error as a problem document (RFC 9457). An unexpected one gives nothing away. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) {
    const { code, message, fields } = error;
    return { ...problem(REFUSAL_STATUS[code], code, message), ...fields };
  }
  if (error instanceof StoreUnavailableError) {
    return problem(503, 'unavailable', "The server can't use its store. Try again in a moment.");
  }
  if (error instanceof NewerFormatError) return problem(503, 'unavailable', error.message);
  const { status = 500, type, limit = 0 } = (error ?? {}) as HttpError;
  if (status === 413) {
    const size = limit < 2 ** 20 ? `${limit / 2 ** 10} KiB` : `${limit / 2 ** 20} MiB`;
    return problem(413, 'too-large', `The body is over the limit of ${size}.`);
  }
  if (type === 'entity.parse.failed') return problem(400, 'invalid', 'The body is not valid JSON.');
  if (status >= 400 && status < 500) {
    return problem(status, 'invalid', "The request can't be read. Check its address and encoding.");
  }
  return problem(500, 'internal', "Something went wrong. The server's log has the cause.");
}

function sendProblem(response: Response, problem: Problem): void {
  if (problem.status === 401) response.set('WWW-Authenticate', 'Bearer');
  if (problem.status === 503) response.set('Retry-After', '1');
  response.status(problem.status).type('application/problem+json').json(problem);
}

export function problemHandler(logger: Logger): ErrorRequestHandler {
  return (err, _request, response, next) => {
    if (response.headersSent) return next(err);
    const problem = problemOf(err);
    if (problem.code === 'internal') logger.error({ err }, 'A request failed.');
    else if (problem.code === 'unavailable')
      logger.warn({ err }, 'A request found the store unusable.');
    sendProblem(response, problem);
  };
}
