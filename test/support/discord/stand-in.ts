import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import express, { type Request, type Response } from 'express';
import { DiscordError } from './errors.ts';
import { Gateway } from './gateway.ts';
import { Interactions } from './interactions.ts';
import { Member, type MemberRights } from './member.ts';
import { Moderator } from './moderator.ts';
import { type BodyCheck, openApiCheck } from './openapi.ts';
import { RateLimits, type Rates, tooMany } from './rate-limits.ts';
import { type Call, type Route, routesOf } from './routes.ts';
import { CHANNEL_TYPES, type Channel, DiscordState } from './state.ts';

export interface RecordedRequest extends Omit<Call, 'host'> {
  method: string;
  path: string;
  /** By `performance.now()`. */
  at: number;
  status?: number;
  code?: number;
  reason?: string;
}

/** A fault, in place of the usual answer. `delayMs` does the work and holds the answer back. */
export type Fault = DiscordError | { retryAfter: number } | { delayMs: number };

export interface StandInOptions {
  rates?: Partial<Rates>;
  /** With no more routes and fields than discord.js needs to answer a command and send a DM. */
  isMinimal?: boolean;
}

/** Discord's gateway and HTTP API on one loopback port, refusing what Discord would refuse. */
export class StandIn {
  readonly token = 'stand-in-token';
  readonly state = new DiscordState();
  readonly interactions = new Interactions(this.state);
  readonly moderator = new Moderator(this.state);
  readonly gateway: Gateway;
  readonly isMinimal: boolean;
  readonly requests: RecordedRequest[] = [];
  /** Sees each valid request before it takes effect. */
  injectFault: (recorded: RecordedRequest) => Fault | undefined = () => undefined;
  #server: Server;
  #limits: RateLimits;
  #checkBody?: BodyCheck;

  static async start(options: StandInOptions = {}): Promise<StandIn> {
    const discord = new StandIn(options);
    await once(discord.#server.listen(0, '127.0.0.1'), 'listening');
    return discord;
  }

  private constructor({ rates, isMinimal = false }: StandInOptions) {
    this.isMinimal = isMinimal;
    this.#limits = new RateLimits(rates);
    const { DISCORD_OPENAPI } = process.env;
    if (DISCORD_OPENAPI) this.#checkBody = openApiCheck(DISCORD_OPENAPI);

    const app = express().use(express.raw({ type: () => true, limit: '25mb' }));
    this.#server = createServer(app);
    this.gateway = new Gateway(this.#server, this.state, this.token);
    this.state.dispatch = (event, data) => {
      if (!isMinimal) this.gateway.dispatch(event, data);
    };
    for (const route of routesOf(this.state, this.interactions, this.gateway)) {
      if (isMinimal && route.isOptional) continue;
      const path = `/api/v10${route.path.replace(/\{(\w+)\}/g, ':$1')}`;
      app[route.method]([path, path.replace('@', '%40')], (request, response) =>
        this.#serve(route, request, response),
      );
    }
    app.use(({ method, path }, response) => {
      const reason = 'no such route';
      const call = { params: {}, body: null, files: [] };
      this.requests.push({ method, path, ...call, at: performance.now(), status: 404, reason });
      response.status(404).json({ message: '404: Not Found', code: 0 });
    });
  }

  /** What discord.js calls `rest.api`. */
  get apiUrl(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/api`;
  }

  /** Requests that only the bot's fault explains: a bad body, an unknown route, a late answer. */
  get invalid(): RecordedRequest[] {
    return this.requests.filter(
      ({ code = 0, reason }) =>
        reason === 'no such route' || [50035, 50006, 40005, 10062, 10015, 50027].includes(code),
    );
  }

  /** A text channel in a new server, or beside `sibling` in its server. */
  addChannel(sibling?: Channel, fields: Partial<Channel> = {}): Channel {
    const { state } = this;
    const guild_id = sibling?.guild_id ?? state.newId();
    const channel = state.addChannel({ guild_id, ...fields });
    if (sibling) state.dispatch('CHANNEL_CREATE', state.serializeChannel(channel));
    else {
      state.guilds.push(guild_id);
      state.dispatch('GUILD_CREATE', state.serializeGuild(guild_id));
    }
    return channel;
  }

  addThread({ id, guild_id, permissions }: Channel, fields: Partial<Channel> = {}): Channel {
    const { state } = this;
    const type = CHANNEL_TYPES.thread;
    const thread = state.addChannel({ type, guild_id, parent_id: id, permissions, ...fields });
    if (state.canSee(thread)) state.dispatch('THREAD_CREATE', state.serializeChannel(thread));
    return thread;
  }

  addMember(
    channel: Channel,
    username: string,
    rights: MemberRights & { id?: string } = {},
  ): Member {
    const id = rights.id ?? this.state.newId();
    const user = { id, username, guilds: new Set([channel.guild_id]), dmsOpen: true };
    this.state.users.set(id, user);
    return new Member(this, user, channel, rights);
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
    const recorded: RecordedRequest = {
      method,
      path,
      params,
      at: performance.now(),
      ...(await readBody(request)),
    };
    this.requests.push(recorded);
    const answer = (status: number, body?: any) => {
      Object.assign(recorded, { status, code: body?.code, reason: body?.message });
      response.status(status).json(body);
    };
    try {
      if (!route.answersInteraction) {
        if (request.headers.authorization !== `Bot ${this.token}`) {
          throw new DiscordError(401, 0, '401: Unauthorized');
        }
        const name = `${method}-${route.rate}`;
        const resource = params.channel_id ?? params.guild_id;
        const bucket = route.rate && { rate: route.rate, name, resource };
        const limit = this.#limits.take(bucket);
        response.set(limit.headers);
        if (limit.tooMany) return answer(429, limit.tooMany);
      }
      this.#checkBody?.(method, path, recorded.body);

      const fault = this.injectFault(recorded);
      if (fault instanceof DiscordError) throw fault;
      if (fault && 'retryAfter' in fault) {
        const limit = tooMany(fault.retryAfter, 'shared');
        response.set(limit.headers);
        return answer(429, limit.tooMany);
      }
      const result = route.handle({ ...recorded, host: request.headers.host });
      if (fault) await sleep(fault.delayMs, null, { ref: false });
      answer(result === undefined ? 204 : 200, result);
    } catch (error) {
      if (!(error instanceof DiscordError)) throw error;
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
