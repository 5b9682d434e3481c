import type { Browser } from 'playwright-core';
import { createEvent, plainNames } from '../../server/web/event.ts';
import { OPERA_GAME, onEveryBoard, sendGames } from '../../server/web/feed.ts';
import { openPage } from '../../support/browser.ts';
import type { TestServer } from '../../support/server.ts';
import { type Holdings, holdings, reportGrowth } from './holdings.ts';

const ROUNDS = 5;
const BOARDS = 8;

/** Takes a screen round its cycle at every move of five rounds, and counts what it holds. */
export async function measureBoardGrowth(server: TestServer, browser: Browser): Promise<void> {
  const event = await createEvent(server, plainNames(2 * BOARDS), { rounds: ROUNDS });
  const page = await openPage(browser, `${event.url}/screen?seconds=600`, {
    viewport: { width: 1920, height: 1080 },
    reducedMotion: 'reduce',
  });
  const session = await page.context().newCDPSession(page);
  // Waiting inside the page leaves no handle behind, which would keep its nodes alive.
  const turnTo = (ending: string) =>
    page.waitForFunction(
      (text) => {
        if (document.querySelector('h2')?.textContent.endsWith(text)) return true;
        dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
      },
      ending,
      { polling: 50 },
    );
  const counts: Record<string, Holdings> = {};
  for (let round = 1; round <= ROUNDS; round++) {
    await event.pair(round);
    for (let plies = 1; plies <= OPERA_GAME.length; plies++) {
      await turnTo('Pairings by name');
      await sendGames(event, round, onEveryBoard(BOARDS, plies));
      await turnTo('Top boards');
    }
    await page.waitForFunction(
      () => document.querySelector('main')?.textContent.match(/#/g)?.length === 3,
    );
    counts[`after round ${round}`] = await holdings(session);
    await event.play(round);
  }
  await page.close();
  reportGrowth('A screen that shows the top boards in turn with its lists:', counts);
}
