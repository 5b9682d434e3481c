/** Each folder here lists what a release offered (see `record.ts`). Today's build must offer it all. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { lacksChromium } from '../support/browser.ts';
import { openProduct } from './product.ts';
import { brokenFacts, PARTS } from './surface.ts';

const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));

describe("today's build keeps what was released", () => {
  const product = openProduct(join(import.meta.dirname, '../..'));
  afterAll(product.close);

  for (const [part, read] of Object.entries(PARTS)) {
    it.skipIf(part === 'pages' && lacksChromium())(part, { timeout: 120_000 }, async () => {
      const today = await read(product);
      expect(RELEASES).not.toEqual([]);
      for (const release of RELEASES) {
        const list = readFileSync(join(import.meta.dirname, release, `${part}.txt`), 'utf8');
        expect(brokenFacts(list.trim().split(/\r?\n/), today), release).toEqual([]);
      }
    });
  }
});

describe('the comparison', () => {
  const released = ['body: object', 'body requires name', 'body.name: string'];

  it('lets in an addition with requirements of its own, and a requirement that is dropped', () => {
    const today = ['body: object', 'body.name: string', 'body.play: object'];
    expect(brokenFacts(released, [...today, 'body.play requires site'])).toEqual([]);
  });

  it('names what has gone, and what has come to be required', () => {
    expect(brokenFacts(released, ['body: object', 'body requires rating'])).toEqual([
      'No longer true: body.name: string',
      'New: body requires rating',
    ]);
  });
});
