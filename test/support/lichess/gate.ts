/** What every request passes through: the rules of pace, the faults that a test set, and the log. */
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerPrompt, obtainToken, ownAccount, prompt, revokeToken, users } from './accounts.ts';
import { cancelChallenge, openChallenge, showChallenge } from './challenges.ts';
import { type Call, Refused, type Reply, type Site } from './site.ts';
import { addToStream, exportGames, openStream } from './streams.ts';

const ROUTES = {
  users: ['POST /api/users', users],
  challenge: ['POST /api/challenge/open', openChallenge],
  show: ['GET /api/challenge/{id}/show', showChallenge],
  cancel: ['POST /api/challenge/{id}/cancel', cancelChallenge],
  stream: ['POST /api/stream/games/{id}', openStream],
  add: ['POST /api/stream/games/{id}/add', addToStream],
  export: ['POST /api/games/export/_ids', exportGames],
  oauth: ['GET /oauth', prompt],
  answer: ['POST /oauth/answer', answerPrompt],
  token: ['POST /api/token', obtainToken],
  revoke: ['DELETE /api/token', revokeToken],
  account: ['GET /api/account', ownAccount],
} as const;

export type RouteName = keyof typeof ROUTES;

export interface Exchange {
  route: RouteName;
  method: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: string;
  status: number | null;
  /** The JSON of the answer, or of each of its lines. */
  answers: any[];
}

export interface Fault {
  /** By default, any request to the API. */
  route?: RouteName;
  /** Only requests whose body has this text. */
  containing?: string;
  times: number;
  /** `cut` ends the connection with no answer, and `hang` keeps it with none. */
  reply: Reply | 'cut' | 'hang';
}

const LATENCY_SECONDS = 0.02;
const EXPORTS_A_SECOND = 30;
const EXPORT_CONNECTIONS = 2;

export class Gate {
  readonly requests: Exchange[] = [];
  readonly faults = new Set<Fault>();
  #site: Site;
  #underWay = new Set<Exchange>();
  #quietUntil = 0;

  constructor(site: Site) {
    this.#site = site;
  }

  async serve(request: IncomingMessage, response: ServerResponse) {
    const { method = '', headers } = request;
    const { pathname, searchParams: query } = new URL(request.url as string, this.#site.url);
    const isApi = pathname.startsWith('/api/');
    const found = findRoute(`${method} ${pathname}`);
    if (!found) {
      if (isApi) this.#site.violations.push(`There is no ${method} ${pathname}`);
      return void response.writeHead(404).end();
    }
    const { route, params } = found;
    const body = await readText(request).catch(() => null);
    if (body === null) return;
    const exchange: Exchange = { route, method, query, headers, body, status: null, answers: [] };
    this.requests.push(exchange);
    // A player's browser has its own address, and so its own limits.
    const refusal = isApi ? this.#admit(exchange, response) : null;
    await sleep(this.#site.ms(LATENCY_SECONDS));
    const call = { params, query, headers, body };
    const reply = refusal ?? (isApi ? this.#faultFor(exchange) : null);
    if (reply === 'hang') return;
    if (reply === 'cut') response.destroy();
    else await this.#send(exchange, reply ?? this.#handle(route, call), response);
    this.#underWay.delete(exchange);
  }

  #admit(exchange: Exchange, response: ServerResponse): Reply | null {
    const { violations } = this.#site;
    const { route, headers } = exchange;
    const others = [...this.#underWay].map((it) => it.route);
    this.#underWay.add(exchange);
    response.once('close', () => this.#underWay.delete(exchange));
    if (others.length > 0) violations.push(`${route} was sent before ${others} was answered`);
    if (['node', undefined].includes(headers['user-agent'])) {
      violations.push(`${route} does not say who sends it`);
    }
    if (Date.now() < this.#quietUntil) violations.push(`${route} came within a minute of a 429`);
    else if (
      route === 'export' &&
      others.filter((it) => it === route).length >= EXPORT_CONNECTIONS
    ) {
      violations.push(`More than ${EXPORT_CONNECTIONS} exports at once`);
    } else return null;
    return { status: 429, json: { error: 'Too many requests' } };
  }

  #faultFor({ route, body }: Exchange) {
    const fault = [...this.faults].find(
      (it) => (it.route ?? route) === route && body.includes(it.containing ?? ''),
    );
    if (fault && --fault.times <= 0) this.faults.delete(fault);
    return fault?.reply;
  }

  #handle(route: RouteName, call: Omit<Call, 'token'>): Reply {
    try {
      const secret = call.headers.authorization?.replace(/^Bearer /, '');
      const token = secret && this.#site.tokens.get(secret);
      if (secret && !token) throw new Refused(401, 'No such token');
      return ROUTES[route][1](this.#site, { ...call, token: token ? { ...token, secret } : null });
    } catch (error) {
      if (error instanceof Refused) return { status: error.status, json: error.json };
      throw error;
    }
  }

  async #send(exchange: Exchange, reply: Reply, response: ServerResponse) {
    const { status = 200, headers, json, text, lines, stream } = reply;
    if (response.destroyed) return;
    exchange.status = status;
    if (status === 429) {
      const seconds = Math.max(60, Number(headers?.['Retry-After'] ?? 0));
      this.#quietUntil = Math.max(this.#quietUntil, Date.now() + this.#site.ms(seconds));
    }
    const type = lines || stream ? 'application/x-ndjson' : 'application/json';
    response.writeHead(status, { 'Content-Type': type, ...headers });
    if (stream) {
      response.flushHeaders();
      return stream.attach(response, (line) => exchange.answers.push(line));
    }
    for (const line of lines ?? []) {
      await sleep(this.#site.ms(1 / EXPORTS_A_SECOND));
      if (response.destroyed) return;
      exchange.answers.push(line);
      response.write(`${JSON.stringify(line)}\n`);
    }
    if (json !== undefined) exchange.answers.push(json);
    response.end(text ?? JSON.stringify(json));
  }
}

function findRoute(line: string) {
  for (const [route, [pattern]] of Object.entries(ROUTES)) {
    const match = line.match(`^${pattern.replace('{id}', '([\\w-]+)')}$`);
    if (match) return { route: route as RouteName, params: match.slice(1) };
  }
  return null;
}
