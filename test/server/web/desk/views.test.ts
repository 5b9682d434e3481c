import { beforeAll, describe, expect, test } from 'vitest';
import { accessibilityViolations, lacksChromium, PHONE } from '../../../support/browser.ts';
import { startTestServer, type TestServer } from '../../../support/server.ts';
import { createEvent, HOSTILE_NAMES } from '../event.ts';
import { scrollsSideways, texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink } from './arbiter.ts';

const [MARKUP] = HOSTILE_NAMES;

describe.skipIf(lacksChromium())('the desk, full of hostile names', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();
  // Links are shown as QR codes only where a phone can follow them.
  const commands = { adminLink: 'node dist/cli/main.js admin-link --port 8080' };
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer({ PUBLIC_URL: 'http://hall.example' }, { commands });
    return server.close;
  });

  async function hostileDesk(colorScheme: 'light' | 'dark') {
    const event = await createEvent(server, [...HOSTILE_NAMES, 'Ada'], {
      name: MARKUP,
      checkIn: true,
    });
    await event.api.checkInMany({ id: event.id, body: { present: true } });
    await event.play(1);
    const page = await suite.open(await deskLink(event), { ...PHONE, colorScheme });
    /** Once the view shows `selector`, it must be accessible, fit a phone, and have no markup. */
    async function check(selector: string) {
      await page.locator(selector).first().waitFor();
      const dialogsOverflow = await page.evaluate(() =>
        [...document.querySelectorAll('dialog')].some((box) => box.scrollWidth > box.clientWidth),
      );
      expect({
        selector,
        violations: await accessibilityViolations(page),
        overflows: dialogsOverflow || (await scrollsSideways(page)),
        markup: await page.locator('#app :is(script, [onerror])').count(),
      }).toEqual({ selector, violations: [], overflows: false, markup: 0 });
    }
    return { event, check, ...arbiterAt(page) };
  }

  test('rounds, standings and paper keep names as text, and pass axe in the dark', async () => {
    const { page, check, press, goTo, find, closeDialog, publish } = await hostileDesk('dark');
    await press('Pair round 2');
    await page.locator('.pair-row').first().waitFor();
    await find('onerror');
    await check('ol.past-games');
    await find('WWW');
    await check('.grade');
    await press('Pair by the system');
    await page.locator('.grade').waitFor({ state: 'detached' });
    await publish(2);
    await page.keyboard.type('1+');
    await check('.status-bar button:enabled');
    await page.keyboard.press('Enter');
    await press('Why this pairing?');
    await check('.reasons');
    await closeDialog();
    await page.getByRole('link', { name: 'Change the pairing' }).click();
    await check('.pair-row');
    await goTo('Standings');
    await check('.standings tbody th');

    await goTo('Print');
    for (const sheet of ['By board', 'By name', 'Standings', 'Result slips']) {
      await page.getByLabel('Sheets').getByRole('link', { name: sheet }).click();
      await check('.sheet :is(td, li) bdi');
      const printed = await page.locator('.sheet bdi').allTextContents();
      expect(HOSTILE_NAMES.filter((name) => printed.includes(name)).length).toBeGreaterThan(6);
    }
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('body').innerText()).toBe(await page.locator('.sheet').innerText());
  });

  test('players, screens and settings keep names as text, and pass axe in the light', async () => {
    const { event, page, check, press, goTo, find, closeDialog } = await hostileDesk('light');
    const { id, api } = event;
    const players = (await event.snapshot()).players.map((player) => player.id);
    await api.changeSettings({ id, body: { registration: true, automatic: true } });
    await api.setForbidden({ id, body: { groups: [{ players: players.slice(0, 3) }] } });
    await api.announce({ id, body: { text: HOSTILE_NAMES.join(' ') } });

    await api.register({ id, body: { name: 'Zed' } });

    await goTo('Players');
    await check('.players .here');
    await texts(page.locator('h1, .players bdi')).toEqual([MARKUP, ...HOSTILE_NAMES, 'Ada', 'Zed']);
    await find('WWW');
    await check('dialog');
    await closeDialog();
    await press('Import a list');
    await page.getByLabel('Paste cells').fill(`name\trating\n${HOSTILE_NAMES[2]}\t1500`);
    await check('.preview');
    await closeDialog();
    for (const [tab, selector] of [
      ['Screens', '.qr-code'],
      ['Export', '[type=date]'],
      ['History', '.history'],
      ['Settings', '.item-list'],
    ]) {
      await goTo(tab);
      await check(selector);
    }
    await press('Access');
    await press('Make a desk link');
    await check('dialog .qr-code');
    await press('Sign out');
    await page
      .getByRole('dialog', { name: 'Sign out?' })
      .getByText('Sign out', { exact: true })
      .click();
    await check('.message-page form');
    await page.goto(`${server.url}/organise/desks`);
    await check('.command');
    await texts(page.locator('.command')).toEqual([commands.adminLink]);
    await page.goto(`${server.url}/organise#token=${server.adminToken}`);
    await check('.item-list');
  });
});
