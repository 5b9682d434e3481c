import type { Locator } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { intercept, lacksChromium, PHONE } from '../../../support/browser.ts';
import { createEvent, plainNames } from '../event.ts';
import { useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink, watchPositions } from './arbiter.ts';

const DEVICES = { 'a phone': PHONE, 'a desktop': { viewport: { width: 1280, height: 900 } } };

describe.skipIf(lacksChromium())('nothing moves under a finger', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  /** Where it is now: `click` would scroll to it first. */
  async function tap(target: Locator) {
    const { x, y, width, height } = (await target.boundingBox()) as DOMRect;
    await target.page().mouse.click(x + width / 2, y + height / 2);
  }

  test.each(Object.entries(DEVICES))(
    'from check-in to the last result, on %s',
    async (_, device) => {
      const event = await createEvent(suite.server, plainNames(6), { checkIn: true, rounds: 5 });
      const { id, api } = event;
      const page = await suite.open(await deskLink(event), device);
      const { sees, press, goTo, publish } = arbiterAt(page);

      let moves = await watchPositions(page, '.players input');
      for (const box of await page.locator('.players input').all()) await tap(box);
      await sees('6 players ready');
      expect(await moves()).toEqual([]);

      await press('Pair by hand');
      moves = await watchPositions(page, '.unpaired li');
      for (const index of [0, 3, 4, 1]) await tap(page.locator('.unpaired li').nth(index));
      await sees('2 players are unpaired');
      expect(await moves()).toEqual([]);

      await press('Pair by the system');
      await sees('As the Dutch system pairs it');
      moves = await watchPositions(page, '.pair-row button');
      for (const index of [0, 3]) await tap(page.locator('.pick').nth(index));
      await page.locator('.grade').waitFor();
      await press('Undo');
      await sees('As the Dutch system pairs it');
      await api.changeSettings({ id, body: { rules: '2017' } });
      await sees('changed since this draft');
      expect(await moves()).toEqual([]);

      await press('Pair again');
      await publish(1);
      // So low that the last board is near the foot of the window, where the focus would scroll it.
      await page.setViewportSize({ width: device.viewport.width, height: 620 });
      moves = await watchPositions(
        page,
        '.board-more, .result-choices, .open-only input, .status-bar button',
      );
      const enter = (board: number, choice: number) =>
        tap(page.locator('.result-choices button').nth(board * 3 - 3 + choice));
      await enter(1, 0);
      await sees('waits for boards 2 and 3');
      await enter(1, 2);
      await enter(3, 1);
      await tap(page.getByRole('button', { name: 'Undo' }));
      await tap(page.locator('#board-3'));
      await press(/Adjourned/);
      await page.locator('dialog').waitFor({ state: 'detached' });
      await tap(page.getByRole('button', { name: 'Undo' }));
      const { white, black } = (await event.snapshot()).rounds[0].boards[1];
      for (const player of [white, black]) {
        await api.report({ id, round: 1, player, body: { claim: 'win' } });
      }
      await api.changeSettings({ id, body: { automatic: true, breakSeconds: 600 } });
      await sees('paired automatically');
      await sees('reports conflict');
      await intercept(page, '**/result', (route) => route.fulfill({ status: 500 }));
      await enter(2, 1);
      await sees('1 result is not saved yet');
      await page.unroute('**/result');
      await enter(3, 0);
      await sees('Round 1 is complete.');
      await event.pair(2);
      await sees('This is an earlier round.');
      expect(await moves()).toEqual([]);
      const { boards } = (await event.snapshot()).rounds[0];
      expect(boards.map(({ result }) => result)).toEqual(['0-1', '1/2-1/2', '1-0']);

      // At the foot of a long page, while the green bar and the fields around it change.
      await goTo('Settings');
      const automatic = page.getByLabel('Pair and publish');
      await automatic.evaluate((box) => box.scrollIntoView({ block: 'start' }));
      moves = await watchPositions(
        page,
        '[aria-label="Automatic rounds"] > :last-child > :first-child',
      );
      await tap(automatic);
      await page.getByLabel('Break, in minutes').waitFor({ state: 'detached' });
      await api.changeSettings({ id, body: { registration: true } });
      await page.getByLabel('Entry link').first().waitFor();
      expect(await moves()).toEqual([]);
    },
  );

  test('in the list of players, whoever is ticked, enters or withdraws', async () => {
    const names = ['Ada', 'Ben', 'Kowalczyk-Nowak, Aleksandra', 'Moe', 'Zoe'];
    const event = await createEvent(suite.server, names, { checkIn: true, registration: true });
    const { id, api } = event;
    const { page, sees } = arbiterAt(await suite.open(await deskLink(event), PHONE));
    const row = (name: string) => `tr:has([aria-label="${name} is here"])`;
    await page.getByLabel('Show').selectOption('Not checked in');
    let moves = await watchPositions(page, row('Zoe'));
    await tap(page.getByLabel('Ada is here'));
    await sees('Ada is checked in.');
    await api.register({ id, body: { name: 'Abe' } });
    await api.withdraw({ id, player: await event.idOf(names[2]) });
    await sees('6 players');
    await page.locator('[data-status="withdrawn"]').waitFor();
    expect(await moves()).toEqual([]);

    await api.checkInMany({ id, body: { players: [await event.idOf('Ben')], present: true } });
    await event.pair(1);
    await api.withdraw({ id, player: await event.idOf('Abe') });
    await api.checkInMany({ id, body: { players: [await event.idOf('Moe')], present: true } });
    await page.reload();
    moves = await watchPositions(page, '.players tbody .name');
    await tap(page.getByLabel('Zoe is here'));
    await sees('Zoe is checked in.');
    expect(await moves()).toEqual([]);
  });
});
