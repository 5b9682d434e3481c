import { describe, expect, test } from 'vitest';
import { scores } from '../../../../shared/index.ts';
import { accessibilityViolations, lacksChromium, PHONE } from '../../../support/browser.ts';
import { trf } from '../../../support/trf.ts';
import { importEvent } from '../event.ts';
import { eventually, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink } from './arbiter.ts';

describe.skipIf(lacksChromium())('correcting a score at the desk', { timeout: 120_000 }, () => {
  const suite = useBrowserAndServer();

  test('a past bye and a penalty are given, shown and undone', async () => {
    const event = await importEvent(suite.server, trf(['2w1', '1b0', 'Z'], '142 3'));
    const page = await suite.open(await deskLink(event, 'players'), PHONE);
    const { dialog, press, sees, goTo, closeDialog } = arbiterAt(page);
    const score = () => eventually(async () => scores(await event.snapshot()).get('p3'));

    await press('Player 3');
    await dialog().getByLabel('Round 1 (missed)').selectOption('Half-point bye');
    await score().toBe(0.5);
    await dialog().getByText('Give penalty or bonus points').click();
    await dialog().getByLabel('Points', { exact: true }).fill('1');
    expect(await accessibilityViolations(page)).toEqual([]);
    await press('Give');
    await sees('Player 3 has a penalty of 1 point.');
    await sees('−½');

    await press('Player 3');
    await press('Take back');
    await score().toBe(0.5);
    await closeDialog();
    await press(/^Undo/);
    await goTo('Standings');
    await sees(/The points include a penalty of 1 point for .Player 3/);
    await press(/^Undo/);
    await score().toBe(0.5);
    await press(/^Undo/);
    await score().toBe(0);
  });
});
