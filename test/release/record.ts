/**
 * Saves the surface of a release, once, in a folder named for its version:
 *
 *     npx tsx test/release/record.ts CHECKOUT
 *
 * CHECKOUT is that release, built. From then on, `release.test.ts` holds the product to it.
 */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProduct } from './product.ts';
import { PARTS } from './surface.ts';

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Give the path of a built checkout.');
const product = openProduct(checkout);
try {
  const { version } = product.manifest;
  const folder = join(import.meta.dirname, version);
  if (existsSync(folder)) throw new Error(`${version} is recorded, and stays as it is.`);
  const lists = new Map<string, string[]>();
  for (const [part, read] of Object.entries(PARTS)) lists.set(part, await read(product));
  mkdirSync(folder);
  for (const [part, facts] of lists) {
    writeFileSync(join(folder, `${part}.txt`), `${[...new Set(facts)].sort().join('\n')}\n`);
  }
  console.log(`Saved the surface of ${version}.`);
} finally {
  product.close();
}
