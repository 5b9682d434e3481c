/** How the repeat of a request is known: by its token, its `Idempotency-Key` and its address. */
import { createHmac, type Hmac } from 'node:crypto';
import type { Request } from 'express';
import { KEY_HEADER } from '../../shared/routes.ts';
import type { Actor } from '../tournament/log/values.ts';

/** Shorter keys could be guessed, and a repeat is answered with a token. */
const SHORTEST_KEY_WITHOUT_TOKEN = 16;

export function bearerToken(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
}

function digestOf(request: Request, key: string): Hmac {
  return createHmac('sha256', `${bearerToken(request)} ${key}`).update(request.originalUrl);
}

/** The same for every repeat that has the same body, and not to be guessed. Null with no key. */
export function fingerprintOf(request: Request, actor: Actor, body: unknown): string | null {
  const key = request.get(KEY_HEADER);
  if (!key || (actor.role === 'visitor' && key.length < SHORTEST_KEY_WITHOUT_TOKEN)) return null;
  const content = body instanceof Uint8Array ? body : JSON.stringify(body);
  return digestOf(request, key).update(content).digest('hex');
}

/** Like the fingerprint, but known before the body is read, so that rights can depend on it. */
export function requestSecretOf(request: Request): string | null {
  const key = request.get(KEY_HEADER);
  return key && bearerToken(request) ? digestOf(request, key).digest('hex') : null;
}
