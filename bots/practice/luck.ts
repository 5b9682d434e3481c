import { createHash } from 'node:crypto';

/** A number from 0 up to 1 that depends only on the seed and the question, however often asked. */
export type Luck = (...question: (string | number)[]) => number;

export function luckOf(seed: string | number): Luck {
  return (...question) =>
    createHash('sha256')
      .update([seed, ...question].join('/'))
      .digest()
      .readUInt32BE() /
    2 ** 32;
}

export function pick<Item>(items: readonly Item[], luck: number): Item {
  return items[Math.floor(luck * items.length)];
}
