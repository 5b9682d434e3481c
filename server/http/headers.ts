import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

const SELF = ["'self'"];
const NONE = ["'none'"];

/** Pages load nothing inline and nothing from another host. A hall's plain HTTP must still work. */
export function securityHeaders(publicUrl: string | undefined): RequestHandler {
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
        frameAncestors: SELF,
        baseUri: NONE,
      },
    },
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
