import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Environment } from '../../../server/settings.ts';
import { launchBrowser, openPage, pageErrors } from '../../support/browser.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

/** A public address for a server. Pages show it, and no test opens it. */
export const PUBLIC_URL = 'http://chess.example.org';

/** A server and a browser for one suite. A page closes with its test, and must have no errors. */
export function useBrowserAndServer(settings: Environment = {}) {
  let browser: Browser;
  const suite = {
    server: undefined as unknown as TestServer,
    async open(url: string, options?: BrowserContextOptions) {
      const page = await openPage(browser, url, options);
      onTestFinished(async () => {
        await page.close();
        expect(pageErrors(page)).toEqual([]);
      });
      return page;
    },
  };
  beforeAll(async () => {
    [suite.server, browser] = await Promise.all([startTestServer(settings), launchBrowser()]);
  });
  afterAll(async () => {
    await browser?.close();
    await suite.server?.close();
  });
  return suite;
}

/** @example await eventually(event.snapshot).toMatchObject({ status: 'finished' }) */
export function eventually<Value>(read: () => Promise<Value>) {
  return expect.poll(read, { timeout: 30_000 });
}

/** @example await texts(page.locator('h2')).toEqual(['Round 1']) */
export function texts(locator: Locator) {
  return eventually(async () =>
    (await locator.allTextContents()).map((text) => text.trim().replace(/\s+/g, ' ')),
  );
}

export function scrollsSideways(page: Page) {
  const { width } = page.viewportSize() as { width: number };
  return page.evaluate((limit) => document.documentElement.scrollWidth > limit, width);
}
