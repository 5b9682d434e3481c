import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { accessibilityViolations, lacksChromium, PHONE } from '../../support/browser.ts';
import { startLink } from '../../support/link.ts';
import {
  ADJOURNED_SCORES,
  adjournedEvent,
  createEvent,
  HOSTILE_NAMES,
  plainNames,
} from './event.ts';
import { eventually, PUBLIC_URL, scrollsSideways, texts, useBrowserAndServer } from './suite.ts';

const NAMES = [
  'Adams, Ann',
  'Berg, Bo',
  'Chen, Cai',
  'Dvořák, Jiří',
  'Eze, Eke',
  'Łoś, Søren',
  'Gil, Gus',
];

describe.skipIf(lacksChromium())('the spectator pages', () => {
  const suite = useBrowserAndServer({ PUBLIC_URL });

  test('entries, pairings, results and standings arrive without a reload', async () => {
    const event = await createEvent(suite.server, NAMES.slice(0, 6));
    const page = await suite.open(event.url, PHONE);
    await page.getByRole('link', { name: 'Adams, Ann' }).waitFor();
    await event.api.addPlayer({ id: event.id, body: { name: 'Gil, Gus' } });
    await page.getByRole('link', { name: 'Gil, Gus' }).waitFor();

    await event.pair(1);
    await texts(page.locator('.boards td.white .player')).toEqual([
      'Adams, Ann',
      'Eze, Eke',
      'Chen, Cai',
    ]);
    await texts(page.locator('.byes li')).toEqual(['Gil, GusBye 1']);
    await event.result(1, 1, '1-0');
    await texts(page.locator('.new-result th')).toEqual(['1']);
    await event.result(1, 2, '1/2-1/2');
    await event.result(1, 3, '+/-');
    await texts(page.locator('td.result')).toEqual(['1–0', '½–½', '+ –']);

    await page.getByRole('link', { name: 'Standings' }).click();
    const points = page.getByRole('row', { name: 'Adams' }).locator('.points');
    await texts(points).toEqual(['1']);
    await event.result(1, 1, '0-1');
    await texts(points).toEqual(['0']);
    await event.api.announce({ id: event.id, body: { text: 'Lunch is at one.' } });
    await page.getByText('Lunch is at one.').waitFor();
  });

  test('pairings give the scores they were made by: an adjourned game is a draw', async () => {
    const event = await adjournedEvent(suite.server);
    const page = await suite.open(event.url);
    await texts(page.locator('td.score')).toEqual(ADJOURNED_SCORES);
    await page.locator('td.white .player').first().click();
    await page.getByRole('button', { name: 'Why this pairing? Round 2' }).click();
    await page.getByText(/starts .* on (½|0\.5) points/).waitFor();
    await page.getByRole('button', { name: 'Close' }).click();
    await page.locator('dialog').waitFor({ state: 'detached' });

    // It earns nothing in the standings until it is finished.
    await page.getByRole('link', { name: 'Players' }).click();
    await texts(page.locator('td.points')).toEqual(['0', '0', '0', '1']);
  });

  test('a search ignores accents and case, and a followed board stays on top', async () => {
    const event = await createEvent(suite.server, NAMES);
    await event.pair(1);
    const page = await suite.open(event.url, PHONE);
    const search = page.getByRole('searchbox');
    const boards = page.locator('.boards tbody th');
    for (const [query, found] of Object.entries({
      'JIRI dvorak': ['1'],
      2: ['2'],
      nobody: [],
      'soren los': ['3'],
    })) {
      await search.fill(query);
      await texts(boards).toEqual(found);
    }
    await page.getByRole('button', { name: 'Follow Łoś, Søren' }).press('Enter');
    await search.fill('');
    await texts(boards).toEqual(['3', '1', '2', '3']);
    await page.reload();
    await texts(boards).toEqual(['3', '1', '2', '3']);
    expect(await accessibilityViolations(page)).toEqual([]);

    await page.getByRole('link', { name: 'Players' }).click();
    await page.getByRole('button', { name: 'Follow Łoś, Søren', pressed: true }).click();
    await page.goBack();
    await texts(boards).toEqual(['1', '2', '3']);
  });

  test('every view has an address, and Back returns to the row that was left', async () => {
    const event = await createEvent(suite.server, plainNames(120));
    await event.play(1);
    await event.pair(2);
    const page = await suite.open(event.url, PHONE);
    await texts(page.locator('.boards tbody tr:first-child td.score')).toEqual(['1', '1']);
    await page.getByRole('link', { name: 'Round 1' }).click();
    expect(page.url()).toBe(`${event.url}/round/1`);
    await texts(page.locator('.boards tbody tr:first-child td.score')).toEqual(['0', '0']);

    const link = page.getByRole('link', { name: 'rensen50,' });
    await link.scrollIntoViewIfNeeded();
    const place = await link.boundingBox();
    await link.click();
    await page.getByRole('button', { name: 'Why this pairing? Round 2' }).click();
    const player = (await event.snapshot()).players[49].id;
    expect(page.url()).toBe(`${event.url}/player/${player}/why/2`);
    const { players } = await event.api.explainRound({ id: event.id, round: 2, query: { player } });
    await texts(page.locator('.reasons li > :first-child')).toEqual(
      players[0].reasons.map(({ text }) => text),
    );
    expect(await accessibilityViolations(page)).toEqual([]);

    await page.getByRole('button', { name: 'Close' }).click();
    await page.waitForURL(`${event.url}/player/${player}`);
    await page.goBack();
    await eventually(() => link.boundingBox()).toEqual(place);

    await page.getByRole('link', { name: 'Standings' }).click();
    const rowsAfterScrolling = async () => {
      await page.evaluate('scrollTo(0, document.body.scrollHeight)');
      return page.locator('.standings tbody tr').count();
    };
    await eventually(rowsAfterScrolling).toBe(120);
  });

  test('a tie-break opens into its shares; the crosstable and a player card show the games', async () => {
    const event = await createEvent(suite.server, NAMES, { tiebreaks: ['BH'] });
    await event.play(1);
    await event.play(2);
    const playerCard = await event.api.getPlayerCard({
      id: event.id,
      player: await event.idOf('Adams, Ann'),
    });
    const page = await suite.open(`${event.url}/standings`);
    await page.getByRole('row', { name: 'Adams' }).getByRole('button').click();
    const [{ shares, value }] = playerCard.tiebreaks;
    await texts(page.locator('.shares td:last-child')).toEqual(
      [...shares.map((share) => share.value), value].map(String),
    );
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Crosstable' }).click();
    // She beat number 4 with White, then lost to number 5 with Black.
    await texts(page.getByRole('row', { name: /^\d Adams/ }).locator('.round')).toEqual([
      '1 4',
      '0 5',
    ]);
    await page.getByRole('link', { name: 'Adams, Ann', exact: true }).click();
    await texts(page.locator('.place-chart .place')).toEqual(
      playerCard.rounds.map(({ rank }) => `${rank}`),
    );
    await texts(page.locator('.statistics dd')).toEqual(
      [playerCard.rank, playerCard.points, 2600, playerCard.performance].map(String),
    );
  });

  test('a page that loses its connection says how old it is, then catches up', async () => {
    const event = await createEvent(suite.server, NAMES);
    await event.pair(1);
    const link = await startLink(suite.server.port);
    onTestFinished(link.close);
    const page = await suite.open('about:blank', { timezoneId: 'UTC' });
    await page.clock.setFixedTime('2027-01-08T10:15Z');
    await page.goto(`http://127.0.0.1:${link.port}/t/${event.id}`);
    await page.getByText('Live', { exact: true }).waitFor();
    // A phone that has slept learns of the loss long after it.
    link.silence();
    await page.clock.setFixedTime('2027-01-08T12:40Z');
    link.setDown(true);
    await page.getByText('out of date: it is as of 10:15').waitFor();
    await event.result(1, 2, '0-1');
    link.setDown(false);
    await texts(page.locator('td.result')).toEqual(['', '0–1', '']);
    await page.getByText('No connection').waitFor({ state: 'detached' });
  });

  test('an unknown tournament, round, player or page says what is wrong', async () => {
    const event = await createEvent(suite.server, NAMES);
    const page = await suite.open(`${suite.server.url}/t/nothing`);
    await page.getByRole('heading', { name: 'There is no such tournament' }).waitFor();
    expect(await accessibilityViolations(page)).toEqual([]);
    for (const [path, heading] of Object.entries({
      '/round/4': 'There is no such round',
      '/standings/-1': 'There is no such round',
      '/player/nobody': 'There is no such player',
      [`/player/${await event.idOf('Berg, Bo')}/why/soon`]: 'There is no such round',
      '/nonsense': 'There is no such page',
      '/round/1': 'Round 1 is not paired yet',
    })) {
      await page.goto(`${event.url}${path}`);
      await page.getByRole('heading', { name: heading }).waitFor();
    }
    await event.pair(1);
    await page.getByRole('table', { name: 'Round 1' }).waitFor();
  });

  test('long, foreign and marked-up names stay text, and every view passes axe', async () => {
    const name = `<b>${'Long'.repeat(22)}</b>`;
    const event = await createEvent(suite.server, [...HOSTILE_NAMES, 'Odd'], { name });
    await event.play(1);
    await event.play(2);
    const page = await suite.open(suite.server.url, PHONE);
    const check = async (text: string) => {
      await page.getByText(text, { exact: true }).first().waitFor();
      expect(await page.locator('main :is(img, script)').count()).toBe(0);
      expect(await scrollsSideways(page)).toBe(false);
      expect(await accessibilityViolations(page)).toEqual([]);
    };
    await check(name);
    await page.getByRole('link', { name }).click();
    await check(HOSTILE_NAMES[0]);
    for (const [tab, colorScheme] of [
      ['Standings', 'dark'],
      ['Crosstable', 'light'],
      ['Players', 'dark'],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.getByRole('link', { name: tab }).click();
      await page.getByRole('table', { name: tab }).waitFor();
      await check(HOSTILE_NAMES[1]);
    }
    await page.getByRole('link', { name: HOSTILE_NAMES[2] }).click();
    await check('Tie-breaks');
  });

  test('a first load takes under 60 kB of script and style, all from this server', async () => {
    const event = await createEvent(suite.server, NAMES);
    await event.pair(1);
    const page = await suite.open(event.url);
    await page.getByRole('table').waitFor();
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(loaded.filter((address) => !address.startsWith(suite.server.url))).toEqual([]);
    let bytes = 0;
    for (const address of loaded.filter((name) => /\.(js|css)$/.test(name))) {
      bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
    }
    expect(bytes).toBeGreaterThan(10_000);
    expect(bytes).toBeLessThan(60_000);

    // What only organisers need comes when it is asked for.
    await page.getByRole('link', { name: 'Upfloat' }).click();
    await page.getByRole('link', { name: 'Import a file' }).click();
    await page.getByRole('heading', { name: 'Import a tournament' }).waitFor();
  });

  test('a player enters, checks in, reports, asks for a bye and withdraws', async () => {
    const event = await createEvent(suite.server, NAMES.slice(0, 3), {
      registration: true,
      checkIn: true,
      playersReport: true,
      playersAskByes: true,
      playersWithdraw: true,
    });
    const { id, api } = event;
    await api.checkInMany({ id, body: { present: true } });
    const page = await suite.open(event.url, PHONE);
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await page.getByRole('link', { name: 'Enter the tournament' }).click();
    await page.getByLabel('Name').fill('Adams, Ann');
    await press('Enter');
    await page.getByRole('alert').waitFor();
    expect(await accessibilityViolations(page)).toEqual([]);
    await page.getByLabel('Name').fill('Zeta, Zoe');
    await press('Enter');
    await press('Check in');
    await page.getByText('until you check in').waitFor({ state: 'detached' });

    // Her link works on another device, and does not stay in its address bar.
    const link = await page.getByLabel('Your link').inputValue();
    expect(link).toContain(PUBLIC_URL);
    const other = await suite.open(link.replace(PUBLIC_URL, suite.server.url), PHONE);
    await event.pair(1);
    await texts(other.locator('.seat')).toEqual(['Board 2 White']);
    expect(other.url()).toBe(`${event.url}/me`);

    await press('I won');
    await page.getByText('You reported 1–0').waitFor();
    expect(await accessibilityViolations(page)).toEqual([]);
    const { token } = await api.issuePlayerToken({ id, player: await event.idOf('Berg, Bo') });
    await other.goto(`${event.url}/me#token=${token}`);
    await other.getByText('Your opponent reported 1–0').waitFor();
    await other.getByRole('button', { name: 'That is not right' }).click();
    await page.getByText('Your reports differ').waitFor();
    await press('I lost');
    await page.getByText('Result: 0–1').waitFor();

    const zoe = await event.idOf('Zeta, Zoe');
    await page.getByLabel('Round to miss').selectOption('3');
    await press('Ask for a half-point bye');
    await page.getByText('Round 3: half-point bye').waitFor();
    expect((await api.getDesk({ id })).entries[zoe].byes).toEqual([{ round: 3, kind: 'half' }]);
    await press('Withdraw');
    await press('Yes, withdraw');
    await page.getByRole('heading', { name: 'You have withdrawn' }).waitFor();

    await api.issuePlayerToken({ id, player: zoe });
    await page.getByRole('heading', { name: 'This link no longer works' }).waitFor();
  });

  test('entries and check-in close with the last round, and the page says why', async () => {
    const settings = { rounds: 1, registration: true, checkIn: true };
    const event = await createEvent(suite.server, NAMES.slice(0, 2), settings);
    const { id, api } = event;
    await api.checkInMany({ id, body: { present: true } });
    const { token } = await api.register({ id, body: { name: 'Zeta, Zoe' } });
    const visitor = await suite.open(`${event.url}/me`, PHONE);
    const zoe = await suite.open(`${event.url}/me#token=${token}`, PHONE);
    await visitor.getByLabel('Name').waitFor();
    await zoe.getByRole('button', { name: 'Check in' }).waitFor();

    await event.pair(1);
    await visitor.getByText('The last round is paired, so entries').waitFor();
    await zoe.getByText('You did not check in. The last round is paired').waitFor();
    await texts(zoe.getByRole('button')).toEqual(['Forget me on this device']);
    await visitor.getByRole('link', { name: 'See the players' }).click();
    await visitor.getByRole('table', { name: 'Players' }).waitFor();
    const invitation = visitor.getByRole('link', { name: 'Enter the tournament' });
    expect(await invitation.count()).toBe(0);

    await api.changeSettings({ id, body: { rounds: 2 } });
    await invitation.waitFor();
    await api.cancel({ id });
    await zoe.getByText('The tournament is cancelled, so entries').waitFor();
  });

  test('a player is offered only what the tournament allows', async () => {
    const event = await createEvent(suite.server, NAMES);
    await event.pair(1);
    const page = await suite.open(`${event.url}/me`);
    await page.getByRole('heading', { name: 'Entries are not taken here' }).waitFor();
    const { token } = await event.api.issuePlayerToken({
      id: event.id,
      player: await event.idOf('Berg, Bo'),
    });
    await page.goto(`${event.url}/me#token=${token}`);
    await texts(page.locator('.seat')).toEqual(['Board 2 Black']);
    await texts(page.getByRole('button')).toEqual(['Forget me on this device']);
  });
});
