import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import express, { type Request, type Response } from 'express';
import { Gateway } from './gateway.ts';
import { Interactions } from './interactions.ts';
import { Member, type Standing } from './member.ts';
import { type BodyCheck, openApiCheck } from './openapi.ts';
import { RateLimits, type Rates, tooMany } from './rate-limits.ts';
import { Refusal } from './refusal.ts';
import { type Call, type Route, routesOf } from './routes.ts';
import { CHANNEL_TYPES, type Channel, World } from './world.ts';

export interface Exchange extends Omit<Call, 'host'> {
  method: string;
  path: string;
  /** By `performance.now()`. */
  at: number;
  status?: number;
  code?: number;
  reason?: string;
}

/** A mishap, in place of the usual answer. `lateMs` does the work and holds the answer back. */
export type Mishap = Refusal | { retryAfter: number } | { lateMs: number };

export interface StandInOptions {
  rates?: Partial<Rates>;
  /** With no more routes and fields than discord.js needs to answer a command and send a DM. */
  isBare?: boolean;
}

/** Discord's gateway and HTTP API on one loopback port, refusing what Discord would refuse. */
export class StandIn {
  readonly token = 'stand-in-token';
  readonly world = new World();
  readonly interactions = new Interactions(this.world);
  readonly gateway: Gateway;
  readonly isBare: boolean;
  readonly exchanges: Exchange[] = [];
  /** Sees each valid request before it takes effect. */
  interfere: (exchange: Exchange) => Mishap | undefined = () => undefined;
  #server: Server;
  #limits: RateLimits;
  #checkBody?: BodyCheck;

  static async start(options: StandInOptions = {}): Promise<StandIn> {
    const discord = new StandIn(options);
    await once(discord.#server.listen(0, '127.0.0.1'), 'listening');
    return discord;
  }

  private constructor({ rates, isBare = false }: StandInOptions) {
    this.isBare = isBare;
    this.#limits = new RateLimits(rates);
    const { DISCORD_OPENAPI } = process.env;
    if (DISCORD_OPENAPI) this.#checkBody = openApiCheck(DISCORD_OPENAPI);

    const app = express().use(express.raw({ type: () => true, limit: '25mb' }));
    for (const route of routesOf(this.world, this.interactions)) {
      if (isBare && route.isExtra) continue;
      const path = `/api/v10${route.path.replace(/\{(\w+)\}/g, ':$1')}`;
      app[route.method]([path, path.replace('@', '%40')], (request, response) =>
        this.#serve(route, request, response),
      );
    }
    app.use(({ method, path }, response) => {
      const reason = 'no such route';
      const call = { params: {}, body: null, files: [] };
      this.exchanges.push({ method, path, ...call, at: performance.now(), status: 404, reason });
      response.status(404).json({ message: '404: Not Found', code: 0 });
    });
    this.#server = createServer(app);
    this.gateway = new Gateway(this.#server, this.world, this.token);
  }

  /** What discord.js calls `rest.api`. */
  get apiUrl(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/api`;
  }

  /** Requests that only the bot's fault explains: a bad body, an unknown route, a late answer. */
  get invalid(): Exchange[] {
    return this.exchanges.filter(
      ({ code = 0, reason }) =>
        reason === 'no such route' || [50035, 50006, 40005, 10062, 10015, 50027].includes(code),
    );
  }

  /** A text channel in a new server, or beside `sibling` in its server. */
  addChannel(sibling?: Channel): Channel {
    const guild_id = sibling?.guild_id ?? this.world.newId();
    if (!sibling) this.world.guilds.push(guild_id);
    return this.world.addChannel({ guild_id });
  }

  addThread({ id, guild_id }: Channel): Channel {
    return this.world.addChannel({ type: CHANNEL_TYPES.thread, guild_id, parent_id: id });
  }

  addMember(channel: Channel, username: string, standing: Standing & { id?: string } = {}): Member {
    const id = standing.id ?? this.world.newId();
    const user = { id, username, guilds: new Set([channel.guild_id]), dmsOpen: true };
    this.world.users.set(id, user);
    return new Member(this, user, channel, standing);
  }

  async stop() {
    this.interactions.close();
    this.gateway.close();
    this.#server.closeAllConnections();
    await new Promise((resolve) => this.#server.close(resolve));
  }

  async #serve(route: Route, request: Request, response: Response) {
    const { method, path } = route;
    const params = request.params as Record<string, string>;
    const exchange: Exchange = {
      method,
      path,
      params,
      at: performance.now(),
      ...(await readBody(request)),
    };
    this.exchanges.push(exchange);
    const answer = (status: number, body?: any) => {
      Object.assign(exchange, { status, code: body?.code, reason: body?.message });
      response.status(status).json(body);
    };
    try {
      if (!route.answersInteraction) {
        if (request.headers.authorization !== `Bot ${this.token}`) {
          throw new Refusal(401, 0, '401: Unauthorized');
        }
        const name = `${method}-${route.rate}`;
        const bucket = route.rate && { rate: route.rate, name, resource: params.channel_id };
        const verdict = this.#limits.take(bucket);
        response.set(verdict.headers);
        if (verdict.tooMany) return answer(429, verdict.tooMany);
      }
      this.#checkBody?.(method, path, exchange.body);

      const mishap = this.interfere(exchange);
      if (mishap instanceof Refusal) throw mishap;
      if (mishap && 'retryAfter' in mishap) {
        const verdict = tooMany(mishap.retryAfter, 'shared');
        response.set(verdict.headers);
        return answer(429, verdict.tooMany);
      }
      const result = route.handle({ ...exchange, host: request.headers.host });
      if (mishap) await sleep(mishap.lateMs, null, { ref: false });
      answer(result === undefined ? 204 : 200, result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answer(error.status, { code: error.code, message: error.message });
    }
  }
}

async function readBody({ body, headers }: Request): Promise<Pick<Call, 'body' | 'files'>> {
  if (!body?.length) return { body: null, files: [] };
  const type = headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return { body: JSON.parse(String(body)), files: [] };
  const form = await new globalThis.Response(body, {
    headers: { 'content-type': type },
  }).formData();
  const uploads = [...form.values()].filter((part) => typeof part !== 'string');
  return {
    body: JSON.parse(String(form.get('payload_json'))),
    files: await Promise.all(
      uploads.map(async (file) => ({
        name: file.name,
        data: Buffer.from(await file.arrayBuffer()),
      })),
    ),
  };
}
