import { describe, expect, test } from 'vitest';
import { accessibilityViolations, lacksChromium, PHONE } from '../../../support/browser.ts';
import { createEvent, plainNames } from '../event.ts';
import { eventually, scrollsSideways, texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink, watchPositions } from './arbiter.ts';

describe.skipIf(lacksChromium())('electronic boards at the desk', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  test('a feed’s results are offered and never entered, and its faults are shown', async () => {
    const event = await createEvent(suite.server, plainNames(8));
    const { boards } = await event.pair(1);
    const { players } = await event.snapshot();
    const nameOf = (id: string) => players.find((it) => it.id === id)?.name;
    const pgn = (white: string, black: string, result: string, moves = '1. e4 e5') =>
      `[White "${white}"]\n[Black "${black}"]\n[Result "${result}"]\n\n${moves} *\n\n`;
    const game = (board: number, result: string, moves?: string) =>
      pgn(nameOf(boards[board - 1].white), nameOf(boards[board - 1].black), result, moves);
    const { page, press, sees, goTo, download } = arbiterAt(
      await suite.open(await deskLink(event, 'settings'), PHONE),
    );
    const expectSound = async () =>
      expect([await accessibilityViolations(page), await scrollsSideways(page)]).toEqual([
        [],
        false,
      ]);
    const results = () =>
      eventually(async () => (await event.snapshot()).rounds[0].boards.map((it) => it.result));

    await page.getByRole('link', { name: 'Set up electronic boards' }).click();
    await press('Show the command');
    await sees(`upfloat relay FOLDER "${event.url}/desk#token=`);
    const buffer = Buffer.from(game(1, '*') + pgn('<img src=x>', 'Nobody', '*'));
    await page
      .getByLabel('Send a PGN')
      .setInputFiles({ name: 'a.pgn', mimeType: 'text/plain', buffer });
    await sees('Not matched: <img src=x> – Nobody');
    await expectSound();

    await goTo('Rounds');
    await event.result(1, 2, '1-0');
    const moves = await watchPositions(page, '.result-choices');
    const body = game(1, '1-0') + game(2, '0-1') + game(3, '*', '1. e4 e5 2. Ke3') + game(4, '+-');
    await event.api.sendFeed({ id: event.id, round: 1, body });
    await sees('Board 2: The electronic board says 0–1, but 1–0 is entered.');
    await texts(page.locator('.board-row:has(.warns) .board-number')).toEqual(['2', '3']);
    await results().toEqual([null, '1-0', null, null]);
    await expectSound();
    await press('Accept 1–0 on board 1');
    await press(/^Accept .* on board 4$/);
    await results().toEqual(['1-0', '1-0', null, '+/-']);
    expect(await moves()).toEqual([]);

    await goTo('Export');
    expect(String((await download('Download the PGN')).bytes)).toContain('1. e4 e5');
  });
});
