import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser, openPage, pageErrors } from '../../support/browser.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

/** A server and a browser for one suite. A page closes with its test, and must have no errors. */
export function useBrowserAndServer() {
  let browser: Browser;
  const stage = {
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
    [stage.server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterAll(async () => {
    await browser?.close();
    await stage.server?.close();
  });
  return stage;
}

/** @example await texts(page.locator('h2')).toEqual(['Round 1']) */
export function texts(locator: Locator) {
  const read = async () =>
    (await locator.allTextContents()).map((text) => text.trim().replace(/\s+/g, ' '));
  return expect.poll(read, { timeout: 30_000 });
}

export function scrollsSideways(page: Page) {
  const { width } = page.viewportSize() as { width: number };
  return page.evaluate((limit) => document.documentElement.scrollWidth > limit, width);
}
