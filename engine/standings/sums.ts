/** Exact for points, and for products of points, so that equal values compare as equal. */

const SCALE = 10_000;

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += Math.round(value(item) * SCALE);
  return total / SCALE;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + Math.round(value * SCALE), 0) / SCALE;
}

/** Adding 0 turns −0 into 0. */
export function exact(product: number): number {
  return (Math.round(product * SCALE) + 0) / SCALE;
}
