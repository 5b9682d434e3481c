import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { accessibilityViolations, lacksChromium } from '../../support/browser.ts';
import { startLink } from '../../support/link.ts';
import { startTestServer } from '../../support/server.ts';
import {
  ADJOURNED_SCORES,
  adjournedEvent,
  createEvent,
  HOSTILE_NAMES,
  plainNames,
} from './event.ts';
import { PUBLIC_URL, texts, useBrowserAndServer } from './suite.ts';

const HD = { width: 1280, height: 720 };
const SIZES = [HD, { width: 3840, height: 2160 }, { width: 1080, height: 1920 }];

/** The page on show: its label, each row's first cell, and whatever is wrong with its rows. */
function readPage(page: Page) {
  return page.evaluate(() => {
    const area = (document.querySelector('main') as Element).getBoundingClientRect();
    const rows = [...document.querySelectorAll<HTMLTableRowElement>('tbody tr')];
    const isCut = (row: Element) => {
      const { top, bottom, left, right } = row.getBoundingClientRect();
      return (
        top < area.top || bottom > area.bottom + 0.5 || left < area.left || right > area.right + 0.5
      );
    };
    return {
      label: document.querySelector('.position')?.textContent,
      firstCells: rows.map((row) => row.cells[0].textContent),
      cut: rows.filter(isCut).length,
      type: Math.min(
        ...rows.map((row) => Number.parseFloat(getComputedStyle(row.cells[1]).fontSize)),
      ),
    };
  });
}

/** Turns through one whole cycle, from page 1 back to it. */
async function readCycle(page: Page) {
  const pages = [await readPage(page)];
  for (;;) {
    await page.keyboard.press('ArrowRight');
    const next = await readPage(page);
    if (next.label === pages[0].label) return pages;
    pages.push(next);
  }
}

async function resize(page: Page, size: typeof HD) {
  await page.setViewportSize(size);
  await page.waitForFunction((width) => innerWidth === width, size.width);
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

const upTo = (count: number, from = 1) =>
  Array.from({ length: count - from + 1 }, (_, index) => `${from + index}`);

describe.skipIf(lacksChromium())('the venue screen', () => {
  const suite = useBrowserAndServer({ PUBLIC_URL });
  // The progress bar would keep a browser without a graphics card busy.
  const open = (url: string) => suite.open(url, { viewport: HD, reducedMotion: 'reduce' });

  test('it shows what the hall needs, from the entries to the podium', async () => {
    const event = await createEvent(suite.server, HOSTILE_NAMES, { rounds: 2 });
    const { id, api } = event;
    const page = await open(
      `${event.url}/screen?view=3d&seconds=-1&theme=pink&boards=9-2&letters=7`,
    );
    const shows = async (title: string) => {
      await texts(page.locator('h2')).toEqual([title]);
      await page.locator('main bdi').first().waitFor();
      expect(await page.locator('main :is(img, script)').count()).toBe(0);
      expect((await readPage(page)).cut).toBe(0);
      expect(await accessibilityViolations(page)).toEqual([]);
    };
    await shows('Entries 8 players');
    expect((await readPage(page)).firstCells.toSorted()).toEqual(
      HOSTILE_NAMES.toSorted().map((name) =>
        name.includes(',') ? expect.stringContaining(name.split(',')[0]) : name,
      ),
    );
    await page.getByRole('img', { name: `QR code for ${PUBLIC_URL}/t/${id}` }).waitFor();

    await event.pair(1);
    await api.setSchedule({ id, body: { startsAt: Date.now() + 3_000_000 } });
    await event.result(1, 4, '-/+');
    await api.announce({ id, body: { text: 'Phones off, please.' } });
    await page.getByText('Phones off, please.').waitFor();
    await page.getByText(/Round 1 starts in [45]\d:\d\d/).waitFor();
    await shows('Round 1 Pairings by name');

    await page.emulateMedia({ colorScheme: 'dark' });
    await event.result(1, 2, '1/2-1/2');
    await page.locator('.progress div').waitFor({ state: 'attached' });
    await page.keyboard.press('ArrowRight');
    await texts(page.locator('td.result')).toEqual(['', '½–½', '', '– +']);
    await shows('Round 1 2 of 4 results in');
    await event.play(1);
    await shows('Standings after round 1');
    await event.play(2);
    await page.locator('.podium').waitFor();
    await shows('Final standings after round 2');
    const [first] = (await api.getStandings({ id })).rows;
    const winner = (await event.snapshot()).players.find((player) => player.id === first.player);
    await texts(page.locator('.steps li:first-child h3')).toEqual([winner?.name]);
  });

  test('0, 1 and 300 boards: whole rows, readable type, and every board once a cycle', async () => {
    for (const boards of [0, 1, 300]) {
      const event = await createEvent(suite.server, plainNames(2 * boards));
      if (boards > 0) await event.pair(1);
      const page = await open(`${event.url}/screen?view=boards&seconds=600`);
      await page.getByText(boards > 0 ? 'Page 1 of' : 'Nobody has entered yet.').waitFor();
      for (const size of SIZES) {
        await resize(page, size);
        const pages = await readCycle(page);
        expect(pages.flatMap(({ firstCells }) => firstCells)).toEqual(upTo(boards));
        for (const [index, { label, firstCells, cut, type }] of pages.entries()) {
          expect(cut).toBe(0);
          expect(type).toBeGreaterThanOrEqual(Math.min(size.width, size.height) / 40);
          if (boards < 300) continue;
          expect(label).toBe(
            `Page ${index + 1} of ${pages.length}, boards ${firstCells[0]}–${firstCells.at(-1)}`,
          );
        }
      }
    }
  });

  test('the list by board counts an adjourned game as the pairing did', async () => {
    const event = await adjournedEvent(suite.server);
    const page = await open(`${event.url}/screen?view=boards`);
    await texts(page.locator('td.score')).toEqual(ADJOURNED_SCORES);
  });

  test('the names stay in the cycle for a round’s first minutes, even after a reload', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    await event.play(1);
    const { publishedAt } = await event.pair(2);
    const page = await open('about:blank');
    await page.clock.install({ time: publishedAt - 60_000 });
    await page.clock.pauseAt(publishedAt);
    await page.goto(`${event.url}/screen?seconds=20`);
    const shows = (detail: string) => texts(page.locator('h2')).toEqual([`Round 2 ${detail}`]);
    const firstRow = () => texts(page.locator('tbody tr:first-child td'));
    await firstRow().toEqual(['Aarensen1, Kim', '2600', '1', '1', 'Black', 'Darensen4, Kim']);

    await event.result(2, 2, '0-1');
    await page.locator('.progress div').waitFor({ state: 'attached' });
    await shows('Pairings by name');
    await page.clock.runFor(20_000);
    await shows('1 of 2 results in');
    await firstRow().toEqual([
      '1',
      'Darensen4, Kim',
      '2597',
      '(1)',
      '',
      '(1)',
      '2600',
      'Aarensen1, Kim',
    ]);
    await page.clock.runFor(20_000);
    await shows('Pairings by name');
    await Promise.all([page.reload(), page.waitForResponse(/\/api\/v1\/server$/)]);
    await shows('Pairings by name');

    await page.clock.fastForward('30:00');
    await page.locator('.progress div').waitFor({ state: 'detached' });
    await shows('1 of 2 results in');
  });

  test('ratings give way to a long list, and an address that no phone can open is not shown', async () => {
    const server = await startTestServer();
    onTestFinished(server.close);
    const names = plainNames(48).map((name) => `${name} Alexandra Konstantinovna`);
    const event = await createEvent(server, names);
    await event.pair(1);
    const page = await open(`${event.url}/screen`);
    await texts(page.locator('table:first-child th')).toEqual(['Name', 'Board', 'Colour']);
    expect(await page.locator('.qr-code').count()).toBe(0);
    expect(await page.locator('body').innerText()).not.toMatch(/127\.0|phone/);
  });

  test('pages turn by themselves, and a result is marked without restarting them', async () => {
    const event = await createEvent(suite.server, plainNames(200));
    await event.pair(1);
    const page = await open('about:blank');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.goto(`${event.url}/screen?view=results&seconds=8`);
    await page.getByText('Page 1 of').waitFor();
    await page.clock.runFor(14_000);
    const { label, firstCells } = await readPage(page);
    expect(label).toMatch(/^Page 2 of/);

    await event.result(1, Number(firstCells[1]), '0-1');
    await texts(page.locator('.new-result .key')).toEqual([firstCells[1]]);
    await page.clock.runFor(1999);
    expect((await readPage(page)).label).toBe(label);
    await page.clock.runFor(1);
    expect((await readPage(page)).label).toMatch(/^Page 3 of/);

    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Space');
    await texts(page.locator('.new-result .key')).toEqual([firstCells[1]]);
    await page.clock.runFor(10_000);
    expect((await readPage(page)).firstCells).toEqual(firstCells);
    await texts(page.locator('.new-result')).toEqual([]);
  });

  test('ranges of letters share out every name, and sections take turns', async () => {
    const names = ['Åberg, A', 'Kam, K', 'Łoś, L', 'Zed, Z', '王, 小明', '4ever'];
    const first = await createEvent(suite.server, names, { name: 'Open' });
    const second = await createEvent(suite.server, names, { name: 'Juniors' });
    await first.pair(1);
    const page = await open(`${first.url}/screen?letters=L-Z`);
    await texts(page.locator('td:not(.rating)')).toEqual([
      ...['Łoś, L', '3', 'White', '4ever'],
      ...['Zed, Z', '1', 'Black', 'Åberg, A'],
      ...['王, 小明', '2', 'White', 'Kam, K'],
    ]);
    await page.goto(`${first.url}/screen?letters=a-k&seconds=2&sections=nothing,${second.id}`);
    await texts(page.locator('td:first-child')).toEqual(['4ever', 'Åberg, A', 'Kam, K']);
    for (const name of ['Open', 'Juniors', 'Open'])
      await page.getByRole('heading', { name }).waitFor();
    await page.goto(`${suite.server.url}/t/nothing/screen`);
    await page.getByRole('heading', { name: 'There is no such tournament' }).waitFor();
  });

  test('with its connection cut it says it is out of date, then shows the new round as set up', async () => {
    const event = await createEvent(suite.server, plainNames(12));
    await event.play(1);
    const link = await startLink(suite.server.port);
    onTestFinished(link.close);
    const page = await open(
      `http://127.0.0.1:${link.port}/t/${event.id}/screen?view=boards&boards=2-4&theme=dark`,
    );
    await texts(page.locator('h2')).toEqual(['Round 1 Pairings by board']);

    link.setDown(true);
    await texts(page.getByRole('alert')).toEqual([
      expect.stringMatching(/out of date: it is as of \d\d?:\d\d/),
    ]);
    await event.pair(2);
    await texts(page.locator('h2')).toEqual(['Round 1 Pairings by board']);
    link.setDown(false);
    await texts(page.locator('h2')).toEqual(['Round 2 Pairings by board']);
    await texts(page.getByRole('alert')).toEqual([]);
    expect((await readPage(page)).firstCells).toEqual(upTo(4, 2));
    expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');
  });

  test('it outlasts a restart, and loads itself anew only after an upgrade', async () => {
    const event = await createEvent(suite.server, plainNames(4));
    const address = `${event.url}/screen`;
    const page = await open(address);
    let loads = 0;
    page.on('load', () => loads++);
    const restart = async () => {
      await page.locator('h2').waitFor();
      await suite.server.stop();
      await page.getByRole('alert').waitFor();
      await Promise.all([page.waitForResponse(address), suite.server.start()]);
    };
    await restart();
    await event.pair(1);
    await texts(page.locator('h2')).toEqual(['Round 1 Pairings by name']);
    expect(loads).toBe(0);

    // As if this page were of an earlier build than the one that the server starts with.
    await page
      .locator('script[src]')
      .evaluate((script) => script.setAttribute('src', '/assets/old.js'));
    await Promise.all([page.waitForEvent('load'), restart()]);
    await texts(page.locator('h2')).toEqual(['Round 1 Pairings by name']);
  });

  test('it counts down by the server’s clock, and stays awake without the wake lock', async () => {
    const event = await createEvent(suite.server, []);
    await event.api.setSchedule({ id: event.id, body: { startsAt: Date.now() + 1_800_000 } });
    const page = await open('about:blank');
    await page.clock.setSystemTime(Date.now() + 5 * 3600_000);
    await page.addInitScript('delete Navigator.prototype.wakeLock');
    await page.goto(`${event.url}/screen`);
    await page.getByText(/Round 1 starts in (2\d:\d\d|30:0\d)/).waitFor();
    await page.waitForFunction(() => (document.querySelector('video')?.readyState ?? 0) > 1);
    expect(await page.locator('video').evaluate((video: HTMLVideoElement) => video.paused)).toBe(
      false,
    );
  });
});
