import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '../../../../server/files/read-workbook.ts';
import { accessibilityViolations, lacksChromium, PHONE } from '../../../support/browser.ts';
import { createEvent } from '../event.ts';
import { eventually, scrollsSideways, texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink } from './arbiter.ts';

describe.skipIf(lacksChromium())('entry lists at the desk', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  test('a list is pasted, survives a reload, is imported again, undone and cleared', async () => {
    const event = await createEvent(suite.server, []);
    const { page, press, sees, goTo, download, closeDialog } = arbiterAt(
      await suite.open(await deskLink(event, 'players'), PHONE),
    );
    const entered = () =>
      eventually(async () =>
        (await event.snapshot()).players.map((it) => `${it.name} ${it.rating}`),
      );
    const warnings = page.locator('.callout.warning li');

    await press('Import a list');
    await page
      .getByLabel('Paste cells')
      .fill('Name\tRtgN\tRtgI\nTess Vane\t1610\t1700\nOmar Reed\t1880\t');
    await page.reload();
    await texts(warnings).toEqual(['Each player gets the rating in "RtgI", or else "RtgN".']);
    await page.getByLabel('Choice 1').selectOption('RtgN');
    await texts(warnings).toEqual(['Each player gets the rating in "RtgN", or else "RtgI".']);
    await press('Import 2 players');
    await entered().toEqual(['Omar Reed 1880', 'Tess Vane 1610']);
    await sees('2 players are entered.');
    expect(await page.evaluate('sessionStorage.length')).toBe(0);

    await press('Import a list');
    const buffer = iconv.encode(
      'Name;Elo\nTess Vane;1624\nOmar Reed;1880\nIvan Babić;1205',
      'windows-1250',
    );
    await page
      .getByLabel('Or choose')
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
    await sees('The file was read as');
    await page.getByLabel('Encoding').selectOption('windows-1250');
    const summary = page.locator('.import-summary li');
    await texts(summary).toEqual(['New: Ivan Babić', 'Changed: Tess Vane', 'Unchanged: Omar Reed']);
    await page.getByLabel('Omar Reed in row 3 is another person').check();
    await sees('Not in the list, and staying: Omar Reed');
    expect([await accessibilityViolations(page), await scrollsSideways(page)]).toEqual([[], false]);
    await press('Import 2 players and update 1');
    await sees('2 players are entered and 1 player is updated.');
    await entered().toEqual([
      'Omar Reed 1880',
      'Omar Reed 1880',
      'Tess Vane 1624',
      'Ivan Babić 1205',
    ]);
    await press('Undo');
    await entered().toEqual(['Omar Reed 1880', 'Tess Vane 1610']);

    await press('Add a player');
    await page.getByLabel('Name', { exact: true }).fill('Tess Vane');
    await page.getByLabel('Rating').fill('1610');
    await press('Add');
    await press('Enter another');
    await entered().toEqual(['Omar Reed 1880', 'Tess Vane 1610', 'Tess Vane 1610']);
    await closeDialog();

    await press('Remove players');
    await press('Everybody');
    await page.getByRole('checkbox', { name: 'Omar Reed' }).uncheck();
    await press('Remove 2 players');
    await entered().toEqual(['Omar Reed 1880']);

    await goTo('Export');
    const { name, bytes } = await download('Download the workbook');
    expect(name).toMatch(/\.xlsx$/);
    expect((await readWorkbook(bytes)).at(-1).rows[1].cells).toContain('Omar Reed');
  });
});
