import { setTimeout as sleep } from 'node:timers/promises';
import { type ChainableCommander, Redis, ReplyError } from 'ioredis';
import { StoreUnavailableError } from './store.ts';

export interface RedisAddress {
  readonly url: string;
  /** Some hosts' Redis has a self-signed certificate. */
  readonly verifyCertificate: boolean;
}

/** How long a command waits for a lost connection to come back. */
const COMMAND_TIMEOUT_MS = 3000;
const RETRY_DELAY_MS = 50;
const MAX_RECONNECT_DELAY_MS = 500;
/** A connection that gives no answer for this long counts as dead, and is replaced. */
const SOCKET_TIMEOUT_MS = 5000;

/** One connection to Redis, which reconnects by itself and never sends a command it gave up on. */
export class RedisConnection {
  readonly client: Redis;
  #lastError = 'no connection';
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
      retryStrategy: (attempt) => Math.min(attempt * RETRY_DELAY_MS, MAX_RECONNECT_DELAY_MS),
      // After a failover the old primary answers READONLY, and its name leads to the new one.
      reconnectOnError: ({ message }) => message.startsWith('READONLY'),
      ...(url.startsWith('rediss:') && { tls: { rejectUnauthorized: verifyCertificate } }),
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

  /** Sends a command again if the connection breaks under it, so it must be safe to repeat. */
  async send<Reply>(command: (client: Redis) => Promise<Reply>): Promise<Reply> {
    const deadline = performance.now() + COMMAND_TIMEOUT_MS;
    while (!this.#closed && performance.now() < deadline) {
      try {
        if (this.client.status === 'ready') return await command(this.client);
      } catch (error) {
        if (error instanceof ReplyError) {
          throw new StoreUnavailableError(`Redis reports "${(error as Error).message}"`);
        }
      }
      await sleep(RETRY_DELAY_MS);
    }
    throw new StoreUnavailableError(
      this.#closed ? 'The store is closed.' : `Redis is out of reach (${this.#lastError}).`,
    );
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

  close(): void {
    this.#closed = true;
    this.client.disconnect();
  }
}
