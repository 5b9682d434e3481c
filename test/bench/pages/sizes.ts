import type { Browser, Page } from 'playwright-core';
import { createEvent, plainNames } from '../../server/web/event.ts';
import { onEveryBoard, sendGames } from '../../server/web/feed.ts';
import { openPage, PHONE } from '../../support/browser.ts';
import type { TestServer } from '../../support/server.ts';

const LIMIT_KB = 60;
const LIST_CHOSEN = `localStorage.setItem('upfloat:round-display', 'List')`;

/** Each with what shows that all of it has come. */
const WITHOUT_BOARDS = [
  ['a round without games', '/round/1', '.boards'],
  ['a round with games, as a list', '/round/2', '.game-link'],
  ['standings', '/standings', '.standings'],
  ['venue screen', '/screen?view=results', '.list-page'],
];
const WITH_BOARDS = [
  ['a round’s boards', '/round/2', '.chessboard'],
  ['a game', '/round/2/board/1', '.chessboard'],
  ['venue screen, top boards', '/screen?view=games', '.chessboard'],
];

/** As sent, so compressed. */
export function kilobytes(page: Page, ending = /\.(js|css)$/): Promise<number> {
  return page.evaluate((pattern) => {
    const fetched = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
    const sizes = fetched.filter(({ name }) => pattern.test(name)).map((it) => it.encodedBodySize);
    return Math.round(sizes.reduce((sum, size) => sum + size, 0) / 100) / 10;
  }, ending);
}

/** What each view loads in a tournament that has live games. */
export async function measureSizes(server: TestServer, browser: Browser): Promise<void> {
  const event = await createEvent(server, plainNames(40));
  await event.play(1);
  await event.pair(2);
  await sendGames(event, 2, onEveryBoard(20, 6));

  const table: Record<string, { 'script and style, kB': number; 'pictures, kB': number }> = {};
  for (const [name, path, selector] of [...WITHOUT_BOARDS, ...WITH_BOARDS]) {
    const page = await openPage(browser, 'about:blank', PHONE);
    if (selector === '.game-link') await page.addInitScript(LIST_CHOSEN);
    await page.goto(`${event.url}${path}`);
    await page.locator(selector).first().waitFor();
    await page.waitForTimeout(1000);
    table[name] = {
      'script and style, kB': await kilobytes(page),
      'pictures, kB': await kilobytes(page, /\.svg$/),
    };
    await page.close();
  }
  console.log('With an empty cache:');
  console.table(table);
  const total = (name: string) => Object.values(table[name]).reduce((sum, size) => sum + size);
  const holds = WITHOUT_BOARDS.every(([name]) => total(name) < LIMIT_KB);
  console.log(`Under ${LIMIT_KB} kB wherever no board is shown: ${holds ? 'yes' : 'NO'}`);
  if (!holds) process.exitCode = 1;
}
