import { describe, expect, test } from 'vitest';
import { accessibilityViolations, lacksChromium, PHONE } from '../../support/browser.ts';
import { arbiterAt, deskLink } from './desk/arbiter.ts';
import { createEvent, plainNames } from './event.ts';
import { eventually, scrollsSideways, texts, useBrowserAndServer } from './suite.ts';

describe.skipIf(lacksChromium())('a round robin', { timeout: 120_000 }, () => {
  const suite = useBrowserAndServer();

  test('is created with no number of rounds, and hides what only a Swiss has', async () => {
    const { url, adminToken } = suite.server;
    const { page, press, goTo, sees } = arbiterAt(
      await suite.open(`${url}/organise#token=${adminToken}`),
    );
    await page.getByLabel('Name').fill('Club championship');
    await page.getByLabel('System', { exact: true }).selectOption('Double round robin');
    await eventually(() => page.getByLabel('Rounds').count()).toBe(0);
    await press('Create and open the desk');
    await goTo('Settings');
    await sees('Koya');
    const swissOnly = page.getByText(/Number of rounds|Acceleration|Forbidden pairs|Buchholz/);
    expect(await swissOnly.count()).toBe(0);
    await page.getByLabel('System', { exact: true }).selectOption('Swiss');
    await sees('Acceleration');
  });

  test('is offered to a small field in one press, and still takes a latecomer', async () => {
    const event = await createEvent(suite.server, plainNames(3), { rounds: 7 });
    const { page, press, goTo, sees, publish } = arbiterAt(await suite.open(await deskLink(event)));
    await sees('they can play all-play-all: everyone meets twice, in 6 rounds');
    await press('Switch to all-play-all');
    await texts(page.locator('.next-step p')).toEqual([
      '3 players ready for round 1.',
      'They will play all-play-all: everyone meets twice, in 6 rounds. Latecomers can still enter.',
    ]);
    await press('Pair round 1');
    await publish(1);
    await sees('Free round: Aarensen1, Kim');
    expect((await event.snapshot()).settings).toMatchObject({ system: 'double-round-robin' });
    await goTo('Players');
    await press('Add a player');
    await sees('A late entry plays from round 2.');
  });

  test('has a grid of players by players, in which an early leaver counts for nobody', async () => {
    const event = await createEvent(suite.server, ['Ada', 'Ben', 'Cy', 'Di'], {
      system: 'round-robin',
    });
    await event.play(1);
    await event.api.withdraw({ id: event.id, player: await event.idOf('Di') });
    await event.result(2, (await event.pair(2)).boards[1].board, '1-0');
    const page = await suite.open(`${event.url}/crosstable`, PHONE);
    await texts(page.locator('tbody th')).toEqual(['Ada', 'Ben', 'Cy', 'Di']);
    await texts(page.locator('tbody .rank')).toEqual(['1', '2', '3', '4']);
    await texts(page.locator('tbody td.points')).toEqual(['1', '1', '0', '–']);
    await texts(page.locator('tbody tr:first-child .round')).toEqual(['', '1', '', '1']);
    await page.getByText('left before playing half of their games').waitFor();
    expect(await scrollsSideways(page)).toBe(false);
    expect(await accessibilityViolations(page)).toEqual([]);

    await page.getByRole('link', { name: 'Ada', exact: true }).click();
    await page.getByText('Does not count: they left early.').waitFor();
    await page.getByRole('button', { name: 'Why this pairing? Round 2' }).click();
    await page.getByText('The all-play-all table gives').waitFor();
    expect(await page.getByText('Dutch').count()).toBe(0);
  });
});
