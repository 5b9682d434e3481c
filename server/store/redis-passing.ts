import type { RedisConnection } from './redis-connection.ts';
import { passingKey } from './redis-keys.ts';
import { passingChannel } from './redis-signals.ts';
import type { Signals } from './signals.ts';
import type { PassingStore, PassingWrite } from './store.ts';

/** A topic is a hash that expires. A write is published whole, so that no node needs to read it. */
export function redisPassingStore(
  redis: RedisConnection,
  { subscribe }: Signals<PassingWrite>,
): PassingStore {
  return {
    subscribe,

    async write(topic, values, seconds) {
      const hash = passingKey(topic);
      await redis.transact((transaction) => {
        for (const [key, value] of Object.entries(values)) {
          if (value === null) transaction.hdel(hash, key);
          else transaction.hset(hash, key, JSON.stringify(value));
        }
        transaction.pexpire(hash, Math.ceil(seconds * 1000));
        transaction.publish(passingChannel(redis), JSON.stringify({ topic, values }));
      });
    },

    async read(topic, keys) {
      if (keys?.length === 0) return new Map();
      const hash = passingKey(topic);
      const texts = await redis.send(async (client) => {
        if (!keys) return Object.entries(await client.hgetall(hash));
        const found = await client.hmget(hash, ...keys);
        return keys.map((key, index) => [key, found[index]] as const);
      });
      return new Map(texts.flatMap(([key, text]) => (text ? [[key, JSON.parse(text)]] : [])));
    },
  };
}
