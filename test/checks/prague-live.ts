/** A real open, imported over HTTP: round 9 must reach a browser that is already open. */
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { importEvent } from '../server/web/event.ts';
import { launchBrowser, openPage, pageErrors } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';

const folder = join(process.argv[2], 'files', 'real');
const file = await readFile(join(folder, 'prague-2026.trf'));
const published = await readFile(join(folder, 'prague-2026.round-9.txt'), 'utf8');

// The names come from the file itself, so that a fault in reading it cannot hide.
const names = new Map(
  [...file.toString().matchAll(/^001 (.{4}) .{5}(.{33})/gm)].map(([, number, name]) => [
    number.trim(),
    name.trim(),
  ]),
);
const expected = published
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) =>
    line
      .trim()
      .split(/\s+/)
      .map((number) => names.get(number)),
  );

const server = await startTestServer();
const browser = await launchBrowser();
try {
  const event = await importEvent(server, file, '2012');
  const page = await openPage(browser, event.url);
  await page.getByRole('table', { name: 'Round 8' }).waitFor();
  let loads = 0;
  page.on('request', (request) => request.isNavigationRequest() && loads++);

  await event.pair(9);
  await page.getByRole('table', { name: 'Round 9' }).waitFor();
  await page.getByRole('button', { name: 'Show all' }).waitFor({ state: 'detached' });
  const shown = await page
    .locator('.boards tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll('bdi')].map((name) => name.textContent)),
    );
  assert.equal(shown.length, 161);
  assert.deepEqual(shown, expected);
  assert.deepEqual([loads, pageErrors(page)], [0, []]);
  console.log(
    `Prague, round 9: an open browser shows the ${shown.length} boards that were published.`,
  );
} finally {
  await browser.close();
  await server.close();
}
