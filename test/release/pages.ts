/** The addresses of pages, in a browser: the server answers alike for a view and for a typing error. */
import { launchBrowser } from '../support/browser.ts';
import { ADMIN_TOKEN, type Server } from './product.ts';

/** Each address, with a text that only its own page can show. */
const PAGES = {
  '/': 'Cup',
  '/organise#token=ADMIN': 'Cup',
  '/t/ID': 'Ada',
  '/t/ID/round/1': 'Ada',
  '/t/ID/standings': 'Ada',
  '/t/ID/standings/1': 'Ada',
  '/t/ID/crosstable': 'Ada',
  '/t/ID/crosstable/1': 'Ada',
  '/t/ID/players': 'Ada',
  '/t/ID/player/p1': 'Ben',
  '/t/ID/player/p1/why/1': 'Ben',
  '/t/ID/me#token=PLAYER': 'Ada',
  '/t/ID/screen': 'Ada',
  '/t/ID/desk/players#token=ARBITER': 'Ada',
  '/t/ID/desk/round/1': 'Ada',
  '/t/ID/desk/draft': 'Cy',
  '/t/ID/desk/amend': 'Ada',
  '/t/ID/desk/standings': 'Ada',
  '/t/ID/desk/print': 'Ada',
  '/t/ID/desk/screens': 'Screen link',
  '/t/ID/desk/export': 'TRF',
  '/t/ID/desk/history': 'Ada',
  '/t/ID/desk/settings': 'Tie-breaks',
};

export async function pageFacts({ url, call, createTournament }: Server): Promise<string[]> {
  const { id, arbiterToken } = await createTournament();
  const on = (line: string, body?: unknown) => call(line.replace(' ', ` /tournaments/${id}`), body);
  await on('PUT /rounds/1');
  await on('PUT /rounds/1/boards/1/result', { result: '1-0' });
  await on('POST /players', { name: 'Cy' });
  await on('POST /rounds/2/draft');
  const { token } = await on('POST /players/p1/token');
  const values = { ID: id, ADMIN: ADMIN_TOKEN, ARBITER: arbiterToken, PLAYER: token };

  const facts: string[] = [];
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    for (const [pattern, text] of Object.entries(PAGES)) {
      const address = new URL(url + pattern.replace(/[A-Z]+/g, (name) => values[name]));
      const response = await page.goto(address.href);
      const shown = page.getByText(text).filter({ visible: true }).first();
      const isShown = await shown.waitFor({ timeout: 15_000 }).then(
        () => true,
        () => false,
      );
      // The desk leads from an address that it does not know to another.
      const hasStayed = new URL(page.url()).pathname === address.pathname;
      if (response?.ok() && isShown && hasStayed) facts.push(`page ${pattern}`);
    }
  } finally {
    await browser.close();
  }
  return facts;
}
