/** The server's side of Lichess. The test stands where the bot would, so nothing calls Lichess. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { type Api, createApi, type FoundAccount } from '../../../../shared/index.ts';
import { leap } from '../../../support/clock.ts';
import { eventAt, newEvent, refusal } from '../../../support/event.ts';
import { startTestServer, type TestServer } from '../../../support/server.ts';

const play = { site: 'lichess', minutes: 10, increment: 5 } as const;
const ACCOUNTS: FoundAccount[] = [
  { name: 'Ada', status: 'good', ratings: { blitz: 1700, rapid: 1900 } },
  { name: 'Bo', status: 'good', ratings: { blitz: 1500 } },
  { name: 'Marked', status: 'marked', ratings: { rapid: 2900 } },
  { name: 'Closed', status: 'closed', ratings: {} },
];

let server: TestServer;
let bot: Api;
let discord: Api;
let visitor: Api;
let channels = 0;

beforeAll(async () => {
  server = await startTestServer({ PUBLIC_URL: 'https://chess.example.org' });
  const { url } = server;
  [bot, discord, visitor] = [server.lichessBotToken(), server.botToken, undefined].map((token) =>
    createApi({ url, token, retries: 0 }),
  );
});
afterAll(() => server.close());

const work = (runner = 'first') => bot.leaseWork({ body: { runner } });

function accountNamed(name: string): FoundAccount {
  const known = ACCOUNTS.find((it) => it.name.toLowerCase() === name.toLowerCase());
  return known ?? { name, status: 'missing', ratings: {} };
}

/** Answers the questions that a request leaves for the bot. A proof's code is its owner's name. */
async function answering<T>(request: Promise<T> = Promise.resolve() as Promise<T>): Promise<T> {
  request.catch(() => {});
  const { names, proofs } = await vi.waitUntil(
    () => work().then((it) => it.names.length + it.proofs.length > 0 && it),
    { timeout: 10_000, interval: 5 },
  );
  const owners = proofs.map(({ id, code }) => ({ id, account: accountNamed(code) }));
  await bot.sendAnswers({ body: { accounts: names.map(accountNamed), proofs: owners } });
  return request;
}

async function onLichess(settings = {}) {
  const binding = { guild: '1', channel: String(++channels), organiser: '1' };
  const body = { name: 'Night', rounds: 3, registration: true, play, binding, ...settings };
  const { id, arbiterToken } = await discord.createTournament({ body });
  const event = eventAt(server, id, arbiterToken);
  onTestFinished(() => event.api.deleteTournament({ id }).catch(() => {}));
  return {
    ...event,
    add: (name, lichess = name) => event.api.addPlayer({ id, body: { name, lichess } }),
    join: (user, lichess?) => discord.joinMember({ id, user, body: { name: user, lichess } }),
    accounts: async () => (await event.api.getDesk({ id })).accounts,
    ratings: async () => (await event.snapshot()).players.map(({ name, rating }) => [name, rating]),
  };
}

/** Comes back from Lichess as its owner's browser does, and gives what the landing page is told. */
async function approve({ url }: { url: string }, code?: string) {
  const state = new URL(url).searchParams.get('state');
  const query = new URLSearchParams(code ? { state, code } : { state, error: 'access_denied' });
  const response = await fetch(`${server.url}/lichess/proof?${query}`, { redirect: 'manual' });
  const [page, fragment] = String(response.headers.get('Location')).split('#');
  expect(page).toBe('/proof');
  return Object.fromEntries(new URLSearchParams(fragment));
}

describe('accounts', () => {
  it('that an arbiter enters are checked later, give ratings, and stay private', async () => {
    const event = await onLichess();
    for (const name of ['ada', 'Bo', 'Closed', 'Nobody'])
      await event.add(`P ${name.length}${name[0]}`, name);
    expect((await event.accounts())?.map(({ status }) => status)).toEqual(
      Array(4).fill('unchecked'),
    );
    await answering();
    const accounts = (await event.accounts())?.map(({ name, status }) => `${name} ${status}`);
    expect(accounts).toEqual(['Ada good', 'Bo good', 'Closed closed', 'Nobody missing']);
    expect((await event.ratings()).map(([, rating]) => rating)).toEqual([1900, null, null, null]);
    expect(JSON.stringify([await event.snapshot(), await event.history()])).not.toMatch(
      /Ada|Nobody/,
    );
    expect(await work()).toMatchObject({ leaseSeconds: 0, names: [], tournaments: [] });
  });

  it('are checked at once for those who enter themselves', async () => {
    const event = await onLichess();
    const { id } = event;
    await answering(event.join('one', 'ADA'));
    const { token } = await answering(
      visitor.register({ id, body: { name: 'two', lichess: 'marked' } }),
    );
    expect(await event.ratings()).toEqual([
      ['two', 2900],
      ['one', 1900],
    ]);
    expect(await createApi({ url: server.url, token }).getMe({ id })).toMatchObject({
      account: { name: 'Marked', status: 'marked', proven: false },
    });
    expect(await refusal(answering(event.join('three', 'Typo')))).toMatchObject({
      code: 'no-such-account',
      detail: 'Lichess has no account named Typo. Check the spelling.',
    });
    expect((await refusal(answering(event.join('three', 'ada')))).code).toBe('account-taken');
    expect(await event.ratings()).toHaveLength(2);
  });

  it('that are closed or marked can be barred, and then stay out', async () => {
    const event = await onLichess();
    await answering(event.join('one', 'Marked'));
    await answering(event.join('two', 'Ada'));
    await event.api.changeSettings({ id: event.id, body: { barMarked: true } });
    await event.add('three', 'Closed');
    await answering();
    expect(await event.statuses()).toEqual({ p1: 'withdrawn', p2: 'active', p3: 'withdrawn' });
    expect((await refusal(event.join('one'))).code).toBe('barred');
  });

  it('pass from a removed player to another in one step', async () => {
    const event = await onLichess({ play: null });
    for (const name of ['Ada', 'Bo']) await event.add(name);
    const body = { edit: [{ id: 'p1', lichess: 'Bo' }], remove: ['p2'] };
    await event.api.changePlayers({ id: event.id, body });
    expect(await event.accounts()).toMatchObject([{ player: 'p1', name: 'Bo' }]);
  });

  it('are only kept where the games are played elsewhere', async () => {
    const event = await onLichess({ play: null });
    for (const user of ['one', 'two']) await event.join(user, 'Ada');
    expect(await event.accounts()).toMatchObject([{ player: 'p1', status: 'unchecked' }]);
    expect((await work()).leaseSeconds).toBe(0);
    await event.api.changeSettings({ id: event.id, body: { play } });
    expect((await work()).names).toEqual(['Ada']);
  });

  it('are erased with their member, and with their player', async () => {
    const own = await startTestServer();
    onTestFinished(own.close);
    const api = createApi({ url: own.url, token: own.botToken });
    const binding = { guild: '1', channel: '1', organiser: '1' };
    const { id } = await api.createTournament({ body: { name: 'Night', rounds: 1, binding } });
    await api.joinMember({ id, user: '7', body: { name: 'One', lichess: 'erased-first' } });
    await api.addPlayer({ id, body: { name: 'Two', lichess: 'erased-second' } });
    await api.addPlayer({ id, body: { name: 'Three', lichess: 'still-there' } });
    await api.forgetMember({ user: '7' });
    await api.removePlayer({ id, player: 'p2' });
    await own.stop();
    const files = readdirSync(own.dataDir).map((file) => readFileSync(join(own.dataDir, file)));
    expect(
      Buffer.concat(files)
        .toString()
        .match(/erased-\w+|still-there/g),
    ).toEqual(['still-there']);
  });
});

describe('a proof', () => {
  it('enters a member, is remembered, and takes the account from whoever only named it', async () => {
    const event = await onLichess();
    const { id } = event;
    await answering(event.join('pretender', 'Ada'));
    await event.api.changeSettings({ id, body: { requireProof: true } });
    expect((await refusal(answering(event.join('owner', 'Ada')))).code).toBe('needs-proof');

    const link = await discord.startMemberProof({ id, user: 'owner', body: { name: 'Owner' } });
    expect(Object.fromEntries(new URL(link.url).searchParams)).toMatchObject({
      redirect_uri: 'https://chess.example.org/lichess/proof',
      code_challenge_method: 'S256',
    });
    expect(link.url).not.toMatch(/scope/);
    expect(await answering(approve(link, 'ada'))).toEqual({
      tournament: id,
      outcome: 'joined',
      name: 'Ada',
    });
    expect(await approve(link, 'ada')).toEqual({ outcome: 'expired' });
    expect(await event.accounts()).toEqual([
      { player: 'p2', name: 'Ada', status: 'good', proven: true },
    ]);

    const next = await onLichess({ requireProof: true });
    await answering(next.join('owner', 'Ada'));
    await discord.forgetMember({ user: 'owner' });
    expect((await refusal(answering(next.join('owner', 'Ada')))).code).toBe('needs-proof');
  });

  it('lets a visitor enter the tournament for which it was made', async () => {
    const [{ id, accounts }, other] = [await onLichess({ requireProof: true }), await onLichess()];
    expect((await approve(await visitor.startProof({ id }))).outcome).toBe('denied');
    const { proof } = await answering(approve(await visitor.startProof({ id }), 'Bo'));
    const body = { name: 'Bo' };
    expect((await refusal(visitor.register({ id, body }))).code).toBe('needs-proof');
    const elsewhere = visitor.register({ id: other.id, body, query: { proof } });
    expect((await refusal(elsewhere)).code).toBe('needs-proof');
    await visitor.register({ id, body, query: { proof } });
    expect(await accounts()).toMatchObject([{ name: 'Bo', proven: true }]);
  });

  it("can't be required on a server with no public address", async () => {
    const own = await startTestServer();
    onTestFinished(own.close);
    expect((await refusal(newEvent(own, 0, { requireProof: true }))).detail).toMatch(/PUBLIC_URL/);
  });
});

describe('the work', () => {
  async function paired() {
    const event = await onLichess();
    for (const name of ['Ada', 'Bo']) await event.add(name);
    await answering();
    await event.api.pairRound({ id: event.id, round: 1 });
    return event;
  }

  function useMovableClock() {
    vi.useFakeTimers({ now: Date.now(), toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
  }

  it('follows a game from its order to its last moves, and is then over', async () => {
    const { id, snapshot } = await paired();
    const wanted = async () => (await work()).tournaments[0]?.games[0];
    const { game, order, ...rest } = await wanted();
    expect(rest).toMatchObject({ status: 'ordered', white: 'Ada', black: 'Bo', link: null });

    const link = 'abcd1234';
    const url = `https://lichess.org/${link}`;
    const { version } = await work();
    const changed = bot.leaseWork({ body: { runner: 'first', seen: version, waitSeconds: 20 } });
    await bot.sendSighting({
      id,
      game,
      body: { state: 'created', order, link, url, expiresAt: 8e12 },
    });
    await changed;
    expect(await wanted()).toMatchObject({ status: 'waiting', link });

    const body = { state: 'finished', link, white: 'ada', black: 'bo', winner: 'black' } as const;
    await bot.sendSighting({ id, game, body });
    expect((await snapshot()).rounds[0].boards).toMatchObject([{ result: '0-1', online: { url } }]);
    expect(await wanted()).toMatchObject({ status: 'ended' });
    const moves = { game, link, moves: ['e4'], clocks: [600], ended: true };
    await bot.sendMoves({ id, body: { games: [moves] } });
    expect(await work()).toMatchObject({ leaseSeconds: 0, tournaments: [] });
  });

  it('goes to one runner at a time, and a pause passes on to the next', async () => {
    await paired();
    useMovableClock();
    expect((await work('first')).tournaments).toHaveLength(1);
    expect(await work('second')).toMatchObject({ leaseSeconds: 0, tournaments: [] });
    const request = { runner: 'second', kind: 'challenges', count: 1 } as const;
    expect((await refusal(bot.takeAllowance({ body: request }))).code).toBe('conflict');
    await bot.pauseWork({ body: { seconds: 60 } });
    leap(6);
    expect(await work('second')).toMatchObject({ pausedUntil: Date.now() + 54_000 });
    expect((await work('first')).leaseSeconds).toBe(0);
    leap(54);
    expect((await work('first')).pausedUntil).toBeNull();
  });

  it.each([
    ['challenges', 7, 600, 500],
    ['names', 300, 600, 6000],
    ['names', 300, 86_400, 90_000],
  ] as const)(
    'is allowed %s, %i at a time, within the limit for %i s',
    async (kind, count, seconds, limit) => {
      const own = await startTestServer();
      onTestFinished(own.close);
      const api = createApi({ url: own.url, token: own.lichessBotToken() });
      useMovableClock();
      const granted: number[] = [];
      while (granted.length * count <= 1.1 * limit) {
        const { waitSeconds } = await api.takeAllowance({ body: { runner: 'one', kind, count } });
        if (waitSeconds === 0) granted.push(Date.now());
        leap(waitSeconds || 0.1);
      }
      const within = granted.map((from) =>
        granted.filter((at) => at >= from && at <= from + seconds * 1000),
      );
      const most = count * Math.max(...within.map(({ length }) => length));
      expect(most).toBeLessThanOrEqual(limit);
      expect(most).toBeGreaterThan(0.9 * limit);
    },
  );
});
