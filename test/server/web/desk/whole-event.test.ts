import { describe, expect, test } from 'vitest';
import { pair, parseTrf } from '../../../../engine/index.ts';
import { lacksChromium } from '../../../support/browser.ts';
import { texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt } from './arbiter.ts';

const SURNAMES = 'Müller Peña Lefèvre Dvořák Evans Fox Gupta Horváth Ito Jensen Kowal Lund';
const CELLS = [
  'No.\tName\tElo',
  ...SURNAMES.split(' ').map((name, index) => `${index + 1}\t${name}, Kim\t${2300 - index * 50}`),
].join('\n');

describe.skipIf(lacksChromium())('an arbiter with only a browser', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  test('runs five rounds from the entry list to the rating report', async () => {
    const page = await suite.open(`${suite.server.url}/organise#token=${suite.server.adminToken}`);
    const { press, goTo, sees, type, find, dialog, closeDialog, publish, ...desk } =
      arbiterAt(page);
    async function play(round: number, keys: string) {
      await press(`Pair round ${round}`);
      await publish(round);
      await type(keys);
      await sees(round < 5 ? `Round ${round} is complete.` : 'The tournament is over.');
    }

    await page.getByLabel('Name').fill('Spring Open');
    await press('Create and open the desk');
    await press('Import a list');
    await page.getByLabel('Paste cells').fill(CELLS);
    await expect(dialog().getByLabel('Elo').inputValue()).resolves.toBe('rating');
    await press('Import 12 players');

    // Lund has not come.
    await press('Start check-in');
    await sees('Check the players in.');
    await find('dvorak');
    // The list is by name, so that no row moves as it is ticked.
    await texts(page.locator('.players bdi')).toEqual(
      SURNAMES.split(' ')
        .sort()
        .map((name) => `${name}, Kim`),
    );
    await press('Check in all 11');
    await sees('12 players ready for round 1.');
    await page.getByLabel('Lund, Kim is here').uncheck();
    await sees('1 player has not checked in');
    await play(1, '10105');

    await goTo('Players');
    await press('Add a player');
    await page.getByLabel('Name', { exact: true }).fill('Late, Lou');
    await page.getByLabel('Rating').fill('2280');
    await press('Add');
    await dialog().getByText('Late, Lou is entered.').waitFor();
    await closeDialog();
    await find('evans');
    await page.getByLabel('Round 2').selectOption('Half-point bye');
    await sees('Evans, Kim has a half-point bye in round 2.');
    await page.getByLabel('Round 3').selectOption('Half-point bye');
    await sees('Over the limit');
    await press('Cancel');
    await closeDialog();
    await play(2, '1501+');
    await sees('Lost by forfeit, so no longer paired');

    await goTo('Players');
    await find('pena');
    await press('Withdraw');
    await press('Bring back');
    await press('Withdraw');
    await dialog().getByText('Withdrawn.').waitFor();
    await closeDialog();
    await press('Pair round 3');
    await sees('As the Dutch system pairs it');
    const [, seatedBlack] = await page.locator('.pair-row bdi').allTextContents();
    await press('Swap the colours on board 1');
    await sees('This departs from the Dutch system.');
    await publish(3);
    await type('15100');

    // Round 1 had Müller winning on board 1.
    await sees('Round 3 is complete.');
    await page.getByRole('link', { name: 'Round 1' }).click();
    await page.locator('.board-row').first().getByRole('button', { name: '½–½' }).click();
    await page.locator('[data-result="1/2-1/2"][aria-busy="false"] #board-1').waitFor();
    await play(4, '50151');
    await play(5, '11550');

    const report = await desk.download('Download the rating report');
    const { tournament, warnings } = parseTrf(report.bytes);
    const outcomes = (name: string) =>
      tournament.players.find((player) => player.name.startsWith(name))?.outcomes ?? [];
    const absent = { kind: 'bye', bye: 'zero' };
    expect([report.name, warnings]).toEqual(['spring-open.trf', []]);
    expect(tournament.players.slice(0, 3).map(({ name }) => name)).toEqual([
      'Müller, Kim',
      'Late, Lou',
      'Peña, Kim',
    ]);
    expect(outcomes('Lund')).toEqual([]);
    expect(outcomes('Late')).toMatchObject([absent, { opponent: expect.any(Number) }, {}, {}, {}]);
    expect(outcomes('Evans').slice(1, 3)).toMatchObject([{ bye: 'half' }, { kind: 'game' }]);
    expect(outcomes('Peña').slice(2)).toEqual([absent, absent, absent]);
    expect(outcomes('Müller')[0]).toMatchObject({ kind: 'game', result: 'draw' });
    expect(outcomes(seatedBlack)[2]).toMatchObject({ colour: 'white', result: 'win' });
    const forfeited = tournament.players.filter(
      ({ outcomes: [, second] }) => second?.kind === 'forfeit' && !second.won,
    );
    expect(forfeited.map((player) => player.outcomes.slice(2))).toEqual([[absent, absent, absent]]);
    for (const { white, black } of pair(tournament, { round: 5 }).boards) {
      const played = tournament.players.find(({ number }) => number === white)?.outcomes[4];
      expect(played).toMatchObject({ opponent: black, colour: 'white' });
    }

    // The click that downloads is also what saves the field.
    await goTo('Export');
    await page.getByLabel('City').fill('Leeds');
    const headed = parseTrf((await desk.download('Download the TRF')).bytes).tournament;
    expect(headed.details.city).toBe('Leeds');
    const table = (await desk.download('Standings')).bytes.toString();
    expect(table).toMatch(/^\uFEFF.*Müller, Kim/s);
    await goTo('History');
    await find('Late, Lou entered');
    await texts(page.locator('.history p')).toHaveLength(1);
  });
});
