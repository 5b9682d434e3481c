/** `npm run screenshots`: the pictures in docs/images/, from a tournament of made-up players. */
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { entrant } from '../bots/practice/entrants.ts';
import { resultOf } from '../bots/practice/game.ts';
import { liveBoard } from '../bots/practice/live-board.ts';
import { seededRandom } from '../bots/practice/random.ts';
import { createEvent, type Event } from './server/web/event.ts';
import { launchBrowser, openPage, PHONE } from './support/browser.ts';
import { startTestServer, type TestServer } from './support/server.ts';

const PLAYERS = 124;
const ROUND = 6;
const LIVE_BOARDS = 8;

/** The same every time, with about half of the last round's games finished. */
async function playIntoRound(server: TestServer): Promise<Event> {
  const random = seededRandom('pages');
  const details = { startDate: '2027-01-08', endDate: '2027-01-16' };
  const event = await createEvent(server, [], { name: 'Harbour Winter Open', rounds: 9, details });
  const ratings = new Map<string, number | null>();
  for (let index = 0; index < PLAYERS; index++) {
    const body = entrant(index, random);
    ratings.set((await event.api.addPlayer({ id: event.id, body })).id, body.rating ?? null);
  }
  for (let round = 1; round <= ROUND; round++) {
    for (const { board, white, black } of (await event.pair(round)).boards) {
      if (round === ROUND && random('length', board) > 0.55) continue;
      const [first, second] = [white, black].map((player) => ratings.get(player) ?? null);
      await event.result(round, board, resultOf(first, second, random('result', round, board)));
    }
  }
  return event;
}

/** The top boards as the practice bots play them: most in the middle game, and one over. */
async function playTopBoards(event: Event): Promise<void> {
  const { id, players, rounds } = await event.snapshot();
  const nameOf = (player: string) => players.find((it) => it.id === player)?.name as string;
  const texts: string[] = [];
  for (const { board, white, black } of rounds[ROUND - 1].boards.slice(0, LIVE_BOARDS)) {
    const tags = { White: nameOf(white), Black: nameOf(black) };
    const random = seededRandom(`board ${board}`);
    const game = await liveBoard({ tags, likely: '1-0', seconds: 900 }, random);
    const hasEnded = board === 3;
    texts.push(game.pgnAt(hasEnded ? 900 : 200 + 250 * random('now')));
    await event.result(ROUND, board, hasEnded ? game.result : null);
  }
  await event.api.sendFeed({ id, round: ROUND, body: texts.join('') });
}

async function save(page: Page, name: string): Promise<void> {
  await page.evaluate('document.fonts.ready');
  const path = fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path });
  console.log(`docs/images/${name}.png`);
}

const server = await startTestServer({ PUBLIC_URL: 'https://chess.example' });
const browser = await launchBrowser();
try {
  const event = await playIntoRound(server);
  const { boards } = await event.pair(ROUND);

  const phone = await openPage(browser, `${event.url}/player/${boards[22].black}`, {
    ...PHONE,
    deviceScaleFactor: 2,
  });
  await phone.getByRole('button', { name: 'Follow' }).click();
  await phone.getByRole('link', { name: 'Pairings' }).click();
  await phone.getByRole('table', { name: `Round ${ROUND}` }).waitFor();
  await save(phone, 'phone');

  const screen = await openPage(browser, `${event.url}/screen?view=results&theme=dark`, {
    viewport: { width: 1920, height: 1080 },
  });
  await screen.getByText('Page 1 of').waitFor();
  const open = boards.filter(({ result }) => result === null);
  await event.result(ROUND, open[3].board, '1/2-1/2');
  await screen.locator('.new-result').waitFor();
  await save(screen, 'venue-screen');

  await playTopBoards(event);
  const live = await openPage(browser, event.url, { viewport: { width: 1040, height: 930 } });
  await live
    .locator('.chessboard')
    .nth(LIVE_BOARDS - 1)
    .waitFor();
  await live.waitForLoadState('networkidle');
  await save(live, 'live-boards');
} finally {
  await browser.close();
  await server.close();
}
