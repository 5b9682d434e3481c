/** On the Prague open, a result entered at the desk renders its own board again, and no other. */
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createApi } from '../../shared/index.ts';
import { arbiterAt, countRowRenders } from '../server/web/desk/arbiter.ts';
import { launchBrowser, openPage, pageErrors } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';

const [reference] = process.argv.slice(2);
assert(reference, 'Give the folder of reference material.');
const body = await readFile(join(reference, 'files/real/prague-2026.trf'));
const [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
try {
  const api = createApi({ url: server.url, token: server.adminToken });
  const { id, arbiterToken } = await api.importTournament({ body });
  const { boards } = await api.pairRound({ id, round: 9 });
  const page = await openPage(browser, 'about:blank');
  const renders = await countRowRenders(page);
  await page.goto(`${server.url}/t/${id}/desk#token=${arbiterToken}`);
  await arbiterAt(page).focusIsOn(1);
  assert.equal(boards.length, 161);
  assert.equal(await renders(), 161, 'each row is rendered once as the page opens');

  await page.keyboard.press('1');
  await page.locator('[data-result="1-0"][aria-busy="false"]').waitFor();
  assert.equal(await renders(), 2, 'a typed result is rendered pencilled in, then saved');

  await api.setResult({ id, round: 9, board: 80, body: { result: '0-1' } });
  await page.locator('[data-result="0-1"]').waitFor();
  assert.equal(await renders(), 1, 'another arbiter’s result is rendered once');
  assert.deepEqual(pageErrors(page), []);
  console.log('Prague, round 9: a result renders 1 of 161 boards again.');
} finally {
  await browser.close();
  await server.close();
}
