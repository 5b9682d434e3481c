import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { accessibilityViolations, lacksChromium, PHONE } from '../../support/browser.ts';
import { createEvent, HOSTILE_NAMES, plainNames } from './event.ts';
import { eventually, scrollsSideways, texts, useBrowserAndServer } from './suite.ts';

const SMALL_PHONE = { ...PHONE, viewport: { width: 390, height: 700 } };
const LONG_NAMES = [HOSTILE_NAMES[3], HOSTILE_NAMES[6], 'Nepomniachtchi, Alexander'];

/** The texts of the elements that are on the screen from side to side, with nothing over them. */
function inView(page: Page, selector: string) {
  return page.locator(selector).evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const isOnTop = (x: number, y: number) => element.contains(document.elementFromPoint(x, y));
        return isOnTop(left + 2, top + 2) && isOnTop(right - 2, bottom - 2);
      })
      .map((element) => element.textContent.trim().replace(/\s+/g, ' ')),
  );
}

const headings = (page: Page) => eventually(() => inView(page, 'thead th'));

/** Scrolls down past the table's own headings, and sideways if `left` is given. */
async function scrollTable(page: Page, left?: number) {
  await page.getByRole('table').evaluate((table, left) => {
    scrollBy(0, table.getBoundingClientRect().top + 100);
    if (left !== undefined) table.parentElement?.scrollTo(left, 0);
  }, left);
  expect((await page.getByRole('table').boundingBox())?.y).toBeLessThan(-50);
}

async function expectWholeNames(page: Page) {
  const names = page.locator('tbody th');
  await texts(names).toEqual(expect.arrayContaining(LONG_NAMES));
  const cut = await names.evaluateAll((cells) =>
    cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent),
  );
  expect(cut).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
}

describe.skipIf(lacksChromium())('on a small phone', () => {
  const suite = useBrowserAndServer();

  test('a player’s card and own page open with their game, whatever else there is to say', async () => {
    const name =
      'The Open Championship of the Northern Provinces and Islands, for Players under 2400';
    const event = await createEvent(suite.server, LONG_NAMES, { name, registration: true });
    const { id, api } = event;
    await event.pair(1);
    await api.setSchedule({ id, body: { startsAt: Date.now() + 3_000_000 } });
    await api.announce({ id, body: { text: 'Phones off, please. '.repeat(12) } });
    const player = await event.idOf(LONG_NAMES[0]);
    const page = await suite.open(`${event.url}/player/${player}`, SMALL_PHONE);
    const game = () => eventually(() => inView(page, '.current-game p'));
    const seat = ['Board 1 White', `against ${LONG_NAMES[1]} 2599`];
    await game().toEqual(seat);
    await page.getByText('Phones off').waitFor();
    await event.result(1, 1, '-/+');
    const finished = [...seat, 'Result: – + (lost by forfeit)'];
    await game().toEqual(finished);

    const { token } = await api.issuePlayerToken({ id, player });
    await page.goto(`${event.url}/me#token=${token}`);
    await game().toEqual(finished);
    await page.getByText('Phones off').waitFor();
    // Her link would be to 127.0.0.1, which is no use on another device.
    expect(await page.getByLabel('Your link').count()).toBe(0);

    await page.goto(`${event.url}/player/${await event.idOf(LONG_NAMES[2])}`);
    await game().toEqual(['Bye', 'No game in this round, which scores 1.']);
  });

  test('a Swiss’s tables keep names whole and headings in view, and open on the latest rounds', async () => {
    const event = await createEvent(suite.server, [...LONG_NAMES, ...plainNames(15)], {
      rounds: 5,
      tiebreaks: ['BH/C1', 'BH', 'SB', 'ARO/C1', 'WIN', 'PS', 'TPR', 'AOB'],
    });
    for (const round of [1, 2, 3, 4, 5]) await event.play(round);
    const page = await suite.open(`${event.url}/standings`, SMALL_PHONE);
    await expectWholeNames(page);
    await scrollTable(page);
    await headings(page).toEqual(expect.arrayContaining(['#', 'Player', 'Pts', 'BH/C1']));
    await scrollTable(page, 1000);
    await headings(page).toEqual(expect.arrayContaining(['#', 'Player', 'TPR', 'AOB']));

    await page.getByRole('link', { name: 'Crosstable' }).click();
    await page.getByRole('table', { name: 'Crosstable' }).waitFor();
    await expectWholeNames(page);
    const { rows } = await event.api.getCrosstable({ id: event.id });
    const { players } = await event.snapshot();
    const numberOf = (id: string) => players.find((player) => player.id === id)?.number;
    const games = rows[0].cells.map(
      (cell) =>
        cell.kind === 'board' && `${cell.colour === 'white' ? 1 : 0} ${numberOf(cell.opponent)}`,
    );
    await eventually(() => inView(page, 'tbody tr:first-child :is(.number, .round)')).toEqual([
      `${numberOf(rows[0].player)}`,
      ...games.slice(2),
    ]);
    await scrollTable(page);
    await headings(page).toEqual(['#', 'Player', 'No.', 'Pts', 'R3', 'R4', 'R5']);
    await scrollTable(page, 0);
    await headings(page).toEqual(['#', 'Player', 'No.', 'Pts', 'R1', 'R2', 'R3']);
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test('a round robin’s standings fit with Koya, and its grid keeps its numbers in view', async () => {
    const event = await createEvent(suite.server, [...LONG_NAMES, ...plainNames(11)], {
      system: 'round-robin',
    });
    await event.play(1);
    const page = await suite.open(`${event.url}/standings`, SMALL_PHONE);
    await expectWholeNames(page);
    await scrollTable(page);
    await headings(page).toEqual(['#', 'Player', 'Pts', 'DE', 'WIN', 'SB', 'KS']);

    await page.getByRole('link', { name: 'Crosstable' }).click();
    await page.getByRole('table', { name: 'Crosstable' }).waitFor();
    await expectWholeNames(page);
    await scrollTable(page, 1000);
    await headings(page).toEqual(['No.', 'Player', 'Pts', '9', '10', '11', '12', '13', '14']);
    expect(await inView(page, 'tbody .rank')).toContain('9');
  });
});
