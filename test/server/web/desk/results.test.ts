import type { BrowserContextOptions } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createApi, type SettingsChange } from '../../../../shared/index.ts';
import { intercept, lacksChromium, PHONE } from '../../../support/browser.ts';
import { startTestServer } from '../../../support/server.ts';
import { createEvent, type Event, plainNames } from '../event.ts';
import { eventually, texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, countRowRenders, deskLink, openTab, watchPositions } from './arbiter.ts';

describe.skipIf(lacksChromium())('entering results at the desk', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  async function roundOf(boards: number, settings?: SettingsChange) {
    const event = await createEvent(suite.server, plainNames(boards * 2), settings);
    await event.pair(1);
    return event;
  }

  async function deskOf(event: Event, options?: BrowserContextOptions) {
    const desk = arbiterAt(await suite.open(await deskLink(event), options));
    await desk.focusIsOn(1);
    return desk;
  }

  const stored = (event: Event) =>
    eventually(async () => (await event.snapshot()).rounds[0].boards.map(({ result }) => result));

  test('a result is one key, the focus moves to the next open board, and U undoes', async () => {
    const event = await roundOf(8);
    await event.result(1, 2, '0-1');
    const { page, type, focusIsOn } = await deskOf(event);
    await type('150+-x');
    await focusIsOn(8);
    await stored(event).toEqual(['1-0', '0-1', '1/2-1/2', '0-1', '+/-', '-/+', '-/-', null]);

    await type('uu');
    await page.keyboard.press('Control+z');
    await focusIsOn(5);
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Delete');
    await stored(event).toEqual(['1-0', '0-1', '1/2-1/2', null, null, null, null, null]);

    // After the last board comes the first that is open; a key held down enters one result.
    await type('/8\n=');
    await focusIsOn(4);
    await type('/GARENSEN7\n');
    await focusIsOn(7);
    await page.keyboard.down('0');
    await page.keyboard.down('0');
    await page.keyboard.up('0');
    await type('a');
    const last = [null, null, '0-1', '1/2-1/2'];
    await stored(event).toEqual(['1-0', '0-1', '1/2-1/2', 'adjourned', ...last]);
  });

  test('a result typed before the publication is answered can still be undone', async () => {
    const event = await createEvent(suite.server, plainNames(8));
    const { page, press, publish, type, sees } = arbiterAt(await suite.open(await deskLink(event)));
    let answer: () => void;
    const typed = new Promise<void>((resolve) => {
      answer = resolve;
    });
    await intercept(page, '**/draft/publish', async (route) => {
      const response = await route.fetch();
      await typed;
      await route.fulfill({ response });
    });
    await press('Pair round 1');
    await publish(1);
    await type('1');
    await sees('Board 1: 1–0');
    answer();
    await type('u');
    await sees('Undone: Board 1');
    await stored(event).toEqual([null, null, null, null]);
  });

  test('one key too many, after the last open board, changes nothing', async () => {
    const event = await roundOf(2);
    const { type, sees } = await deskOf(event);
    await type('150');
    await sees('Round 1 is complete.');
    await type('n\n');
    await sees('Only arbiters see this draft.');
    await stored(event).toEqual(['1-0', '1/2-1/2']);
  });

  test('a result renders its own board again, and no other', async () => {
    const event = await roundOf(30);
    const page = await suite.open('about:blank');
    const renders = await countRowRenders(page);
    await page.goto(await deskLink(event));
    await arbiterAt(page).focusIsOn(1);
    expect(await renders()).toBe(30);

    await event.result(1, 7, '0-1');
    await page.locator('[data-result="0-1"]').waitFor();
    expect(await renders()).toBe(1);

    // Far down, under the toolbar that stays in view, another desk's result moves no row either.
    for (const [board, top] of [
      [20, 600],
      [21, 500],
    ]) {
      await page.evaluate(`scrollTo(0, ${top})`);
      const moves = await watchPositions(page, '.board-row');
      await event.result(1, board, '1/2-1/2');
      await page.locator(`[data-result] #board-${board}`).waitFor();
      expect(await moves()).toEqual([]);
    }
    expect(await renders()).toBe(2);

    // Once pencilled in, and once saved.
    await page.keyboard.press('1');
    await page.locator('[data-result="1-0"][aria-busy="false"]').waitFor();
    expect(await renders()).toBe(2);
  });

  test('two arbiters see each other’s entries, and are told before they overwrite', async () => {
    const event = await roundOf(3);
    const [anna, boris] = [await deskOf(event), await deskOf(event, PHONE)];
    await anna.press('Access');
    await anna.page.getByLabel('Your name').fill('Anna');
    await anna.press('Save');
    await anna.page.locator('dialog').waitFor({ state: 'detached' });
    await anna.page.locator('#board-1').press('1');
    await boris.page.locator('[data-result="1-0"]').waitFor();

    const draw = boris.page.getByRole('button', { name: '½–½', exact: true }).first();
    await draw.tap();
    await boris.sees('Board 1 already has 1–0');
    await boris.sees('Anna entered it.');
    await boris.press('Keep 1–0');
    await anna.type('0');
    await stored(event).toEqual(['1-0', '0-1', null]);

    await draw.tap();
    await boris.press('Change it to ½–½');
    await anna.page.locator('[data-result="1/2-1/2"]').waitFor();

    // Nor does undoing go over the other's head.
    await anna.type('uu');
    await anna.press('Keep ½–½');
    await stored(event).toEqual(['1/2-1/2', null, null]);
  });

  test('results wait for a server that is away, and overwrite nothing unasked', async () => {
    const event = await roundOf(3);
    const { page, type, sees, press } = await deskOf(event);
    await intercept(page, '**/result', (route) => route.abort());
    await type('150');
    await sees('3 results are not saved yet');
    const boris = createApi({
      url: suite.server.url,
      token: suite.server.adminToken,
      name: 'Boris',
    });
    await boris.setResult({ id: event.id, round: 1, board: 2, body: { result: '1-0' } });

    await page.unroute('**/result');
    await sees('Boris entered it.');
    await stored(event).toEqual(['1-0', '1-0', '0-1']);
    await press('Change it to ½–½');
    await stored(event).toEqual(['1-0', '1/2-1/2', '0-1']);
    await texts(page.getByRole('alert')).toEqual(['']);
  });

  test('waiting results outlast reloads and tabs, and none lands on a board that has changed', async () => {
    const server = await startTestServer();
    onTestFinished(server.close);
    const event = await createEvent(server, plainNames(10));
    await event.pair(1);
    const { id, api } = event;
    const { page, type, sees, press } = await deskOf(event);
    const tab = await openTab(page);
    await tab.focusIsOn(1);
    const moves = await watchPositions(page, '.board-row, .status-bar button');
    await server.stop();
    await type('1111');
    await tab.sees('4 results are not saved yet');
    await tab.page.locator('#board-1').press('0');
    await tab.page.locator('#board-4').press('Delete');
    await page.locator('[data-result="0-1"][aria-busy="true"]').waitFor();
    await sees('3 results are not saved yet');
    expect(await moves()).toEqual([]);
    const address = page.url();
    await tab.page.close();
    const errorPage = page.waitForEvent('load');
    await expect(page.reload()).rejects.toThrow('ERR_CONNECTION_REFUSED');
    await errorPage;
    // Left open, it might load the desk again by itself.
    await page.goto('about:blank');

    // Board 2 gets another result, board 3 other colours, and the game of board 1 another table.
    await server.start();
    const [a, b, c, d, e] = (await event.snapshot()).rounds[0].boards;
    const boards = [e, b, { white: c.black, black: c.white }, d, a];
    await api.amendRound({ id, round: 1, body: { boards, bye: null, override: 'Glare' } });
    await event.result(1, 2, '1/2-1/2');
    await page.goto(address);
    await sees('Board 2 already has ½–½');
    await stored(event).toEqual([null, '1/2-1/2', null, null, '0-1']);
    await page.reload();
    await press('Keep ½–½');
    await texts(page.locator('dialog .callout')).toEqual([
      expect.stringMatching(/pairing has been changed.*Round 1, board 3: 1–0 \(Carensen3/),
    ]);
    await press('OK');
    expect(await page.evaluate('Object.keys(localStorage)')).toEqual([`upfloat:arbiter:${id}`]);
  });

  test('a result outlasts a replaced link, but not a round that is paired anew', async () => {
    const event = await roundOf(2);
    const { page, type, sees } = await deskOf(event);
    await intercept(page, '**/result', (route) => route.fulfill({ status: 500 }));
    await type('1');
    await sees('1 result is not saved yet');
    await event.api.takeBackRound({ id: event.id, round: 1 });
    await sees('Round 1 is not published.');
    await event.pair(1);
    const replaced = await event.api.issueArbiterToken({ id: event.id, body: { replace: true } });
    await sees('1 result is kept on this device');
    await page.unroute('**/result');
    await page.goto(`${event.url}/desk#token=${replaced.arbiterToken}`);
    await sees('Round 1 was taken back.');
    await stored(event).toEqual([null, null]);
  });

  test('a tab sends the results that another left when it was closed', async () => {
    const event = await roundOf(2);
    const { page } = await deskOf(event);
    const tab = await openTab(page);
    await tab.focusIsOn(1);
    await page.clock.install();
    await intercept(tab.page, '**/result', () => {});
    await tab.type('5');
    await page.locator('[data-result][aria-busy="true"]').waitFor();
    await tab.page.close();
    await page.clock.fastForward(5000);
    await stored(event).toEqual(['1/2-1/2', null]);
  });

  test('reports that conflict are pointed out, and a result clears them', async () => {
    const event = await roundOf(2);
    const { page, type, sees } = await deskOf(event);
    const { white, black } = (await event.snapshot()).rounds[0].boards[0];
    for (const player of [white, black]) {
      await event.api.report({ id: event.id, round: 1, player, body: { claim: 'win' } });
    }
    await sees('reports conflict on board 1');
    await sees('White reports a win. Black reports a win.');
    await texts(page.locator('.seated-tag')).toEqual(['says won', 'says won']);
    await type('5');
    await texts(page.locator('.board-report')).toEqual([]);
    await stored(event).toEqual(['1/2-1/2', null]);
  });

  test('the round names the players whom Discord could not reach', async () => {
    const { url, botToken } = suite.server;
    const bot = createApi({ url, token: botToken });
    const binding = { guild: '1', channel: '2', organiser: '3' };
    const { id, arbiterToken } = await bot.createTournament({
      body: { name: 'Blitz', rounds: 1, binding },
    });
    const ada = await bot.joinMember({ id, user: '4', body: { name: 'Ada' } });
    await bot.joinMember({ id, user: '5', body: { name: 'Ben' } });
    await bot.pairRound({ id, round: 1 });
    const { page, focusIsOn } = arbiterAt(
      await suite.open(`${url}/t/${id}/desk#token=${arbiterToken}`),
    );
    await focusIsOn(1);
    for (const lane of ['channel', 'direct'] as const) {
      const leased = await bot.leaseNotices({ body: { lane, limit: 10, seconds: 60 } });
      const notices = leased.notices.map(({ id, player }) => ({
        id,
        outcome: player === ada.id ? ('undeliverable' as const) : ('sent' as const),
        reason: 'DMs are closed',
      }));
      await bot.settleNotices({ body: { notices } });
    }
    await texts(page.locator('.callout li')).toEqual(['Ada: DMs are closed']);
  });
});
