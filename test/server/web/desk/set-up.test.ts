import type { BrowserContext, Response } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { parseTrf } from '../../../../engine/index.ts';
import { createApi } from '../../../../shared/index.ts';
import { lacksChromium } from '../../../support/browser.ts';
import { createEvent, plainNames } from '../event.ts';
import { eventually, texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink, openTab } from './arbiter.ts';

describe.skipIf(lacksChromium())('setting up, and signing in', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  test('a link signs in for good, and once replaced it shuts its holder out', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    const leaked = await deskLink(event);
    const [chief, other] = [
      arbiterAt(await suite.open(leaked)),
      arbiterAt(await suite.open(leaked)),
    ];
    await Promise.all([chief.sees('4 players ready'), other.sees('4 players ready')]);
    expect(chief.page.url()).not.toContain('#');

    await chief.press('Access');
    await chief.press('Replace a leaked link');
    await chief.press('Replace them');
    const replacement = await chief.page.getByLabel('Desk link', { exact: true }).inputValue();
    await other.sees('That link does not open this desk');

    // The old link, opened by mistake, does not cost the chief the new one.
    await chief.page.goto(leaked);
    await chief.press('Pair round 1');
    await chief.sees('Only arbiters see this draft');
    await other.page.getByLabel('Paste the link').fill(replacement);
    await other.press('Sign in');
    await other.sees('Round 1 is a draft.');

    await chief.goTo('Settings');
    await chief.press('Delete');
    await chief.type('delete\n');
    await other.sees('No such tournament');
  });

  /** The server gets each request to replace the tokens, but no answer comes until `restore`. */
  async function loseReplacementAnswers(context: BrowserContext) {
    const keys = new Set<string>();
    let isLosing = true;
    await context.route('**/arbiter-tokens', async (route) => {
      keys.add(route.request().headers()['idempotency-key']);
      if (!isLosing) return route.continue();
      await route.fetch();
      // The page that asked may have been reloaded since.
      await route.abort().catch(() => {});
    });
    const restore = () => {
      isLosing = false;
    };
    return { keys, restore };
  }

  async function replaceLinks({ press }: ReturnType<typeof arbiterAt>) {
    await press('Replace a leaked link');
    await press('Replace them');
  }

  test('a lost answer to replacing the links is recovered after a reload', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    const desk = arbiterAt(await suite.open(await deskLink(event)));
    const { page, press, sees } = desk;
    const { keys, restore } = await loseReplacementAnswers(page.context());
    const isRejected = (response: Response) => response.status() === 401;
    await press('Access');
    await Promise.all([page.waitForResponse(isRejected), replaceLinks(desk)]);
    await sees('This device keeps asking');
    await replaceLinks(desk);
    await Promise.all([page.waitForResponse(isRejected), page.reload()]);
    const { seq } = await event.snapshot();

    restore();
    await press('Access');
    await sees('The old links no longer work');
    expect([keys.size, (await event.snapshot()).seq]).toEqual([1, seq]);
    await page.reload();
    await press('Pair round 1');
    await sees('Only arbiters see this draft');

    // The attempt is over: the next one has a key of its own.
    await press('Access');
    await replaceLinks(desk);
    await sees('The old links no longer work');
    expect(keys.size).toBe(2);
  });

  test('while that answer is lost, results wait, and another tab stays signed in', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    await event.pair(1);
    const desk = arbiterAt(await suite.open(await deskLink(event)));
    await desk.focusIsOn(1);
    const { page: tab, focusIsOn } = await openTab(desk.page);
    await focusIsOn(1);
    const { restore } = await loseReplacementAnswers(desk.page.context());
    await desk.press('Access');
    await replaceLinks(desk);
    await desk.sees('This device keeps asking');
    await desk.closeDialog();
    await desk.page.locator('#board-1').press('1');
    await desk.sees('1 result is not saved yet');

    restore();
    await tab.locator('[data-result="1-0"]').waitFor();
    await tab.locator('#board-2').press('5');
    await desk.sees('Round 1 is complete.');
  });

  test('a lost answer is given up once someone else has replaced the links again', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    const desk = arbiterAt(await suite.open(await deskLink(event)));
    const { restore } = await loseReplacementAnswers(desk.page.context());
    await desk.press('Access');
    await replaceLinks(desk);
    await desk.sees('This device keeps asking');
    const admin = createApi({ url: suite.server.url, token: suite.server.adminToken });
    await admin.issueArbiterToken({ id: event.id, body: { replace: true } });
    restore();
    await desk.sees('That link does not open this desk');
    expect(await desk.page.evaluate('localStorage.length')).toBe(0);
  });

  test('the admin signs in, and imports a file once it is mended and named', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    await event.play(1);
    const trf = (await event.api.exportTrf({ id: event.id })).replace('Winter Open', '');
    const { page, press, sees } = arbiterAt(
      await suite.open(`${suite.server.url}/organise/import`),
    );
    for (const token of ['nöt thé tøken', suite.server.adminToken]) {
      await page.getByLabel('Paste the link').fill(token);
      await press('Sign in');
      await sees(
        token === suite.server.adminToken ? 'signed in as' : 'not this server’s admin link',
      );
    }
    for (const text of [trf.replace('w 1', 'q 1'), trf]) {
      const file = { name: 'club_night.trf', mimeType: 'text/plain', buffer: Buffer.from(text) };
      await page.getByLabel('Tournament report file').setInputFiles(file);
      await press('Import and open the desk');
      await sees(text === trf ? 'does not say what' : /Line \d+, column \d+/);
    }
    expect(await page.getByLabel('Name').inputValue()).toBe('club night');
    await page.getByLabel('Name').fill('Club Night');
    await press('Save and open the desk');
    await sees('Round 1 is complete.');
    await texts(page.locator('h1')).toEqual(['Club Night']);
  });

  test('the logo leads to an arbiter’s desks, and one sign-in serves every page', async () => {
    const [first, second, third] = await Promise.all(
      ['Juniors', 'Seniors', 'Masters'].map((name) => createEvent(suite.server, [], { name })),
    );
    const { page, press, sees } = arbiterAt(await suite.open(await deskLink(first)));
    const logo = page.getByRole('link', { name: 'Upfloat' });
    async function signIn(link: string) {
      await page.getByLabel('Paste the link').fill(link);
      await press('Sign in');
      await sees('Start with the entry list.');
    }
    await sees('Start with the entry list.');
    await logo.click();
    await texts(page.locator('.item-list a')).toEqual(['Juniors']);
    await signIn(await deskLink(second));
    await texts(page.locator('h1')).toEqual(['Seniors']);

    await page.goto(`${third.url}/desk`);
    await signIn(`${suite.server.url}/organise#token=${suite.server.adminToken}`);
    await eventually(() => page.evaluate('localStorage["upfloat:admin"]')).toBeTruthy();

    // Release 0.1.0 kept the admin's token under the desk at which it was given.
    await page.evaluate(`localStorage['upfloat:arbiter:${third.id}'] = localStorage['upfloat:admin'];
      delete localStorage['upfloat:admin']`);
    await logo.click();
    await sees('signed in as this server’s admin');
    await press('Sign out');
    await eventually(async () =>
      (await page.locator('.item-list a').allTextContents()).sort(),
    ).toEqual(['Juniors', 'Seniors']);
  });

  test('a list with bad rows names each, and a misread column can be set right', async () => {
    const event = await createEvent(suite.server, []);
    const { page, press, sees } = arbiterAt(await suite.open(await deskLink(event)));
    await press('Import a list');
    const cells = page.getByLabel('Paste cells');
    await cells.fill('Name\tRating\n\t1700\nBen\t1500\ncyd@example.org\t900');
    await texts(page.getByRole('alert').getByRole('listitem')).toEqual([
      expect.stringContaining('Row 2'),
      expect.stringContaining('Row 4'),
    ]);
    expect(await page.getByRole('button', { name: /^Import( \d|$)/ }).isDisabled()).toBe(true);
    await cells.fill('Name\tRating\nAda\tLeeds\nBen\t1500\nCyd\tYork');
    await sees('2 values were left out of "Rating"');
    await page.getByLabel('Rating').selectOption('Club');
    await press('Import 3 players');
    await sees('3 players are entered.');
    const { players } = await event.snapshot();
    expect(players.map(({ club }) => club)).toEqual(['Leeds', '1500', 'York']);
  });

  test('once the last round is paired, the desk offers no entry or check-in', async () => {
    const settings = { rounds: 1, checkIn: true, registration: true };
    const event = await createEvent(suite.server, ['Ada', 'Ben', 'Cyd'], settings);
    const players = [await event.idOf('Ada'), await event.idOf('Ben')];
    await event.api.checkInMany({ id: event.id, body: { players, present: true } });
    const { page, press, sees, find, goTo, dialog, closeDialog } = arbiterAt(
      await suite.open(await deskLink(event, 'players')),
    );
    const offers = page.getByRole('button', { name: /^(Add a player|Import a list|Check in)/ });
    const why = 'The last round is paired, so entries and check-in are closed.';
    await press('Add a player');
    await event.pair(1);
    await dialog().getByText(why).waitFor();
    expect(await dialog().getByRole('button', { name: 'Add' }).isDisabled()).toBe(true);
    await closeDialog();
    await sees(why);
    await texts(page.locator('.players .badge')).toEqual(['Not checked in']);
    await find('cyd');
    await dialog().getByText(why).waitFor();
    expect(await offers.or(page.getByRole('checkbox')).count()).toBe(0);
    await closeDialog();

    await goTo('Settings');
    await sees(why);
    expect(await page.getByLabel('Entry link').count()).toBe(0);
    await page.getByLabel('Number of rounds').fill('2');
    await goTo('Players');
    await texts(offers).toEqual(['Add a player', 'Import a list', 'Check in all 1']);
  });

  test('the desk’s TRF keeps what is private, as it is fetched with the token', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    const { id, api } = event;
    await event.play(1);
    const [first, second] = (await event.snapshot()).players.map((player) => player.id);
    await api.setForbidden({ id, body: { groups: [{ players: [first, second] }] } });
    await api.requestBye({ id, player: first, round: 3, body: { kind: 'half' } });
    const link = await deskLink(event, 'export');
    const { page, download } = arbiterAt(await suite.open(link));

    const request = page.waitForRequest('**/trf');
    const { tournament } = parseTrf((await download('Download the TRF')).bytes);
    expect((await request).headers().authorization).toBe(`Bearer ${link.split('#token=')[1]}`);
    expect(tournament.forbidden).toMatchObject([{ players: [1, 2] }]);
    expect(tournament.players[0].outcomes[2]).toMatchObject({ kind: 'bye', bye: 'half' });
  });

  test('settings save as they change, and the hall’s links and notices are made', async () => {
    const event = await createEvent(suite.server, plainNames(6));
    const { page, press, sees, goTo, find } = arbiterAt(
      await suite.open(await deskLink(event, 'settings')),
    );
    await page.getByLabel('Number of rounds').fill('100');
    await page.getByLabel('Win', { exact: true }).fill('3');
    await sees('Not saved.');
    await page.getByLabel('Draw', { exact: true }).fill('1');
    await page.getByLabel('Round length').fill('90');
    await page.getByLabel('Unlisted').check();
    await press('Up: Sonneborn-Berger');
    await page.getByLabel('Add a tie-break').selectOption('WIN');
    await page.getByLabel('Pair and publish').check();
    await press('Keep players apart');
    await find('1');
    await find('4');
    await press('Keep them apart');
    await sees('Kept apart:');
    expect((await event.snapshot()).settings).toMatchObject({
      rounds: 3,
      points: { win: 3, draw: 1, pairingBye: 3 },
      roundSeconds: 5400,
      unlisted: true,
      automatic: true,
      tiebreaks: ['BH/C1', 'SB', 'BH', 'WIN'],
    });
    expect((await event.api.getDesk({ id: event.id })).forbidden[0].players).toHaveLength(2);

    await goTo('Screens');
    await page.getByLabel('Message').fill('Lunch is served');
    await press('Announce');
    await page.getByLabel('Show', { exact: true }).selectOption('Pairings by name');
    await page.getByLabel('Initials').fill('a-k');
    await eventually(() => page.getByLabel('Screen link', { exact: true }).inputValue()).toBe(
      `${event.url}/screen?view=names&letters=A-K`,
    );
    await sees('This link works on this computer only.');
    await texts(page.locator('.command')).toEqual(['--host', '--host']);
    expect(await page.locator('.qr-code').count()).toBe(0);
    await press('Pause');
    await page.getByLabel('Play next starts').fill('2020-01-01T10:00');
    await page.keyboard.press('Enter');
    await eventually(event.snapshot).toMatchObject({
      announcement: 'Lunch is served',
      startsAt: new Date('2020-01-01T10:00').getTime(),
      rounds: [],
    });
    await press('Resume');
    await sees('The deadline is');
  });
});
