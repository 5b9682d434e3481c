/** `npm run screenshots`: the pictures in docs/images/, from a tournament of made-up players. */
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { entrant } from '../bots/practice/entrants.ts';
import { resultOf } from '../bots/practice/game.ts';
import { seededRandom } from '../bots/practice/random.ts';
import { createEvent, type Event } from './server/web/event.ts';
import { launchBrowser, openPage, PHONE } from './support/browser.ts';
import { startTestServer, type TestServer } from './support/server.ts';

const PLAYERS = 124;
const ROUND = 6;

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
} finally {
  await browser.close();
  await server.close();
}
