import type { Redis } from 'ioredis';
import type { RedisConnection } from './redis-connection.ts';
import { READING_SCRIPTS, WRITING_SCRIPTS } from './redis-scripts.ts';
import { StoreUnavailableError } from './store.ts';

export type Argument = string | number;
type ReadingScript = keyof typeof READING_SCRIPTS;
type WritingScript = keyof typeof WRITING_SCRIPTS;
type WithScripts = Redis &
  Record<ReadingScript | WritingScript, (values: Argument[]) => Promise<unknown>>;

const MAX_ATTEMPTS = 5;

/**
 * Runs our scripts. A write that was given up on may still lie in the network or before a hung
 * Redis, so each carries the time at which we may give up, and Redis refuses it after that.
 */
export class ScriptRunner {
  readonly #redis: RedisConnection;
  /** Redis's clock less `performance.now`. A connection's first write is refused, and learns it. */
  #clockOffset: number | undefined;

  constructor(redis: RedisConnection) {
    this.#redis = redis;
    for (const [name, lua] of Object.entries({ ...READING_SCRIPTS, ...WRITING_SCRIPTS })) {
      redis.client.defineCommand(name, { lua });
    }
    redis.client.on('close', () => {
      this.#clockOffset = undefined;
    });
  }

  read(script: ReadingScript, keys: string[], values: Argument[]): Promise<unknown> {
    const all = [keys.length, ...keys, ...values];
    return this.#redis.send((client) => (client as WithScripts)[script](all));
  }

  /** Answers whether the script's conditions held, and so it wrote. */
  async write(script: WritingScript, keys: string[], values: Argument[]): Promise<boolean> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const reply = (await this.#redis.send((client, deadline) => {
        const latest = this.#clockOffset === undefined ? 0 : deadline + this.#clockOffset;
        return (client as WithScripts)[script]([keys.length, ...keys, latest, ...values]);
      })) as number;
      if (reply >= 0) return reply === 1;
      this.#clockOffset = -reply - performance.now();
    }
    throw new StoreUnavailableError('Redis answers too slowly.');
  }
}
