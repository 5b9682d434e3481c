/** `npm run screenshots`: the pictures in docs/images/, from a tournament of made-up players. */
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { createPracticeEvent } from './server/web/practice-event.ts';
import { launchBrowser, openPage, PHONE } from './support/browser.ts';
import { startTestServer } from './support/server.ts';

async function save(page: Page, name: string): Promise<void> {
  await page.evaluate('document.fonts.ready');
  const path = fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path });
  console.log(`docs/images/${name}.png`);
}

const server = await startTestServer({ PUBLIC_URL: 'https://chess.example' });
const browser = await launchBrowser();
try {
  const event = await createPracticeEvent(
    server,
    { players: 180, round: 6, finished: 0.55 },
    {
      name: 'Harbour Winter Open',
      rounds: 9,
      details: { startDate: '2027-01-08', endDate: '2027-01-16' },
    },
  );
  const { boards } = await event.pair(6);

  const phone = await openPage(browser, `${event.url}/player/${boards[22].black}`, {
    ...PHONE,
    deviceScaleFactor: 2,
  });
  await phone.getByRole('button', { name: 'Follow' }).click();
  await phone.getByRole('link', { name: 'Pairings' }).click();
  await phone.getByRole('table', { name: 'Round 6' }).waitFor();
  await save(phone, 'phone');

  const screen = await openPage(browser, `${event.url}/screen?theme=dark`, {
    viewport: { width: 1920, height: 1080 },
  });
  await screen.getByText('Page 1 of').waitFor();
  const open = boards.filter(({ result }) => result === null);
  await event.result(6, open[3].board, '1/2-1/2');
  await screen.locator('.fresh').waitFor();
  await save(screen, 'venue-screen');
} finally {
  await browser.close();
  await server.close();
}
