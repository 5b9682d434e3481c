import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Client,
  GatewayCloseCodes,
  type GatewayDispatchPayload,
  REST,
  type RESTOptions,
} from 'discord.js';
import { counted } from '../../shared/index.ts';
import { errorFields, type Logger } from './errors.ts';
import { isFatal, Session, type SessionEnd } from './session.ts';

const WRONG_TOKEN =
  'Discord refused DISCORD_TOKEN. Copy a new one from the Bot page of your application at ' +
  'https://discord.com/developers/applications and start the bot again.';

/** A notice that must wait longer goes back to the server, so that others can go meanwhile. */
const MAX_RATE_LIMIT_WAIT_MS = 10_000;
const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 30_000;
/** A session that was connected for this long starts the back-off afresh. */
const STABLE_MS = 60_000;
/** Discord resets the token of a bot that uses up the day's log-ins, so the last are spread out. */
const FEW_LOG_INS = 100;
const SPARE_LOG_INS = 2;
const CLOSE_TIMEOUT_MS = 500;

export interface ConnectionOptions {
  discordToken: string;
  /** In place of Discord's own API: what discord.js calls `rest.api`. No other host is then used. */
  discordApiUrl?: string | undefined;
  logger: Logger;
}

/** The bot's link to Discord: one session after another, until it is closed or Discord refuses. */
export class Connection extends EventEmitter<{
  dispatch: [GatewayDispatchPayload];
  connected: [];
}> {
  /** Not a session's own, which forgets its token when the session ends. */
  readonly rest: REST;
  /** Resolves, with a message for the operator, if trying again is of no use. */
  readonly failed: Promise<Error>;
  #options: ConnectionOptions;
  #restOptions: Partial<RESTOptions>;
  #session!: Session;
  #lastConnected: Session | null = null;
  #connectedAt = Number.POSITIVE_INFINITY;
  #isInOutage = false;
  #closing = new AbortController();

  constructor(options: ConnectionOptions) {
    super();
    const api = options.discordApiUrl?.replace(/\/+$/, '');
    this.#options = options;
    this.#restOptions = {
      ...(api && { api, cdn: api, mediaProxy: api }),
      rejectOnRateLimit: ({ route, retryAfter }) =>
        retryAfter > MAX_RATE_LIMIT_WAIT_MS && /^\/(channels|users|guilds)\//.test(route),
    };
    this.rest = new REST(this.#restOptions).setToken(options.discordToken.replace(/^Bot\s+/i, ''));
    this.failed = new Promise((resolve) => {
      // After one 401, discord.js forgets its token. Answers to interactions carry none.
      this.rest.on('response', ({ data }, { status }) => {
        if (status === 401 && data.auth) resolve(new Error(WRONG_TOKEN));
      });
      this.#keepConnected().then(
        resolve,
        (error) => this.#closing.signal.aborted || resolve(error),
      );
    });
  }

  /** For what Discord has told of the bot, its servers and their channels. */
  get client(): Client {
    return (this.#lastConnected ?? this.#session).client;
  }

  /** Resolves once every shard hears from Discord. */
  async whenConnected(signal?: AbortSignal): Promise<void> {
    while (!this.#session.isConnected) await once(this, 'connected', { signal });
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.race([this.#session.close(), sleep(CLOSE_TIMEOUT_MS, null, { ref: false })]);
    this.rest.clearHashSweeper();
    this.rest.clearHandlerSweeper();
  }

  async #keepConnected(): Promise<Error> {
    for (let retryMs = 0; ; ) {
      const startedAt = performance.now();
      const { code, reason } = await this.#runSession();
      if (isFatal(code)) return fatalError(code);
      this.#noteOutage(reason);

      const now = performance.now();
      if (now - this.#connectedAt > STABLE_MS) retryMs = 0;
      retryMs = Math.min(MAX_RETRY_MS, retryMs * 2 || FIRST_RETRY_MS);
      const rationedMs = startedAt + gapBetweenLogIns(this.#session) - now;
      if (rationedMs > MAX_RETRY_MS) this.#warnOfFewLogIns(rationedMs);
      await sleep(Math.max(retryMs, rationedMs), null, { signal: this.#closing.signal });
    }
  }

  #runSession(): Promise<SessionEnd> {
    const { discordToken, logger } = this.#options;
    this.#connectedAt = Number.POSITIVE_INFINITY;
    return new Promise((onEnd) => {
      this.#session = new Session(discordToken, this.#restOptions, {
        onDispatch: (packet) => this.emit('dispatch', packet),
        onConnected: () => this.#noteConnected(),
        onInterrupted: (reason) => this.#noteOutage(reason),
        onError: (error) => logger.error(errorFields(error), 'The Discord client failed.'),
        onEnd,
      });
    });
  }

  #noteConnected(): void {
    if (this.#isInOutage) this.#options.logger.info({}, 'The bot has reached Discord again.');
    this.#isInOutage = false;
    this.#lastConnected = this.#session;
    this.#connectedAt = Math.min(this.#connectedAt, performance.now());
    this.emit('connected');
  }

  #noteOutage(reason: string): void {
    if (this.#isInOutage) return;
    this.#isInOutage = true;
    this.#options.logger.warn(
      {},
      `The bot can't reach Discord (${reason}). It keeps trying, and notices wait until it can.`,
    );
  }

  #warnOfFewLogIns(waitMs: number): void {
    const wait = counted(Math.ceil(waitMs / 60_000), 'minute');
    this.#options.logger.warn({}, `Discord allows few more log-ins today. The next is in ${wait}.`);
  }
}

function gapBetweenLogIns({ allowance }: Session): number {
  if (!allowance || allowance.logIns > FEW_LOG_INS) return 0;
  return allowance.resetsInMs / Math.max(1, allowance.logIns - SPARE_LOG_INS);
}

function fatalError(code: number | undefined): Error {
  const isToken = code === 401 || code === GatewayCloseCodes.AuthenticationFailed;
  return new Error(isToken ? WRONG_TOKEN : `Discord closed the connection with code ${code}.`);
}
