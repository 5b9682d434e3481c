import { type RedisAddress, RedisConnection } from './redis-connection.ts';
import { FORMAT_KEY } from './redis-keys.ts';
import { redisPassingStore } from './redis-passing.ts';
import { relaySignals } from './redis-signals.ts';
import { RedisStore } from './redis-store.ts';
import { createSignals } from './signals.ts';
import {
  FORMAT_VERSION,
  NewerFormatError,
  type PassingWrite,
  type Store,
  StoreUnavailableError,
  type StoreUser,
} from './store.ts';

/** A node that only serves watchers learns of a failover by trying to write. */
const PRIMARY_CHECK_MS = 5000;

/** Connects to Redis, and tells `warn` of each of its settings that can lose data. */
export async function openRedisStore(
  address: RedisAddress,
  warn: (message: string) => void,
  user: StoreUser = 'writer',
): Promise<Store> {
  const [redis, subscriber] = [new RedisConnection(address), new RedisConnection(address)];
  const signals = createSignals();
  const passingWrites = createSignals<PassingWrite>();
  try {
    await redis.open();
    await checkConfiguration(redis, warn);
    const isOlder = (await readFormat(redis)) < FORMAT_VERSION;
    if (isOlder && user !== 'reader') {
      await redis.send((client) => client.set(FORMAT_KEY, FORMAT_VERSION));
    }
    await subscriber.open();
    await relaySignals(subscriber, signals, passingWrites);
  } catch (error) {
    redis.close();
    subscriber.close();
    throw error;
  }
  // A signal that came while this connection was down could not be followed by a read.
  redis.client.on('ready', () => signals.send({ kind: 'resumed' }));
  // After a failover, a subscriber left on the old primary would hear nothing, and not know it.
  redis.client.on('ready', () => subscriber.reconnect());
  const store = new RedisStore(redis, subscriber, signals, redisPassingStore(redis, passingWrites));
  if (user === 'server') {
    const check = setInterval(() => store.ping().catch(() => {}), PRIMARY_CHECK_MS).unref();
    redis.client.once('end', () => clearInterval(check));
  }
  return store;
}

/** Reads INFO, since hosted Redis usually forbids CONFIG. */
async function checkConfiguration(
  redis: RedisConnection,
  warn: (message: string) => void,
): Promise<void> {
  const info = await redis.send((client) => client.info());
  const field = (name: string): string | undefined => info.match(`\n${name}:(\\S+)`)?.[1];
  if (field('cluster_enabled') === '1') {
    throw new StoreUnavailableError(
      'REDIS_URL leads to a Redis Cluster. Upfloat needs a single primary, which may have replicas.',
    );
  }
  if (field('aof_enabled') === '0') {
    warn(
      'Redis keeps no append-only file, so its restart can lose results. ' +
        'Set "appendonly yes" and "appendfsync always".',
    );
  }
  const policy = field('maxmemory_policy') ?? 'noeviction';
  if (policy !== 'noeviction') {
    warn(
      `Redis evicts keys when its memory is full (${policy}), which can lose results. ` +
        'Set "maxmemory-policy noeviction".',
    );
  }
}

async function readFormat(redis: RedisConnection): Promise<number> {
  const format = Number(await redis.send((client) => client.get(FORMAT_KEY)));
  if (format > FORMAT_VERSION) throw new NewerFormatError('The data in Redis', format);
  return format;
}
