import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import { isFramable } from '../../shared/framing.ts';
import { API_PATH } from '../../shared/routes.ts';

const SELF = ["'self'"];
const NONE = ["'none'"];

/** A read with no token shows only what anyone may see, so any site may make it. */
const OPEN_TO_ALL = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Headers': 'If-None-Match, Content-Type, Upfloat-Name',
  'Access-Control-Expose-Headers': 'ETag, Retry-After, Content-Disposition',
};

export function securityHeaders(publicUrl: string | undefined): RequestHandler {
  const [ownPage, framablePage] = [false, true].map((it) => pageHeaders(publicUrl, it));
  return (request, response, next) => {
    const { method, path, headers } = request;
    const isPreflight = method === 'OPTIONS';
    const asked = isPreflight ? headers['access-control-request-method'] : method;
    const isRead = asked === 'GET' || asked === 'HEAD';
    if (isRead && path.startsWith(`${API_PATH}/`) && !headers.authorization) {
      response.set(OPEN_TO_ALL);
      if (isPreflight) return void response.status(204).end();
    }
    (isFramable(path) ? framablePage : ownPage)(request, response, next);
  };
}

/** Pages load nothing inline and nothing from another host. A hall's plain HTTP must still work. */
function pageHeaders(publicUrl: string | undefined, isFramed: boolean): RequestHandler {
  const secure = publicUrl?.startsWith('https:') ?? false;
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: NONE,
        scriptSrc: SELF,
        styleSrc: SELF,
        imgSrc: SELF,
        fontSrc: SELF,
        connectSrc: [...SELF, ownSockets],
        formAction: SELF,
        ...(!isFramed && { frameAncestors: SELF }),
        baseUri: NONE,
      },
    },
    xFrameOptions: !isFramed,
    strictTransportSecurity: secure && { includeSubDomains: false },
    // Over plain HTTP, browsers ignore these two and complain of them.
    crossOriginOpenerPolicy: secure,
    originAgentCluster: secure,
  });
}

/** Older Safari does not count WebSockets as 'self'. */
function ownSockets({ headers: { host = '' } }: IncomingMessage): string {
  return /^[\w.-]+(:\d+)?$/.test(host) ? `ws://${host} wss://${host}` : '';
}
