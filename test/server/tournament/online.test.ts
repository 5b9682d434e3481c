import { describe, expect, it } from 'vitest';
import { amend } from '../../../server/tournament/decide/amendments.ts';
import { forfeitOnLeaving } from '../../../server/tournament/decide/reports.ts';
import { correctColours } from '../../../server/tournament/decide/results.ts';
import { changeSettings } from '../../../server/tournament/decide/settings.ts';
import { linkAwaiter } from '../../../server/tournament/online-notices.ts';
import { roundSecondsFor, speedOf } from '../../../shared/index.ts';
import { InMemoryTournament } from './in-memory.ts';
import { linkedNight, onlineNight, PLAY, THE_BOT } from './online-night.ts';

describe('a clock', () => {
  it.each([
    [0.25, 0, 'ultraBullet', 6],
    [1, 0, 'bullet', 7],
    [2, 1, 'bullet', 11],
    [3, 0, 'blitz', 11],
    [5, 3, 'blitz', 21],
    [8, 0, 'rapid', 21],
    [10, 5, 'rapid', 35],
    [15, 15, 'classical', 65],
  ])('of %s+%s is %s, in a round of %s minutes', (minutes, increment, speed, length) => {
    expect(speedOf({ minutes, increment })).toBe(speed);
    expect(roundSecondsFor({ minutes, increment })).toBe(length * 60);
  });

  it('sets the round length for as long as nobody has chosen one', () => {
    const event = new InMemoryTournament(0, { play: PLAY });
    const lengthAfter = (change) => {
      event.record(changeSettings(event.state, change));
      return event.state.settings.roundSeconds;
    };
    expect(lengthAfter({})).toBe(900);
    expect(lengthAfter({ play: { ...PLAY, minutes: 5 } })).toBe(1140);
    expect(lengthAfter({ play: null })).toBeNull();
    expect(lengthAfter({ play: PLAY, roundSeconds: 77 })).toBe(77);
    expect(lengthAfter({ play: { ...PLAY, minutes: 5 } })).toBe(77);
  });
});

describe('links', () => {
  it('are ordered for the boards whose players both have an account', async () => {
    const event = await onlineNight(4, {}, ['p2']);
    expect([event.online(1), event.online(2)]).toEqual([
      { status: 'ordered', url: null },
      undefined,
    ]);
    event.account('p2');
    expect(event.online(2)?.status).toBe('ordered');
  });

  it('are not ordered for Chess.com', async () => {
    const event = await onlineNight(2, { play: { ...PLAY, site: 'chess.com' } });
    expect(event.online(1)).toBeUndefined();
  });

  it('are made once for an order, and go to the players with their pairing', async () => {
    const event = await onlineNight(4);
    const second = event.sighting(1, 'created');
    event.see(1, 'created');
    expect(second()).toEqual([]);
    expect(event.online(1)).toEqual({ status: 'waiting', url: 'https://site/link0002' });
    expect(event.news()).toEqual(['pairing p1', 'pairing p3']);
  });

  it('hold a pairing back only while they keep coming', async () => {
    const event = await onlineNight(4);
    const held = () =>
      ['p1', 'p2'].filter((to) => linkAwaiter(event.state, event.now)({ kind: 'pairing', to }));
    await event.wait(9);
    expect(held()).toEqual(['p1', 'p2']);
    event.see(1, 'created');
    await event.wait(9);
    expect(held()).toEqual(['p2']);
    event.siteDown(true);
    expect(held()).toEqual([]);
    event.siteDown(false);
    await event.wait(2);
    expect(held()).toEqual([]);
  });

  it.each([
    ['the clock', (state) => changeSettings(state, { play: { ...PLAY, rated: true } })],
    ['the colours', (state) => correctColours(state, { round: 1, board: 1 }, 'p3')],
    [
      'an account',
      () => [{ type: 'accounts-changed', site: 'lichess', players: ['p1'], usable: true }],
    ],
  ])('are replaced with %s, unless the game has begun', async (_, change) => {
    const [event, begun] = [await linkedNight(4), await linkedNight(4)];
    const old = event.sighting(1, 'finished', { winner: 'white' });
    event.record(change(event.state));
    expect(event.online(1)).toEqual({ status: 'ordered', url: null, replaces: 'changed' });
    expect(old()).toEqual([]);

    begun.see(1, 'started');
    begun.record(change(begun.state));
    expect(begun.online(1)?.status).toBe('playing');
  });

  it('follow an amendment: a new pair gets a new one, and a moved pair keeps its own', async () => {
    const event = await linkedNight(6);
    const [first, second, third] = event.snapshot.rounds[0].boards;
    const old = event.sighting(1, 'finished', { winner: 'white' });
    const boards = [
      third,
      { white: first.white, black: second.black },
      { white: second.white, black: first.black },
    ];
    event.record(amend(event.state, 1, { boards, bye: null, override: 'A slip.' }));
    expect([1, 2, 3].map((board) => event.online(board)?.url)).toEqual([
      third.online?.url,
      null,
      null,
    ]);
    expect(old()).toEqual([]);
    event.notices.length = 0;
    event.see(2, 'created');
    expect(event.notices).toMatchObject([{ changed: true }, { changed: true }]);
  });

  it('go with an account, and both players are told', async () => {
    const event = await linkedNight(4);
    event.account('p1', false);
    expect(event.online(1)).toBeUndefined();
    expect(event.news()).toEqual(['pairing p1', 'pairing p3']);
  });
});

describe('a game that ends on the site', () => {
  it.each([
    [{ winner: 'white' }, '1-0'],
    [{ winner: 'black', white: 'P1' }, '0-1'],
    [{ winner: null }, '1/2-1/2'],
    [{ winner: 'black', forfeit: true }, '-/+'],
  ])('as %j is %s, once', async (fields, result) => {
    const event = await linkedNight(4);
    event.see(1, 'finished', fields);
    expect(event.results()).toEqual([result, null]);
    event.enter(1, null);
    expect(event.sighting(1, 'finished', fields)()).toEqual([]);
  });

  it.each([
    ['finished', { winner: 'white', white: 'p3', black: 'p1' }, /other accounts or colours/],
    ['finished', { winner: 'white', black: 'stranger' }, /other accounts or colours/],
    ['started', { black: null }, /other accounts or colours/],
    ['doubtful', { doubt: 'cheat' }, /fair-play/],
  ])('as %s %j goes to the organiser, and the night goes on', async (state, fields, doubt) => {
    const event = await linkedNight(4);
    event.see(1, state, fields);
    event.see(2, 'finished', { winner: 'white' });
    expect(event.online(1)?.doubt).toMatch(doubt);
    expect(event.news()).toEqual(['doubtful', 'result']);
    await event.wait(600);
    expect(event.results()).toEqual(['adjourned', '1-0']);
    await event.wait(60);
    expect(event.snapshot.rounds).toHaveLength(2);
  });

  it("leaves an arbiter's result alone", async () => {
    const event = await linkedNight(4);
    event.see(1, 'started');
    event.enter(1, '-/-');
    event.see(1, 'finished', { winner: 'white' });
    expect([event.results()?.[0], event.online(1)?.status]).toEqual(['-/-', 'ended']);
  });

  it("puts right a player's report, which can then not be taken back", async () => {
    const event = await linkedNight(4);
    event.see(1, 'started');
    event.claim('p1', 'loss');
    event.see(1, 'finished', { winner: 'white' });
    expect(() => event.takeBack('p1')).toThrow(/not from a report of yours/);
    expect(event.results()?.[0]).toBe('1-0');
  });

  it('puts right a forfeit from a time when the site was out of reach', async () => {
    const event = await linkedNight(6);
    const startedAt = event.now;
    event.siteDown(true);
    await event.wait(610);
    expect(event.results()).toEqual(['-/-', '-/-', '-/-']);
    event.see(1, 'finished', { winner: 'black', startedAt });
    event.see(2, 'started', { startedAt });
    event.see(3, 'finished', { winner: 'black', startedAt: event.now - 1000 });
    expect(event.results()).toEqual(['0-1', null, '-/-']);
    expect(event.snapshot.players.filter(({ status }) => status === 'active')).toHaveLength(4);
    await event.wait(3600);
    event.see(2, 'finished', { winner: null, startedAt });
    expect(event.results()).toEqual(['0-1', '1/2-1/2', '-/-']);
  });

  it('is made again after an abort, three times', async () => {
    const event = await linkedNight(4);
    for (const _ of [1, 2, 3]) {
      event.see(1, 'aborted');
      event.see(1, 'created');
      expect(event.online(1)).toMatchObject({ status: 'waiting', replaces: 'aborted' });
      expect(event.news()).toEqual(['replay', 'pairing p1', 'pairing p3']);
    }
    event.see(1, 'aborted');
    expect(event.online(1)?.status).toBe('doubtful');
  });

  it('is made again when its link has expired, and not before', async () => {
    const event = await linkedNight(2, { roundSeconds: 30 * 86_400 });
    expect(event.sighting(1, 'expired')()).toEqual([]);
    await event.wait(86_400);
    event.see(1, 'expired');
    expect(event.online(1)).toMatchObject({ status: 'ordered', replaces: 'expired' });
  });
});

describe('the deadline', () => {
  it('leaves a running game alone, and its players in peace', async () => {
    const event = await linkedNight(4);
    event.see(1, 'started');
    await event.wait(5000);
    expect(event.results()).toEqual([null, '-/-']);
    expect(event.news()).toEqual(['reminder', 'reminder p4', 'reminder p2', 'result']);
    expect(forfeitOnLeaving(event.state, 'p1', event.now)).toEqual([]);
  });

  it.each([
    ['just before it', 590],
    ['after it', 700],
  ])('leaves time to begin a game that was aborted %s', async (_, seconds) => {
    const event = await linkedNight(2);
    event.see(1, 'started');
    await event.wait(seconds);
    event.see(1, 'aborted');
    event.see(1, 'created');
    await event.wait(119);
    expect(event.results()).toEqual([null]);
    await event.wait(1);
    expect(event.results()).toEqual(['-/-']);
  });

  it('closes a game whose late link has gone with an account', async () => {
    const event = await linkedNight(2);
    event.see(1, 'started');
    await event.wait(700);
    event.see(1, 'aborted');
    event.account('p1', false);
    await event.wait(120);
    expect(event.results()).toEqual(['-/-']);
  });

  it('is not held up by a link that never comes', async () => {
    const event = await onlineNight(2);
    await event.wait(600);
    expect(event.results()).toEqual(['-/-']);
  });
});

describe('reports', () => {
  it('on a running game wait for the site, unless it is out of reach', async () => {
    const event = await linkedNight(2);
    event.see(1, 'started');
    await event.wait(200);
    expect(() => event.claim('p1', 'no-show')).toThrow(/has begun/);
    event.claim('p1', 'win');
    await event.wait(1000);
    expect(event.results()).toEqual([null]);
    event.siteDown(true);
    await event.wait(1);
    expect(event.results()).toEqual(['1-0']);
  });

  it('are made for a player who waits, and end when the game begins', async () => {
    const event = await linkedNight(4);
    const absent = (board) => event.sighting(board, 'absent', { colour: 'black' })();
    await event.wait(119);
    expect(absent(1)).toEqual([]);
    await event.wait(1);
    for (const board of [1, 2]) event.record(absent(board), THE_BOT);
    expect(event.news()).toEqual(['claim p3', 'claim p2']);
    event.see(2, 'started');
    await event.wait(30);
    expect(event.results()).toEqual(['+/-', null]);
  });

  it('are not made in a long round, whose players agree on a time', async () => {
    const event = await linkedNight(2, { roundSeconds: 7 * 86_400 });
    await event.wait(3600);
    expect(event.sighting(1, 'absent', { colour: 'black' })()).toEqual([]);
  });

  it('are made against a player who makes no first move, until they do', async () => {
    const event = await linkedNight(4);
    for (const board of [1, 2]) event.see(board, 'started');
    await event.wait(120);
    for (const board of [1, 2]) event.see(board, 'absent', { colour: 'white' });
    event.see(1, 'started');
    event.see(2, 'started', { moving: true });
    await event.wait(30);
    event.see(1, 'finished', { winner: 'white', startedAt: 0 });
    expect(event.results()).toEqual(['-/+', null]);
  });
});
