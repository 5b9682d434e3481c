/** What the stand-in knows, and what its routes have in common. */
import { randomBytes } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Speed } from '../../../shared/index.ts';
import type { LichessGame } from './game.ts';
import type { Stream } from './streams.ts';

export interface Account {
  name: string;
  /** A speed that is left out has had no games. */
  ratings: Partial<Record<Speed, number>>;
  closed?: boolean;
  marked?: boolean;
}

export interface Token {
  account: string;
  scopes: string[];
}

export interface Grant {
  account: string;
  query: URLSearchParams;
  at: number;
}

export interface Call {
  params: string[];
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: string;
  token: (Token & { secret: string }) | null;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  text?: string;
  /** The lines of an export, which are sent at Lichess's pace. */
  lines?: object[];
  stream?: Stream;
}

/** Ends a request with an error. */
export class Refused extends Error {
  readonly status: number;
  readonly json: object;

  constructor(status: number, error: string, more: object = {}) {
    super(error);
    this.status = status;
    this.json = { error, ...more };
  }
}

export const randomId = (length: number) =>
  randomBytes(3 * length)
    .toString('base64')
    .replace(/[^a-zA-Z0-9]/g, '')
    .slice(0, length);

export class Site {
  url = '';
  readonly timeScale: number;
  readonly accounts = new Map<string, Account>();
  readonly games = new Map<string, LichessGame>();
  readonly tokens = new Map<string, Token>();
  readonly grants = new Map<string, Grant>();
  readonly streams = new Set<Stream>();
  /** Each time that a client broke one of Lichess's rules or limits. */
  readonly violations: string[] = [];
  /** Whom the browser that opens `/oauth` is signed in as. */
  signedIn: string | null = null;
  #spent = new Map<string, { at: number; count: number }[]>();

  constructor(timeScale: number) {
    this.timeScale = timeScale;
  }

  /** One of Lichess's durations, in milliseconds of this test. */
  ms(seconds: number) {
    return seconds * 1000 * this.timeScale;
  }

  /** Records a violation, and gives the refusal to throw. */
  violation(status: number, text: string) {
    this.violations.push(text);
    return new Refused(status, text);
  }

  /** Counts against a limit. Windows are never scaled, since the server's allowances are not. */
  spend(what: string, count: number, limit: number, seconds: number) {
    const key = `${what}/${seconds}`;
    const spent = (this.#spent.get(key) ?? []).filter(({ at }) => Date.now() - at < seconds * 1000);
    if (spent.reduce((sum, it) => sum + it.count, count) > limit) {
      throw this.violation(429, `More than ${limit} ${what} in ${seconds} s`);
    }
    this.#spent.set(key, [...spent, { at: Date.now(), count }]);
  }

  /** The items of a list with commas. Lichess drops those past the limit without a word. */
  listIn(body: string, limit: number, what: string) {
    const items = body.split(',').filter(Boolean);
    if (items.length > limit) this.violations.push(`More than ${limit} ${what} in one request`);
    return items.slice(0, limit);
  }

  issueToken(name: string, scopes: string[]) {
    const secret = `lio_${randomId(32)}`;
    this.tokens.set(secret, { account: name.toLowerCase(), scopes });
    return secret;
  }
}

export function tokenOf({ token }: Call, scope?: string) {
  if (!token) throw new Refused(401, 'No such token');
  if (scope && !token.scopes.includes(scope)) throw new Refused(403, `Missing scope: ${scope}`);
  return token;
}

export function formOf(site: Site, { headers, body }: Call) {
  if (!headers['content-type']?.startsWith('application/x-www-form-urlencoded')) {
    throw site.violation(400, 'The body is not a form');
  }
  return new URLSearchParams(body);
}
