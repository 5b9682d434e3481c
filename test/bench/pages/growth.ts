import type { Browser } from 'playwright-core';
import { playTournament } from '../../../bots/practice/index.ts';
import { openPage } from '../../support/browser.ts';
import type { TestServer } from '../../support/server.ts';
import { type Holdings, holdings, reportGrowth } from './holdings.ts';

const ROUNDS = 9;
/** Seconds a round. The break after it must be long enough to count in. */
const PACE = 12;
const TIME_LIMIT_MS = 10 * 60_000;

/** Leaves a screen open through a whole demo, and counts what it holds after each round. */
export async function measureGrowth(server: TestServer, browser: Browser): Promise<void> {
  const page = await openPage(browser, 'about:blank', { viewport: { width: 1920, height: 1080 } });
  const session = await page.context().newCDPSession(page);
  const counts: Record<string, Holdings> = {};

  async function count(): Promise<void> {
    for (let round = 1; round <= ROUNDS; round++) {
      // Waiting inside the page leaves no handle behind, which would keep its nodes alive.
      await page.waitForFunction(
        (ending) =>
          document.querySelector('h2')?.textContent.endsWith(ending) &&
          document.querySelector('main bdi') !== null,
        `after round ${round}`,
        { polling: 100, timeout: TIME_LIMIT_MS },
      );
      counts[`after round ${round}`] = await holdings(session);
    }
  }

  let counting: Promise<void> | undefined;
  await playTournament({
    url: server.url,
    adminToken: server.adminToken,
    players: 1000,
    rounds: ROUNDS,
    seed: 1,
    pace: PACE,
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
    onCreated({ id }) {
      counting = page.goto(`${server.url}/t/${id}/screen?seconds=2`).then(count);
    },
  });
  await counting;
  await page.close();

  reportGrowth('A screen through a 1,000-player demo (the last round ends on the podium):', counts);
}
