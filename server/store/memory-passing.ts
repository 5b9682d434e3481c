import { LRUCache } from 'lru-cache';
import { createSignals } from './signals.ts';
import type { PassingStore, PassingWrite } from './store.ts';

const MAX_TOPICS = 20_000;

/** For a store that serves one server, which has nobody to share with. */
export function memoryPassingStore(): PassingStore {
  const topics = new LRUCache<string, Map<string, unknown>>({
    max: MAX_TOPICS,
    ttl: 1,
    ttlAutopurge: true,
  });
  const signals = createSignals<PassingWrite>();
  return {
    subscribe: signals.subscribe,

    async write(topic, values, seconds) {
      const held = topics.get(topic) ?? new Map<string, unknown>();
      for (const [key, value] of Object.entries(values)) {
        if (value === null) held.delete(key);
        else held.set(key, value);
      }
      if (held.size === 0) topics.delete(topic);
      else topics.set(topic, held, { ttl: Math.ceil(seconds * 1000) });
      signals.send({ topic, values });
    },

    async read(topic, keys) {
      const held = topics.get(topic) ?? new Map<string, unknown>();
      return new Map(
        keys?.filter((key) => held.has(key)).map((key) => [key, held.get(key)]) ?? held,
      );
    },
  };
}
