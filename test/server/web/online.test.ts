import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { createApi } from '../../../shared/index.ts';
import { accessibilityViolations, lacksChromium, PHONE } from '../../support/browser.ts';
import { arbiterAt, deskLink, watchPositions } from './desk/arbiter.ts';
import { createEvent, type Event } from './event.ts';
import { eventually, PUBLIC_URL, scrollsSideways, texts, useBrowserAndServer } from './suite.ts';

const play = { site: 'lichess', minutes: 10, increment: 5, rated: false } as const;

async function expectSound(page: Page) {
  expect([await accessibilityViolations(page), await scrollsSideways(page)]).toEqual([[], false]);
}

describe.skipIf(lacksChromium())('games on Lichess, in a browser', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer({ PUBLIC_URL });

  /** The test says what the Lichess bot would. */
  function botOf({ id }: Event) {
    const api = createApi({ url: suite.server.url, token: suite.server.lichessBotToken() });
    const work = () => api.leaseWork({ body: { runner: 'test' } });
    return {
      api,
      work,
      async see(board: number, sighting) {
        const { games } = (await work()).tournaments.find((it) => it.id === id);
        const { game, order, white, black } = games.findLast((it) => it.board === board);
        const link = `${game}x${order}`.padEnd(8, 'x');
        const made = { order, url: `${PUBLIC_URL}/${link}`, expiresAt: Date.now() + 3600_000 };
        const rest = sighting.state === 'created' ? made : { white, black };
        await api.sendSighting({ id, game, body: { link, ...rest, ...sighting } });
        return made.url;
      },
    };
  }

  test('the desk sets a tournament up, bars accounts, and follows its games', async () => {
    const event = await createEvent(suite.server, []);
    const { id } = event;
    const bot = botOf(event);
    const { page, press, sees, goTo, closeDialog } = arbiterAt(
      await suite.open(await deskLink(event, 'settings'), PHONE),
    );
    await page.getByLabel('Where they are played').selectOption('Lichess');
    await page.getByLabel('Minutes each').fill('3');
    await page.keyboard.press('Enter');
    await sees('With this clock, a round lasts 21 minutes.');
    await page.getByLabel('Players must prove their account').waitFor();
    await expectSound(page);

    await goTo('Players');
    await press('Import a list');
    const names = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus'];
    const rows = names.map((name, at) => `${name} Lee\t${2000 - at}\t@${name}99`);
    await page.getByLabel('Paste cells').fill(['Name\tElo\tLichess username', ...rows].join('\n'));
    await page.getByRole('cell', { name: 'Gus99' }).waitFor();
    await expectSound(page);
    await press('Import 7 players');
    await sees('Unchecked');
    await press('Add a player');
    await page.getByLabel('Name', { exact: true }).fill('Hal Lee');
    await page.getByLabel('Lichess name').fill('lichess.org/@/Hal99');
    await press('Add');
    await sees('Hal Lee is entered.');
    await closeDialog();
    const states = { Flo: 'missing', Gus: 'marked', Hal: 'closed' };
    const accounts = [...names, 'Hal'].map((name) => ({
      name: `${name}99`,
      status: states[name] ?? 'good',
      ratings: {},
    }));
    await bot.api.sendAnswers({ body: { accounts } });
    await texts(page.locator('.players .badge')).toEqual(['Not found', 'Marked', 'Closed']);
    await expectSound(page);
    const withdrawn = () =>
      eventually(async () =>
        (await event.snapshot()).players.flatMap((it) => (it.status === 'active' ? [] : it.name)),
      );
    await press('Bar them');
    await withdrawn().toEqual(['Gus Lee', 'Hal Lee']);
    await press('Undo');
    await withdrawn().toEqual([]);
    await press('Bar them');
    await press(/^Flo Lee/);
    await page.getByLabel('Lichess name').fill('');
    await expectSound(page);
    await press('Save');
    await sees('1 player has no account, so no link.');

    await event.pair(1);
    await press('See the boards');
    const boards = () => texts(page.locator('.board-state'));
    await boards().toEqual(['Link coming', 'Link coming', 'No link']);
    const moves = await watchPositions(page, '.result-choices');
    const url = await bot.see(1, { state: 'created' });
    await bot.see(2, { state: 'created' });
    await bot.see(2, { state: 'started' });
    await boards().toEqual(['Waiting', 'Playing', 'No link']);
    expect(await page.getByRole('link', { name: 'Waiting' }).getAttribute('href')).toBe(url);
    await bot.see(1, { state: 'finished', winner: 'white' });
    await bot.see(2, { state: 'doubtful', doubt: 'unknown-end' });
    await bot.api.setSiteStatus({ id, body: { down: true } });
    await sees('Links and results will follow when it is back.');
    await boards().toEqual(['Finished', 'You decide', 'No link']);
    expect(await moves()).toEqual([]);
    await expectSound(page);

    await bot.api.setSiteStatus({ id, body: { down: false } });
    await event.result(1, 2, 'adjourned');
    await event.result(1, 3, '1-0');
    await event.pair(2);
    await press('See the boards');
    await sees('Round 1, board 2 needs your decision.');
    await press('Decide it');
    await sees('Lichess does not say clearly how the game ended.');
    await page.locator('#board-2').click();
    await expectSound(page);
    await press(/Draw$/);
    await texts(page.getByText('needs your decision')).toEqual([]);

    await page.goto(`${suite.server.url}/organise#token=${suite.server.adminToken}`);
    await page.getByLabel('Name', { exact: true }).fill('Blitz');
    await page.getByLabel('Games are played').selectOption('Chess.com');
    await page.getByLabel('Seconds added').fill('2');
    await expectSound(page);
    await press('Create and open the desk');
    await page.waitForURL(/desk/);
    const { settings } = await event.api.getTournament({ id: page.url().split('/')[4] });
    expect(settings.play).toEqual({ ...play, site: 'chess.com', increment: 2 });
  });

  test('a player proves an account, enters, and is led to each game', async () => {
    const event = await createEvent(suite.server, [], {
      play,
      registration: true,
      playersReport: true,
    });
    const { id, api } = event;
    const bot = botOf(event);
    const { page, press, sees } = arbiterAt(await suite.open(`${event.url}/me`, PHONE));
    let code = '';
    await page.route('**/oauth?*', (route) => {
      const state = new URL(route.request().url()).searchParams.get('state');
      const location = `${suite.server.url}/lichess/proof?state=${state}&code=${code}`;
      return route.fulfill({ status: 302, headers: { location } });
    });
    async function approve(button: string, name: string) {
      code = 'approved';
      await page.getByRole('button', { name: button }).click({ noWaitAfter: true });
      await eventually(async () => (await bot.work()).proofs).toHaveLength(1);
      const account = { name, status: 'good', ratings: { rapid: 1777 } } as const;
      const proofs = (await bot.work()).proofs.map(({ id }) => ({ id, account }));
      await bot.api.sendAnswers({ body: { proofs } });
    }

    await page.getByLabel('Name', { exact: true }).fill('Ann Lee');
    await expectSound(page);
    await press('Sign in to Lichess instead');
    await sees('You did not approve on Lichess.');
    await api.changeSettings({ id, body: { requireProof: true } });
    await page.getByRole('link', { name: 'Go back and try again' }).click();
    await sees('you must sign in there');
    await expectSound(page);
    await approve('Sign in to Lichess to enter', 'Ann99');
    await sees('You enter with the Lichess account Ann99.');
    expect(page.url()).toBe(`${event.url}/me`);
    await expectSound(page);
    await press('Enter');
    await sees('Ann99, proven.');
    expect((await event.snapshot()).players).toMatchObject([{ name: 'Ann Lee', rating: 1777 }]);

    const { id: player } = await api.addPlayer({ id, body: { name: 'Bo Ng' } });
    await event.pair(1);
    await sees(/Your opponent has given no working .*You challenge on Lichess: 10\+5, unrated\./);
    await api.changeSettings({ id, body: { play: { ...play, site: 'chess.com', rated: true } } });
    await sees('You challenge on Chess.com: 10+5, rated. Take White.');
    await api.changeSettings({ id, body: { play } });
    await api.editPlayer({ id, player, body: { lichess: 'Bo99' } });
    await sees('Your link for 10+5 is on its way');
    await press('Erase');
    await sees('This game has no link until you give a working Lichess account');
    await expectSound(page);
    await approve('Sign in to Lichess', 'Ann2');
    await sees('Ann2, proven.');

    const link = (name: string) => page.getByRole('link', { name }).getAttribute('href');
    const first = await bot.see(1, { state: 'created' });
    expect(await link('Play 10+5 on Lichess')).toBe(first);
    await expectSound(page);
    await bot.see(1, { state: 'aborted' });
    await sees('Your game was aborted, so it is played again.');
    await bot.api.setSiteStatus({ id, body: { down: true } });
    await sees('We can’t reach Lichess just now, so there is no link.');
    await bot.api.setSiteStatus({ id, body: { down: false } });
    const second = await bot.see(1, { state: 'created' });
    await bot.see(1, { state: 'started' });
    expect(await link('Back to your game')).toBe(second);
    await bot.see(1, { state: 'doubtful', doubt: 'unknown-end' });
    await sees('The arbiter decides the result.');
    await expectSound(page);

    await page.goto(`${suite.server.url}/proof#outcome=joined&name=Call+555&tournament=//x.org`);
    await sees(
      'You are entered with your account, now proven. Close this page, and go back to Discord.',
    );
    expect(await link('See the tournaments')).toBe('/');
    await page.goto(
      `${suite.server.url}/proof#outcome=proven&name=Eve&tournament=${id}&proof=hers`,
    );
    await press('Yes, use it');
    await sees('That proof is too old.');
  });
});
