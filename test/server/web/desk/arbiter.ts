import type { Page } from 'playwright-core';
import type { Event } from '../event.ts';

/** A new link to a view of the event's desk. */
export async function deskLink({ id, api, url }: Event, view = '') {
  const { arbiterToken } = await api.issueArbiterToken({ id, body: { replace: false } });
  return `${url}/desk${view && `/${view}`}#token=${arbiterToken}`;
}

/** What an arbiter does at the desk, by the words that they see. */
export function arbiterAt(page: Page) {
  const dialog = () => page.locator('dialog[open]').last();
  const press = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();
  const focusIsOn = (board: number) => page.locator(`#board-${board}:focus`).waitFor();
  return {
    page,
    dialog,
    press,
    focusIsOn,
    goTo: (tab: string) =>
      page.getByRole('navigation', { name: 'Desk' }).getByRole('link', { name: tab }).click(),
    sees: (text: string | RegExp) => page.getByText(text).first().waitFor(),
    /** Each character is one key. */
    type: (keys: string) => page.keyboard.type(keys),
    async closeDialog() {
      await dialog().getByRole('button', { name: 'Close' }).click();
      await page.locator('dialog').waitFor({ state: 'detached' });
    },
    async find(query: string) {
      await page.getByRole('searchbox').fill(query);
      await page.keyboard.press('Enter');
    },
    async publish(round: number) {
      await press(`Publish round ${round}`);
      await focusIsOn(1);
    },
    async download(button: string) {
      const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
      const bytes = Buffer.concat(await (await file.createReadStream()).toArray());
      return { name: file.suggestedFilename(), bytes };
    },
  };
}

/**
 * Counts how often a board's row is rendered, by V8's count of calls to the function that renders
 * it. Start it before the page loads its script. Each call gives the count since the last.
 */
export async function countRowRenders(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.startPreciseCoverage', { callCount: true });
  let row: { url: string; startOffset: number } | undefined;
  return async () => {
    const { result } = await session.send('Profiler.takePreciseCoverage');
    const called = result
      .filter(({ url }) => /\/assets\/desk-[\w-]+\.js$/.test(url))
      .flatMap(({ url, functions }) => functions.map(({ ranges }) => ({ url, ...ranges[0] })));
    if (!row) {
      const at = (await (await fetch(called[0].url)).text()).indexOf('board-row');
      row = called.findLast(({ startOffset, endOffset }) => startOffset < at && at < endOffset);
    }
    return called.find(({ startOffset }) => startOffset === row?.startOffset)?.count ?? 0;
  };
}

/**
 * Notes where the elements are in the window at every frame, and once more when asked. The
 * function that it returns lists each that has been seen a pixel or more from where it began.
 */
export async function watchPositions(page: Page, selector: string) {
  await page.locator(selector).first().waitFor();
  const watcher = await page.evaluateHandle(async (selector) => {
    await document.fonts.ready;
    const read = () =>
      [...document.querySelectorAll(selector)].map((it) => it.getBoundingClientRect());
    const first = read();
    const moves = new Set<string>();
    const compare = () => {
      const now = read();
      first.forEach(({ x, y }, index) => {
        const [dx, dy] = [now[index]?.x - x, now[index]?.y - y];
        if (!(Math.hypot(dx, dy) < 1)) moves.add(`${selector} ${index}: ${dx}, ${dy}`);
      });
    };
    const onFrame = () => {
      compare();
      requestAnimationFrame(onFrame);
    };
    onFrame();
    return { compare, moves };
  }, selector);
  return () =>
    watcher.evaluate(({ compare, moves }) => {
      compare();
      return [...moves];
    });
}

/** Another tab of the same browser, which shares what the first has stored. */
export async function openTab(page: Page) {
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate('void open(location.href)'),
  ]);
  return arbiterAt(tab);
}
