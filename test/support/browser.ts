import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const MISSING = 'Chromium was not found. Install it, or set CHROMIUM_PATH to its executable.';
/**
 * Chromium draws parts of its own window as web pages, which cost each window more than ours do.
 * This list replaces Playwright's, so it repeats what of that bears on the tests.
 */
const DISABLED_FEATURES = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'WebUIReloadButton'],
  ...['PreloadTopChromeWebUI', 'InitialWebUI'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding'],
  ...['HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'MediaRouter', 'LensOverlay'],
  ...['OptimizationHints', 'NetworkTimeServiceQuerying', 'AimEnabled', 'PreconnectToSearch'],
];

function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return (CHROMIUM_PATH ? [CHROMIUM_PATH] : [...onPath, ...USUAL_PLACES]).find(existsSync);
}

/**
 * Whether to skip a browser suite, which it then says. Under `CI=true` it throws instead.
 * @example describe.skipIf(lacksChromium())('the desk', () => { … })
 */
export function lacksChromium(): boolean {
  if (findChromium()) return false;
  if (process.env.CI === 'true') throw new Error(MISSING);
  process.stderr.write(`Skipping a browser suite. ${MISSING}\n`);
  return true;
}

export async function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(MISSING);
  return chromium.launch({
    executablePath,
    args: [`--disable-features=${DISABLED_FEATURES.join()}`],
  });
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const errorsByPage = new WeakMap<Page, string[]>();

/** Opens an address as a device of its own would: nothing is shared with other pages. */
export async function openPage(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<Page> {
  const page = await browser.newPage({ locale: 'en-GB', ...options });
  const seen: string[] = [];
  errorsByPage.set(page, seen);
  page.on('pageerror', (error) => seen.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) seen.push(message.text());
  });
  await page.goto(url);
  return page;
}

/** The uncaught errors and policy violations of a page from `openPage`, so far. */
export function pageErrors(page: Page): string[] {
  return errorsByPage.get(page) ?? [];
}

/**
 * What axe finds serious or critical on the page as it is now, one line each.
 * @example expect(await accessibilityViolations(page)).toEqual([])
 */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  if (!(await page.evaluate('!!window.axe'))) await page.evaluate(await readFile(AXE, 'utf8'));
  const violations: axe.Result[] = await page.evaluate(
    `axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

/** As `page.route`, for a page that is open: its next request can otherwise still slip through. */
export async function intercept(page: Page, ...route: Parameters<Page['route']>): Promise<void> {
  await page.route(...route);
  await page.route('**/is-intercepted', (probe) => probe.fulfill({ status: 204 }));
  while ((await page.evaluate(`fetch('/is-intercepted').then(({ status }) => status)`)) !== 204);
}
