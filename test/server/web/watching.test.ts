import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { onlineEvent } from '../../bots/lichess/event.ts';
import { accessibilityViolations, lacksChromium, PHONE } from '../../support/browser.ts';
import { startOnlineServer } from '../../support/lichess/with-bot.ts';
import { createEvent, HOSTILE_NAMES, plainNames } from './event.ts';
import { OPERA_GAME, onEveryBoard, sendGames } from './feed.ts';
import { eventually, scrollsSideways, texts, useBrowserAndServer } from './suite.ts';

const HALL = { viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' } as const;
const BOARD_SCRIPTS = /\/assets\/(watching|top-boards)-.*\.js$/;

/** The piece drawn at a place, counted in squares from the top left: `wK`. */
async function pieceAt(page: Page, x: number, y: number) {
  const href = await page.locator(`image[x="${x}"][y="${y}"]`).first().getAttribute('href');
  return /\/(\w\w)-/.exec(href ?? '')?.[1];
}

function fetched(page: Page) {
  return page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
}

describe.skipIf(lacksChromium())('watching games', () => {
  const suite = useBrowserAndServer();

  test('a round shows its boards once it has moves, and the list stays at hand', async () => {
    const names = plainNames(62);
    const event = await createEvent(suite.server, names);
    const { boards } = await event.pair(1);
    const page = await suite.open(`${event.url}/player/${boards[11].black}`, PHONE);
    await page.getByRole('button', { name: 'Follow' }).click();
    await page.getByRole('link', { name: 'Pairings' }).click();
    const list = page.getByRole('table', { name: 'Round 1' }).locator('tbody th');
    await texts(list).toHaveLength(31);
    expect(await page.getByRole('link', { name: 'PGN' }).count()).toBe(0);
    expect((await fetched(page)).filter((url) => BOARD_SCRIPTS.test(url))).toEqual([]);

    await sendGames(event, 1, onEveryBoard(30, 2));
    const headings = page.locator('.game-heading');
    await texts(headings.first()).toEqual(['Board 12 1… e5']);
    await texts(list).toEqual(['31']);
    await sendGames(event, 1, onEveryBoard(30, 3));
    await event.result(1, 1, '1-0');
    await texts(headings.nth(1)).toEqual(['Board 1 2. Nf3 1–0']);
    // Seen from the followed player's side, whose clock runs.
    expect(await pieceAt(page, 3, 7)).toBe('bK');
    const clocks = page.locator('.small-game').first().locator('.clock');
    await texts(clocks).toEqual(['1:28:00', expect.stringMatching(/^1:28:[345]\d$/)]);
    expect(await accessibilityViolations(page)).toEqual([]);

    // Only the boards near the screen are watched.
    await texts(headings.last()).toEqual(['Board 30']);
    await headings.last().scrollIntoViewIfNeeded();
    await texts(headings.last()).toEqual(['Board 30 2. Nf3']);
    await texts(headings.first()).toEqual(['Board 12']);

    await page.getByRole('searchbox').fill(names[19]);
    await texts(list).toEqual(['20']);
    await texts(headings).toEqual(['Board 20 2. Nf3']);
    await page.getByRole('searchbox').fill('');

    await page.getByRole('button', { name: 'List' }).click();
    await page.reload();
    await texts(page.getByRole('table', { name: 'Round 1' }).locator('.game-link')).toEqual([
      '1–0',
      ...Array(29).fill('Watch'),
    ]);
    expect((await fetched(page)).filter((url) => BOARD_SCRIPTS.test(url))).toEqual([]);
    const pgn = await page.getByRole('link', { name: 'Round 1 as PGN' }).getAttribute('href');
    const text = await (await fetch(`${suite.server.url}${pgn}`)).text();
    expect(text.match(/\[White /g)).toHaveLength(30);

    await page.locator('.followed .player').last().click();
    await page.getByRole('link', { name: 'These games as PGN' }).waitFor();
    await page.getByRole('link', { name: 'See the game', exact: true }).click();
    await texts(page.locator('h2')).toEqual(['Round 1, board 12']);
  });

  test('a game is stepped through, followed, corrected and spoken', async () => {
    const event = await createEvent(suite.server, HOSTILE_NAMES);
    await event.pair(1);
    const send = (moves: string[]) => sendGames(event, 1, { 1: moves });
    await send(OPERA_GAME.slice(0, 20));
    const page = await suite.open(`${event.url}/round/1/board/1`, {
      ...PHONE,
      colorScheme: 'dark',
    });
    const position = page.getByRole('region', { name: 'Position' });
    const spoken = texts(position.getByRole('status'));
    await spoken.toEqual(['Move 10, Black: pawn from c takes b5']);
    await send(OPERA_GAME.slice(0, 21));
    await spoken.toEqual(['Move 11, White: bishop takes b5, check']);
    expect(await page.locator('.check').getAttribute('x')).toBe('4');
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);

    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowRight');
    await spoken.toEqual(['Move 1, White: pawn to e4']);
    expect(await position.textContent()).toContain('pawns on a2, b2, c2, d2, e4, f2, g2 and h2');
    expect(await pieceAt(page, 4, 4)).toBe('wP');
    await page.keyboard.press('f');
    expect(await pieceAt(page, 3, 3)).toBe('wP');

    await page.getByRole('button', { name: 'Move 4, Black' }).click();
    await page.getByRole('button', { name: 'Previous move' }).click();
    await send(OPERA_GAME.slice(0, 22));
    await page.getByText('You are 15 half-moves behind').waitFor();
    await spoken.toEqual(['Move 4, White: pawn from d takes e5']);

    // The move on the board was never played.
    const corrected = [...OPERA_GAME.slice(0, 5), 'exd4', 'Nxd4', 'Nf6'];
    await send(corrected);
    await spoken.toEqual(['Move 3, White: pawn to d4']);
    await page.keyboard.press('End');
    await send([...corrected, 'Nc3']);
    await spoken.toEqual(['Move 5, White: knight to c3']);

    await event.api.changeSettings({ id: event.id, body: { moveDelaySeconds: 900 } });
    await page.getByText('The arbiter delays the moves by 15 minutes.').waitFor();
    const licence = await page.getByRole('link', { name: 'Apache 2.0' }).getAttribute('href');
    expect(await (await fetch(`${suite.server.url}${licence}`)).text()).toContain('Alexis Luengas');
  });

  test('a Lichess game is said to be late, has its link, and its clocks stand', async () => {
    const online = await startOnlineServer();
    onTestFinished(online.close);
    const event = await onlineEvent(online, 4);
    const [game] = await event.pair();
    game.begin().move(OPERA_GAME.slice(0, 10).join(' '));
    const page = await suite.open(`${online.server.url}/t/${event.id}`, PHONE);
    await texts(page.locator('.game-heading')).toEqual(['Board 1 4. dxe5', 'Board 2 Not begun']);
    expect(await page.locator('main').textContent()).toMatch(/10\+5 on Lichess.*three half-moves/);
    await texts(page.locator('.clock')).toEqual(['10:04', '10:06']);
    expect(await page.locator('.running').count()).toBe(0);

    await page.getByRole('link', { name: 'Board 1' }).click();
    const link = page.getByRole('link', { name: 'Open on Lichess' });
    expect(await link.getAttribute('href')).toBe(game.terms.url);
    game.resign('black');
    await texts(page.locator('h2')).toEqual(['Round 1, board 1 1–0']);
    await texts(page.locator('.move-list button')).toEqual(OPERA_GAME.slice(0, 10));
    expect(await page.getByText('three half-moves').count()).toBe(0);
  });

  test('the top boards join the screen’s cycle, even if their script fails at first', async () => {
    const event = await createEvent(suite.server, [...HOSTILE_NAMES, ...plainNames(8)]);
    await event.pair(1);
    await event.result(1, 2, '1-0');
    const page = await suite.open('about:blank', HALL);
    await page.clock.install();
    await page.route(BOARD_SCRIPTS, (route) => route.abort());
    await page.goto(`${event.url}/screen?seconds=600`);
    const title = page.locator('h2');
    const turn = () => page.keyboard.press('ArrowRight');
    const showNext = () => turn().then(() => title.textContent());
    await texts(title).toEqual(['Round 1 Pairings by name']);

    const failure = page.waitForEvent('requestfailed');
    await sendGames(event, 1, onEveryBoard(8, 4));
    await failure;
    await eventually(showNext).toContain('results in');
    expect(await showNext()).toContain('Pairings by name');
    await page.unroute(BOARD_SCRIPTS);
    await Promise.all([page.waitForEvent('load'), page.clock.fastForward('05:01')]);
    await eventually(showNext).toBe('Round 1 Top boards');

    // A board that has ended gives way to one in play.
    const headings = page.locator('.game-heading');
    await texts(headings).toEqual(['Board 1 2… d6', 'Board 3 2… d6', 'Board 4 2… d6']);
    await sendGames(event, 1, onEveryBoard(8, 5));
    await texts(headings.first()).toEqual(['Board 1 3. d4']);
    expect(await accessibilityViolations(page)).toEqual([]);

    const cut = () =>
      page
        .locator('main')
        .evaluate(
          (main) => main.scrollHeight - main.clientHeight + main.scrollWidth - main.clientWidth,
        );
    expect(await cut()).toBe(0);
    await page.setViewportSize({ width: 1080, height: 1920 });
    await texts(headings).toHaveLength(6);
    expect(await cut()).toBe(0);

    await event.play(1);
    await texts(title).toEqual(['Standings after round 1']);
  });
});
