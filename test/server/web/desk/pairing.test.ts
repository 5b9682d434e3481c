import { describe, expect, test } from 'vitest';
import { intercept, lacksChromium } from '../../../support/browser.ts';
import { ADJOURNED_SCORES, adjournedEvent, createEvent, type Event } from '../event.ts';
import { eventually, texts, useBrowserAndServer } from '../suite.ts';
import { arbiterAt, deskLink } from './arbiter.ts';

describe.skipIf(lacksChromium())('pairing at the desk', { timeout: 240_000 }, () => {
  const suite = useBrowserAndServer();

  const NAMES = ['Ada', 'Ben', 'Cyd', 'Dov', 'Eve', 'Fay'];

  async function published(event: Event, round: number) {
    const { rounds, players } = await event.snapshot();
    const name = (id: string) => players.find((player) => player.id === id)?.name;
    return rounds[round - 1]?.boards.map(({ white, black }) => `${name(white)} ${name(black)}`);
  }

  test('a dead end offers finishing, or pairing by hand with a reason that is kept', async () => {
    const event = await createEvent(suite.server, NAMES.slice(0, 2));
    await event.play(1);
    const { page, press, sees, find, goTo, dialog } = arbiterAt(
      await suite.open(await deskLink(event)),
    );
    await press('Pair round 2');

    await dialog().getByRole('button', { name: 'Pair by hand' }).click();
    await sees('Unpaired (2)');
    await find('ben');
    await find('ada');
    await sees('This breaks an absolute criterion');
    await press('Publish round 2');
    await press('Cancel');
    expect(await published(event, 2)).toBeUndefined();

    await press('Publish round 2');
    await page.getByLabel('Your reason').fill('Both asked for a rematch');
    await press('Override and publish');
    await sees('Round 2 is published.');
    expect(await published(event, 2)).toEqual(['Ben Ada']);
    await page.locator('#board-1').press('5');
    await sees('Round 2 is complete.');
    await press('Pair round 3');
    await press('Finish the tournament');
    await sees('The tournament is over.');
    await goTo('Settings');
    await press('Reopen');
    await sees('Round 2 is complete.');
    await goTo('History');
    await sees('Both asked for a rematch');
  });

  test('boards, editor and printout count an adjourned game as the pairing did', async () => {
    const event = await adjournedEvent(suite.server);
    const { page, goTo } = arbiterAt(await suite.open(await deskLink(event)));
    await texts(page.locator('.board-row .seated-score')).toEqual(ADJOURNED_SCORES);
    await page.getByRole('link', { name: 'Change the pairing' }).click();
    await texts(page.locator('.pair-row .seated-score')).toEqual(ADJOURNED_SCORES);
    await goTo('Print');
    await texts(page.locator('.sheet tbody :is(:nth-child(4), :nth-child(8))')).toEqual(
      ADJOURNED_SCORES,
    );
  });

  test('a latecomer is paired with the player who has the bye in one step', async () => {
    const event = await createEvent(suite.server, NAMES.slice(0, 5));
    const { id, api } = event;
    await event.pair(1);
    const { page, press, sees, find } = arbiterAt(await suite.open(await deskLink(event)));
    await api.addPlayer({ id, body: { name: 'Fay' } });
    await sees('Fay has no game, and Eve has the bye.');
    await press('Pair them');
    await sees('Board 3: Eve has White against Fay.');
    expect(await published(event, 1)).toEqual(['Ada Cyd', 'Dov Ben', 'Eve Fay']);
    await press('Undo');
    await sees('Fay has no game');

    // Picking both does the same, with the colours that the arbiter chooses, and takes no reason.
    await page.getByRole('link', { name: 'Change the pairing' }).click();
    await find('fay');
    await find('eve');
    await press('Publish the change');
    await sees('The pairing of round 1 is changed.');
    expect(await published(event, 1)).toEqual(['Ada Cyd', 'Dov Ben', 'Fay Eve']);

    await event.play(1);
    await api.withdraw({ id, player: await event.idOf('Cyd') });
    await sees('Round 1 is complete.');
    await press('Pair round 2');
    await sees('Only arbiters see this draft.');
    await find('dov');
    await texts(page.getByLabel('Rounds of Dov').getByRole('listitem')).toEqual(['R1 Ben']);
    await page.getByLabel('Rounds of Dov').getByRole('img', { name: 'White' }).waitFor();
    await texts(page.locator('.pick:has(.seated-tag) bdi')).toEqual(['Ben']);
    const { bye } = (await api.getDesk({ id })).draft;
    const gus = await api.addPlayer({ id, body: { name: 'Gus' } });
    await press('Pair them');
    await sees('Board 3:');
    // Whoever has the bye lost with Black, and is due White.
    const { draft } = await api.getDesk({ id });
    expect([draft.boards[2], draft.bye]).toEqual([{ white: bye, black: gus.id }, null]);
  });

  test('a draft is changed, undone, kept past a withdrawal, amended and taken back', async () => {
    const event = await createEvent(suite.server, NAMES);
    const desk = arbiterAt(await suite.open(await deskLink(event)));
    const { page, press, sees, find } = desk;
    const seats = () => texts(page.locator('.pair-row bdi'));
    await sees('6 players ready');
    await desk.type('n\n');
    await seats().toEqual(['Ada', 'Dov', 'Eve', 'Ben', 'Cyd', 'Fay']);
    await find('dov');
    await find('fay');
    await sees('This departs from the Dutch system.');
    await seats().toEqual(['Ada', 'Fay', 'Eve', 'Ben', 'Cyd', 'Dov']);
    await press('Undo');
    await sees('As the Dutch system pairs it');

    // Undo, pressed while a change is on its way, takes back that change and not the one before.
    let release = () => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    await intercept(page, '**/draft', (route) => released.then(() => route.continue()));
    await press('Swap the colours on board 1');
    await press('Undo');
    release();
    await sees('Undone: Dov has White.');
    await eventually(() => event.api.getDesk({ id: event.id })).toMatchObject({
      draft: { grade: null },
    });
    await seats().toEqual(['Ada', 'Dov', 'Eve', 'Ben', 'Cyd', 'Fay']);

    await event.api.withdraw({ id: event.id, player: await event.idOf('Fay') });
    await press('Keep the draft');
    await sees('Unpaired (1)');
    await press('Publish round 1');
    await sees('Leave 1 player out of round 1?');
    await press('Cancel');
    await find('cyd');
    await press('Give the bye');
    await sees('Cyd has the bye.');
    await desk.publish(1);
    expect(await published(event, 1)).toEqual(['Ada Dov', 'Eve Ben']);

    await page.getByRole('link', { name: 'Change the pairing' }).click();
    await press('Swap the colours on board 1');
    await press('Undo');
    await find('ben');
    await press('Give the bye');
    await press('Publish the change');
    await page.getByLabel('Your reason').fill('Ben is stuck on a train');
    await press('Override and publish');
    await desk.focusIsOn(1);
    expect(await published(event, 1)).toEqual(['Ada Dov', 'Eve Cyd']);

    await desk.type('\n');
    await press('Played with colours reversed');
    await sees('Board 1: Dov had White.');
    await desk.closeDialog();
    expect(await published(event, 1)).toEqual(['Dov Ada', 'Eve Cyd']);

    await press('Take back');
    await press('Take back round 1');
    await sees('5 players ready for round 1.');
  });
});
