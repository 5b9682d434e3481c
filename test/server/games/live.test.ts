import { describe, expect, it, onTestFinished } from 'vitest';
import { SOCKET_LIMITS } from '../../../server/live/subscriptions.ts';
import { type RoundGames, watchBoards, watchGames } from '../../../shared/games.ts';
import { createClient, LIMITS } from '../../../shared/index.ts';
import { leap, useClock } from '../../support/clock.ts';
import { newEvent } from '../../support/event.ts';
import { eventually, feedOf, listen } from '../../support/games.ts';
import { metric } from '../../support/metrics.ts';
import { useTestServer } from '../../support/suite-server.ts';

const server = useTestServer();

async function start(settings = {}) {
  const event = await newEvent(server, 6, settings);
  const round = await event.api.pairRound({ id: event.id, round: 1 });
  const client = createClient({ url: server.url });
  onTestFinished(client.close);
  const address = { tournament: event.id, round: 1 };
  function follow(boards?: number[]) {
    const calls: RoundGames[] = [];
    const stop = watchGames(client, { ...address, boards }, (games) => calls.push(games));
    const games = () => [...(calls.at(-1)?.games.values() ?? [])];
    const moves = () => Object.fromEntries(games().map((it) => [it.board, it.moves.join(' ')]));
    const shows = (expected: object) =>
      eventually(() => expect(calls.length > 0 && moves()).toEqual(expected));
    return { calls, stop, games, shows };
  }
  return { ...event, ...feedOf(event, round), round, client, address, follow };
}

describe('the socket', () => {
  it("sends a small move to its board's watchers alone", async () => {
    const { play, address } = await start();
    await play(1, '1. e4 *');
    const [first, second, all] = [1, 2, 3].map(() => listen(server.url));
    expect(await first.watch({ ...address, boards: [1] })).toMatchObject({
      boards: [1],
      games: [{ board: 1, moves: ['e4'] }],
    });
    await second.watch(address);
    expect(await second.watch({ ...address, boards: [2] })).toEqual({ boards: [1], games: [] });
    await all.watch(address);
    await play(1, '1. e4 e5 {[%clk 1:29:58]} *');
    await play(1, '1. d4 *');
    await play(2, '1. c4 *');
    for (const { heard } of [first, second, all]) {
      await eventually(() =>
        expect(heard('boards').at(-1)).toEqual({ ...address, boards: [1, 2] }),
      );
    }
    const move = { ...address, board: 1, ply: 2, san: 'e5', clock: 5398, at: expect.any(Number) };
    expect([first, second, all].map(({ heard }) => heard('move'))).toEqual([[move], [], [move]]);
    expect(`42${JSON.stringify(['move', all.heard('move')[0]])}`.length).toBeLessThan(200);
    const games = ({ heard }) => heard('game').map(({ game }) => game.moves.join());
    expect([first, second, all].map(games)).toEqual([['d4'], ['c4'], ['d4', 'c4']]);
  });

  it("tells of a feed's news, but not of its every move", async () => {
    const { play, address } = await start();
    useClock(Date.now());
    await play(1, '1. e4 *');
    const { watch, heard } = listen(server.url);
    await watch(address);
    await play(1, '1. e4 e5 *');
    await play(1, '1. e4 e5 1-0');
    await play(1, '1. e4 e5 2. d4 1-0');
    await eventually(() => expect(heard('move')).toHaveLength(2));
    expect(heard('boards')).toEqual([{ ...address, boards: [1] }]);
    leap(60);
    await play(1, '1. e4 e5 2. d4 1-0');
    await eventually(() => expect(heard('boards')).toHaveLength(2));
  });

  it('refuses what is not valid or too much, and lets go of a tournament', async () => {
    const { address } = await start();
    const { watch, socket } = listen(server.url);
    const boards = Array.from({ length: LIMITS.watchedBoards + 1 }, (_, index) => index + 1);
    for (const wrong of [null, { ...address, round: 0 }, { ...address, boards }]) {
      expect(await watch(wrong)).toMatchObject({ status: 400 });
    }
    expect(await watch({ tournament: 'none', round: 1 })).toMatchObject({ status: 404 });
    const rounds = boards.slice(0, SOCKET_LIMITS.rounds);
    for (const round of rounds) await watch({ ...address, round });
    expect(await watch({ ...address, round: rounds.length + 1 })).toMatchObject({ status: 413 });
    const watched = () => metric(server.url, 'upfloat_watched_tournaments');
    await eventually(async () => expect(await watched()).toBe(1));
    for (const round of rounds) socket.emit('unwatchGames', { ...address, round });
    await eventually(async () => expect(await watched()).toBe(0));
  });
});

describe('the client', () => {
  it('holds what the server holds, for several callers on one socket', async () => {
    const { play, games, follow, client, address } = await start();
    const [first, both] = [follow([1]), follow([1, 2])];
    let boards: number[] = [];
    watchBoards(client, address, (it) => (boards = it));
    await both.shows({});
    await play(1, '1. e4 *');
    await play(3, '1. c4 *');
    await play(1, '1. e4 d5 2. exd5 {[%clk 0:01:00]} *');
    await first.shows({ 1: 'e4 d5 exd5' });
    const [held] = first.games();
    first.stop();
    await play(2, '1. d4 *');
    await both.shows({ 1: 'e4 d5 exd5', 2: 'd4' });
    expect(both.games()).toEqual((await games()).slice(0, 2));
    expect(both.games()[0]).toBe(held);
    await eventually(() => expect(boards).toEqual([1, 2, 3]));
  });

  it('asks again after a gap', async () => {
    const { play, follow, client } = await start();
    await play(1, '1. e4 *');
    const { shows } = follow();
    await shows({ 1: 'e4' });
    const socket = client.connection();
    const [listener] = socket.listeners('move');
    socket.off('move').once('move', () => socket.on('move', listener));
    await play(1, '1. e4 e5 *');
    await play(1, '1. e4 e5 2. Nf3 *');
    await shows({ 1: 'e4 e5 Nf3' });
  });

  it('follows a game to another board, and out of a round that is taken back', async () => {
    const { id, api, play, follow, round, client, moves } = await start();
    const rounds: number[][] = [];
    client.watch(id, { onChange() {}, onGames: (it) => rounds.push(it) });
    const { shows } = follow();
    await play(1, '1. e4 *');
    await play(3, '1. c4 *');
    await shows({ 1: 'e4', 3: 'c4' });
    const [one, two, three] = round.boards;
    const boards = [{ ...one, black: two.black }, three, { ...two, black: one.black }];
    await api.amendRound({ id, round: 1, body: { boards, bye: null, override: 'For the test' } });
    const now = (await api.getTournament({ id })).rounds[0].boards;
    const board = now.findIndex(({ white }) => white === three.white) + 1;
    await shows({ [board]: 'c4' });
    expect(await moves()).toEqual({ [board]: 'c4' });
    await api.takeBackRound({ id, round: 1 });
    await shows({});
    await eventually(() => expect(rounds).toEqual([[1], []]));
  });

  it('learns which games a restart has kept: those that had ended or had a result', async () => {
    const { id, play, follow, enter, client } = await start();
    await play(1, '1. e4 *');
    await enter(1, 1, '1-0');
    await play(2, '1. d4 0-1');
    await play(3, '1. c4 *');
    const { shows } = follow();
    await shows({ 1: 'e4', 2: 'd4', 3: 'c4' });
    await server.restart();
    await shows({ 1: 'e4', 2: 'd4' });
    expect(await new Promise((onGames) => client.watch(id, { onChange() {}, onGames }))).toEqual([
      1,
    ]);
  });
});

describe('a delay', () => {
  it('holds moves back everywhere, and a timer releases them', async () => {
    const { id, api, play, follow, moves } = await start({ moveDelaySeconds: 1 });
    useClock(Date.now());
    const { shows, games, calls } = follow();
    await shows({});
    const sentAt = Date.now();
    expect((await play(1, '1. e4 *')).games[0].plies).toBe(1);
    leap(0.5);
    await play(1, '1. e4 e5 *');
    expect(await moves()).toEqual({});
    expect(await api.exportPgn({ id })).toBe('');
    expect(calls.every((it) => it.games.size === 0 && it.boards.length === 0)).toBe(true);
    leap(0.5);
    await shows({ 1: 'e4' });
    expect(games()[0]).toMatchObject({ lastMove: 'e2e4', movedAt: sentAt + 1000 });
    expect(await moves()).toEqual({ 1: 'e4' });
    expect(await api.exportPgn({ id })).toContain('1. e4 *');
  });

  it('never hides what was shown, and yields to a lower delay or a result', async () => {
    const { id, api, play, follow, moves, enter } = await start();
    useClock(Date.now());
    const { shows } = follow();
    async function after(step: Promise<unknown>, expected: object) {
      await step;
      leap(1);
      expect(await moves()).toEqual(expected);
      await shows(expected);
      const { games } = await listen(server.url).watch({ tournament: id, round: 1 });
      expect(games.map((it) => it.moves.join(' '))).toEqual(Object.values(expected));
    }
    const delay = (moveDelaySeconds: number) =>
      api.changeSettings({ id, body: { moveDelaySeconds } });
    await after(play(1, '1. e4 *'), { 1: 'e4' });
    await after(delay(900), { 1: 'e4' });
    await after(play(1, '1. d4 d5 *'), { 1: 'e4' });
    leap(100);
    await after(play(1, '1. d4 d5 2. c4 1-0'), { 1: 'e4' });
    await after(delay(60), { 1: 'd4 d5' });
    await after(delay(900), { 1: 'd4 d5' });
    await after(play(2, '1. b3 *'), { 1: 'd4 d5' });
    await after(enter(1, 1, '1-0'), { 1: 'd4 d5 c4' });
    await after(enter(1, 1, null), { 1: 'd4 d5 c4' });
    await after(play(1, '1. d4 d5 2. c4 e6 *'), { 1: 'd4 d5 c4' });
    await after(delay(0), { 1: 'd4 d5 c4 e6', 2: 'b3' });
  });
});
