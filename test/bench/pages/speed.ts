import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContextOptions, CDPSession, Page } from 'playwright-core';
import { generate, writeTrf } from '../../../engine/index.ts';
import { type Event, importEvent } from '../../server/web/event.ts';
import { openPage, PHONE } from '../../support/browser.ts';
import type { TestServer } from '../../support/server.ts';
import { kilobytes } from './sizes.ts';

const SLOWDOWN = 4;
const LOADS = 5;
const RESULTS = 15;
const ROUND = 9;
const WARM_UP_MS = 1500;
const LIMITS = { kilobytes: 60, firstRows: 1000, result: 50 };

/** Notes when the frame that holds the first row has been drawn. */
const NOTE_FIRST_ROWS = `window.firstRows = new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    if (!document.querySelector('tbody tr')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  });
  observer.observe(document, { childList: true, subtree: true });
})`;

const VIEWS: [name: string, path: string, device: BrowserContextOptions][] = [
  ['pairings', '', PHONE],
  ['standings', '/standings', PHONE],
  ['crosstable', '/crosstable', PHONE],
  ['venue screen', '/screen?view=results', { viewport: { width: 1920, height: 1080 } }],
];

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function measureSpeed(server: TestServer, browser: Browser): Promise<void> {
  const played = generate({ players: 1000, rounds: ROUND - 1 });
  const event = await importEvent(server, writeTrf({ ...played, rounds: ROUND }));
  await event.pair(ROUND);
  const table: Record<string, Record<string, number>> = {};
  for (const [name, path, device] of VIEWS) {
    const loads: number[] = [];
    for (let load = 1; load <= LOADS; load++) {
      const page = await openPage(browser, 'about:blank', device);
      // A new profile keeps Chromium busy for a moment, and that is none of the page's doing.
      await sleep(WARM_UP_MS);
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
      await page.addInitScript(NOTE_FIRST_ROWS);
      await page.goto(`${event.url}${path}`, { waitUntil: 'commit' });
      loads.push(await page.evaluate('firstRows'));
      if (load === LOADS) {
        table[name] = {
          'script and style, kB': await kilobytes(page),
          'first rows, ms': Math.round(median(loads)),
          'a result, ms': Math.round(median(await resultCosts(event, page, session))),
        };
      }
      await page.close();
    }
  }
  console.log(
    `1,000 players in round ${ROUND}, an empty cache, the CPU slowed ${SLOWDOWN} times (medians):`,
  );
  console.table(table);
  const misses = Object.entries(table).flatMap(([page, row]) =>
    Object.entries(row)
      .filter(([, value], index) => value >= Object.values(LIMITS)[index])
      .map(([measure]) => `${page}: ${measure}`),
  );
  const holds = misses.length === 0;
  console.log(`Under 60 kB, 1,000 ms and 50 ms: ${holds ? 'all' : `all but ${misses.join('; ')}`}`);
  if (!holds) process.exitCode = 1;
}

/** All that the page's main thread does about each result: script, style, layout and paint. */
async function resultCosts(event: Event, page: Page, session: CDPSession): Promise<number[]> {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
  const costs: number[] = [];
  await sleep(3000);
  for (let board = 1; board <= RESULTS; board++) {
    const before = await busy();
    await event.result(ROUND, board, '1-0');
    await sleep(600);
    costs.push((await busy()) - before);
  }
  await page.getByText(`${RESULTS} of 500 results in`).waitFor();
  for (let board = 1; board <= RESULTS; board++) await event.result(ROUND, board, null);
  return costs;
}
