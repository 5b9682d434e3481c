import { setTimeout as sleep } from 'node:timers/promises';
import {
  Client,
  type ClientOptions,
  CloseCodes,
  Events,
  GatewayCloseCodes,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  GatewayOpcodes,
  Options,
  SimpleShardingStrategy,
  WebSocketShardStatus,
} from 'discord.js';
import { Liveness } from './liveness.ts';

/** discord.js tries every half second, without end. After this many, a new session backs off. */
const MAX_RESUMES = 3;
const HANDSHAKE_POLL_MS = 50;

type ShardManager = ConstructorParameters<typeof SimpleShardingStrategy>[0];

interface ShardEvent {
  shardId: number;
}

/** Why a session is over. `code` is the gateway's close code, or an HTTP status. */
export interface SessionEnd {
  reason: string;
  code?: number | undefined;
}

export interface SessionListener {
  onDispatch(packet: GatewayDispatchPayload): void;
  onConnected(): void;
  /** The session may yet resume. */
  onInterrupted(reason: string): void;
  onEnd(end: SessionEnd): void;
  onError(error: Error): void;
}

/**
 * One log-in of a discord.js client. It may resume, but it ends rather than log in again: Discord
 * counts log-ins, and a new session asks anew how many are left and how many shards to use.
 */
export class Session {
  /** It caches no people and no messages. */
  readonly client: Client;
  /** What Discord allowed when the session began, once the session may have used some of it. */
  allowance: { logIns: number; resetsInMs: number } | null = null;
  #listener: SessionListener;
  #shardCount = Number.POSITIVE_INFINITY;
  #ready = new Map<number, Liveness>();
  #resumesLeft = new Map<number, number>();
  #isOver = false;

  constructor(token: string, rest: ClientOptions['rest'], listener: SessionListener) {
    this.#listener = listener;
    this.client = new Client({
      // GuildMessages is for deleted cards. Without a privileged intent, it brings no one's text.
      intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages],
      shards: 'auto',
      makeCache: Options.cacheWithLimits({
        GuildMemberManager: 0,
        MessageManager: 0,
        UserManager: 0,
      }),
      rest,
      ws: {
        buildStrategy: (manager) => {
          this.#supervise(manager);
          return new PatientStrategy(manager);
        },
      },
    });
    this.client.on(Events.Raw, listener.onDispatch);
    this.client.on(Events.Error, listener.onError);
    this.client.login(token).catch(({ message, code }) => {
      this.#end({ reason: message, code: code === 'TokenInvalid' ? 401 : undefined });
    });
  }

  get isConnected(): boolean {
    const alive = [...this.#ready.values()].filter((liveness) => liveness.check());
    return alive.length >= this.#shardCount;
  }

  /** Nothing is heard from the session after this call, though its sockets may close later. */
  async close(): Promise<void> {
    if (this.#isOver) return;
    this.#isOver = true;
    for (const shard of this.#ready.keys()) this.#markNotReady(shard);
    await this.client.destroy();
  }

  #end(end: SessionEnd): void {
    if (this.#isOver) return;
    this.close().catch(this.#listener.onError);
    this.#listener.onEnd(end);
  }

  #supervise(manager: ShardManager): void {
    const { retrieveSessionInfo, updateSessionInfo } = manager.options;
    // A shard between two tries outlives `destroy`. It asks for this first, so here it is halted.
    manager.options.retrieveSessionInfo = (shard) =>
      this.#isOver ? new Promise(() => {}) : retrieveSessionInfo(shard);
    manager.options.updateSessionInfo = (shard, info) => {
      if (!info) this.#end({ reason: 'the session cannot be resumed' });
      return updateSessionInfo(shard, info);
    };

    const onReady = ({ shardId }: ShardEvent): void => {
      if (this.#isOver) return;
      const ask = async (): Promise<void> => {
        const d = (await retrieveSessionInfo(shardId))?.sequence ?? null;
        await manager.send(shardId, { op: GatewayOpcodes.Heartbeat, d });
      };
      this.#shardCount = manager.options.shardCount ?? 1;
      this.#markReady(shardId, ask);
    };
    manager.on('ready', onReady);
    manager.on('resumed', onReady);
    manager.on('heartbeat', ({ shardId }: ShardEvent) => this.#ready.get(shardId)?.heard());
    manager.on('closed', ({ shardId, code }: ShardEvent & { code: number }) =>
      this.#onClosed(shardId, code),
    );
    manager.on('error', ({ shardId, error }: ShardEvent & { error?: Error }) => {
      if (error && !this.#resumesLeft.has(shardId)) this.#end({ reason: error.message });
    });
    manager.on('hello', async () => {
      const info = await manager.fetchGatewayInformation().catch(() => null);
      if (!info) return;
      const { remaining, reset_after } = info.session_start_limit;
      this.allowance ??= { logIns: Math.floor(remaining / info.shards), resetsInMs: reset_after };
    });
  }

  #markReady(shard: number, ask: () => Promise<void>): void {
    const reportIfConnected = (): void => {
      if (this.isConnected) this.#listener.onConnected();
    };
    this.#markNotReady(shard);
    this.#resumesLeft.set(shard, MAX_RESUMES);
    this.#ready.set(
      shard,
      new Liveness({
        ask: () => ask().catch(({ message }) => this.#end({ reason: message })),
        onAlive: reportIfConnected,
        onDead: () => this.#end({ reason: 'the gateway does not answer' }),
      }),
    );
    reportIfConnected();
  }

  #markNotReady(shard: number): void {
    this.#ready.get(shard)?.stop();
    this.#ready.delete(shard);
  }

  #onClosed(shard: number, code: number): void {
    if (this.#isOver) return;
    const resumesLeft = this.#resumesLeft.get(shard) ?? 0;
    this.#markNotReady(shard);
    this.#resumesLeft.set(shard, resumesLeft - 1);
    if (resumesLeft === 0 || mustNotResume(code)) this.#end(closedWith(code));
    // Discord asks for a resume every few hours, which is no outage.
    else if (code !== CloseCodes.Resuming) this.#listener.onInterrupted(closedWith(code).reason);
  }
}

function mustNotResume(code: number): boolean {
  return isFatal(code) || code === GatewayCloseCodes.ShardingRequired;
}

/** Whether Discord would refuse a new session in the same way. */
export function isFatal(code: number | undefined): boolean {
  return [
    401,
    GatewayCloseCodes.AuthenticationFailed,
    GatewayCloseCodes.InvalidShard,
    GatewayCloseCodes.InvalidAPIVersion,
    GatewayCloseCodes.InvalidIntents,
    GatewayCloseCodes.DisallowedIntents,
  ].some((fatal) => fatal === code);
}

function closedWith(code: number): SessionEnd {
  const isSharding = code === GatewayCloseCodes.ShardingRequired;
  return { code, reason: isSharding ? 'more shards are needed' : `closed with code ${code}` };
}

/** A shard destroyed in mid-handshake leaves a socket whose next error would end the process. */
class PatientStrategy extends SimpleShardingStrategy {
  override async destroy(
    options?: Parameters<SimpleShardingStrategy['destroy']>[0],
  ): Promise<void> {
    while ((await this.fetchStatus()).some(isOpening)) await sleep(HANDSHAKE_POLL_MS);
    await super.destroy(options);
  }
}

function isOpening(status: WebSocketShardStatus): boolean {
  return status === WebSocketShardStatus.Connecting;
}
