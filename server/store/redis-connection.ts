import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ConnectionOptions } from 'node:tls';
import { type ChainableCommander, Redis, ReplyError } from 'ioredis';
import { Watchdog } from './redis-watchdog.ts';
import { STORE_TIMEOUT_MS, StoreUnavailableError } from './store.ts';

export interface RedisAddress {
  readonly url: string;
  /** Some hosts' Redis has a self-signed certificate. */
  readonly verifyCertificate: boolean;
}

const RETRY_DELAY_MS = 50;
const MAX_RECONNECT_DELAY_MS = 500;
/** For what the watchdog does not see: connecting, and a subscriber's heartbeat. */
const SOCKET_TIMEOUT_MS = 5000;
/** What a former primary answers. Redis 6.2 puts it in the middle of a script's error. */
const NOT_PRIMARY = /\b(READONLY|MASTERDOWN|LOADING)\b/;
/** While the address still leads to a replica, its reads are not interrupted more often. */
const PRIMARY_SEARCH_MS = 1000;

/** After `deadline`, on the clock of `performance.now`, the command may be given up on. */
type Command<Reply> = (client: Redis, deadline: number) => Promise<Reply>;
/** A transaction's own error says only that one of its commands was refused. */
type ErrorReply = Error & { previousErrors?: Error[] };

/** One connection to Redis, which reconnects by itself and never sends a command it gave up on. */
export class RedisConnection {
  readonly client: Redis;
  readonly #watchdog = new Watchdog(() => {
    if (this.client.status === 'ready') this.#lastError = 'it gives no answer';
    this.reconnect();
  });
  #lastError = 'no connection';
  #nextPrimarySearch = 0;
  #isLeaving = false;
  #closed = false;

  constructor({ url, verifyCertificate }: RedisAddress) {
    this.client = new Redis(url, {
      lazyConnect: true,
      connectionName: 'upfloat',
      protocol: 2,
      // Left to itself, ioredis would apply a write long after its request was answered with 503.
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      autoResubscribe: false,
      socketTimeout: SOCKET_TIMEOUT_MS,
      connectTimeout: SOCKET_TIMEOUT_MS,
      disconnectTimeout: 0,
      retryStrategy: (attempt) => Math.min(attempt * RETRY_DELAY_MS, MAX_RECONNECT_DELAY_MS),
      ...tlsOptions(url, verifyCertificate),
    });
    this.client.on('ready', () => {
      this.#isLeaving = false;
      this.#watchdog.reset();
      // A long answer that is still coming in is no silence. Without `stream`, whole ones count.
      this.client.stream?.on('data', () => this.#watchdog.heard());
    });
    this.client.on('error', (error: NodeJS.ErrnoException) => {
      this.#lastError = error.message || String(error.code);
    });
  }

  async open(): Promise<void> {
    const { host, port, db = 0 } = this.client.options;
    try {
      await this.client.connect();
      // ioredis carries on in database 0 when the one in the address does not exist.
      if (db !== 0) await this.client.select(db);
    } catch (cause) {
      this.close();
      const hint = /certificate/.test(this.#lastError)
        ? 'If your host signs its own certificate, set REDIS_TLS_VERIFY=false.'
        : 'Check REDIS_URL, and that Redis is running.';
      throw new StoreUnavailableError(
        `Redis at ${host}:${port} can't be used (${this.#lastError}). ${hint}`,
        { cause },
      );
    }
  }

  /**
   * Sends a command again if the connection breaks under it, so it must be safe to repeat. Once
   * Redis has been waited for in vain, commands fail at once until it is back.
   */
  send<Reply>(command: Command<Reply>): Promise<Reply> {
    return this.#watchdog.watch(async () => {
      const deadline = performance.now() + STORE_TIMEOUT_MS;
      const mayTry = (): boolean =>
        !this.#closed && !this.#watchdog.hasTimedOut && performance.now() < deadline;
      while (mayTry()) {
        try {
          if (this.#isReady()) {
            const reply = await command(this.client, Math.min(deadline, this.#watchdog.deadline));
            this.#watchdog.heard();
            return reply;
          }
        } catch (error) {
          if (error instanceof ReplyError) this.#handleErrorReply(error as ErrorReply);
        }
        if (mayTry()) await sleep(RETRY_DELAY_MS);
      }
      throw new StoreUnavailableError(
        this.#closed ? 'The store is closed.' : `Redis is out of reach (${this.#lastError}).`,
      );
    });
  }

  /** The commands that `add` gives run with no others between them. Answers their replies. */
  transact(add: (transaction: ChainableCommander) => unknown): Promise<unknown[]> {
    return this.send(async (client) => {
      const transaction = client.multi();
      add(transaction);
      return ((await transaction.exec()) ?? []).map(([error, reply]) => {
        if (error) throw error;
        return reply;
      });
    });
  }

  /** Connects anew, to wherever the address now leads. */
  reconnect(): void {
    if (!this.#isReady()) return;
    this.#isLeaving = true;
    this.client.disconnect(true);
  }

  close(): void {
    this.#closed = true;
    this.client.disconnect();
  }

  #isReady(): boolean {
    return this.client.status === 'ready' && !this.#isLeaving;
  }

  /** Throws, unless a new connection may lead to a new primary, as it does after a failover. */
  #handleErrorReply(reply: ErrorReply): void {
    const { message } = reply.previousErrors?.[0] ?? reply;
    if (NOT_PRIMARY.test(message)) {
      if (performance.now() >= this.#nextPrimarySearch) {
        this.#nextPrimarySearch = performance.now() + PRIMARY_SEARCH_MS;
        this.reconnect();
      }
      if (!this.#isReady()) return;
    }
    throw new StoreUnavailableError(`Redis reports "${message}"`);
  }
}

/** Some hosts route by the server's name (SNI), which must not be an IP address (RFC 6066). */
function tlsOptions(url: string, rejectUnauthorized: boolean): { tls?: ConnectionOptions } {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'rediss:') return {};
  const name = hostname.replace(/^\[|[\].]$/g, '');
  return { tls: { rejectUnauthorized, ...(isIP(name) === 0 && { servername: name }) } };
}
