import { createHash } from 'node:crypto';

/** A number from 0 up to 1 that depends only on the seed and the key, however often asked. */
export type Random = (...key: (string | number)[]) => number;

export function seededRandom(seed: string | number): Random {
  return (...key) =>
    createHash('sha256')
      .update([seed, ...key].join('/'))
      .digest()
      .readUInt32BE() /
    2 ** 32;
}

export function pick<Item>(items: readonly Item[], fraction: number): Item {
  return items[Math.floor(fraction * items.length)];
}
