import { describe, expect, it } from 'vitest';
import { createApi } from '../../../shared/index.ts';
import type { Colour } from '../../support/lichess/game.ts';
import { movableTime, PLAY, until, useOnlineServer } from './event.ts';

const { online, newEvent } = useOnlineServer({ withToken: true });

describe('a round on Lichess', () => {
  it('is the only cause of a request: other tournaments make none', async () => {
    const { lichess } = online;
    for (const play of [null, { ...PLAY, site: 'chess.com' } as const]) {
      const { id, api } = await newEvent(0, { play });
      for (const name of ['Ada', 'Bo']) await api.addPlayer({ id, body: { name, lichess: name } });
      await api.pairRound({ id, round: 1 });
    }
    const { prefix } = await newEvent(1);
    expect(lichess.requests.map(({ body }) => body)).toEqual([`${prefix}_1`]);
  });

  it('gives each board one challenge, for its accounts, colours and clock', async () => {
    const play = { ...PLAY, minutes: 1.5, increment: 2, rated: true };
    const event = await newEvent(4, { name: 'Café & 🐴', play });
    const games = await event.pair();
    const { players } = await event.snapshot();
    const accountOf = (id: string) =>
      players.find((it) => it.id === id)?.name.replace('Player ', `${event.prefix.toLowerCase()}_`);
    expect(games.map(({ terms }) => terms)).toMatchObject(
      (await event.boards()).map(({ board, white, black }) => ({
        users: [accountOf(white), accountOf(black)],
        clock: { limit: 90, increment: 2 },
        rated: true,
        name: `Café & 🐴, round 1, board ${board}`,
        rules: ['noRematch', 'noGiveTime'],
      })),
    );
    expect(games[0].terms.expiresAt).toBeGreaterThan(Date.now() + 3600_000);
    await event.watched(games);
    expect(online.lichess.games.size).toBe(2);

    for (const game of games) game.begin().resign('black');
    await event.reach(['1-0', '1-0']);
    await until(() => expect(online.lichess.streams.size).toBe(0));
  });

  it('scores each way in which a game can end', async () => {
    const ends: [status: string, winner: Colour | undefined, state: string][] = [
      ['mate', 'white', '1-0'],
      ['resign', 'black', '0-1'],
      ['variantEnd', 'white', '1-0'],
      ['outoftime', 'black', '0-1'],
      ['outoftime', undefined, '1/2-1/2'],
      ['timeout', 'white', '1-0'],
      ['timeout', undefined, '1/2-1/2'],
      ['draw', undefined, '1/2-1/2'],
      ['stalemate', undefined, '1/2-1/2'],
      ['insufficientMaterialClaim', undefined, '1/2-1/2'],
      ['noStart', 'black', '-/+'],
      ['noStart', undefined, 'doubtful'],
      ['cheat', 'white', 'doubtful'],
      ['unknownFinish', undefined, 'doubtful'],
      ['somethingNew', 'white', 'doubtful'],
    ];
    const event = await newEvent(2 * ends.length);
    const games = await event.pair();
    for (const game of games) game.begin().move('e4 e5');
    await event.reach(ends.map(() => 'playing'));
    for (const [i, [status, winner]] of ends.entries()) games[i].end(status, winner);
    await event.reach(ends.map(([, , state]) => state));
    const doubts = (await event.boards()).slice(-3).map((it) => it.online?.doubt);
    expect(doubts.join()).toMatch(/fair-play.*not say clearly.*not say clearly/);
  });

  it('makes an aborted game again, and leaves other accounts or colours to the arbiter', async () => {
    const event = await newEvent(6);
    const [aborted, swapped, strange] = await event.pair();
    const [white, black] = swapped.terms.users as string[];
    swapped.startBetween(black, white).resign('black');
    strange.startBetween('Stranger', strange.terms.users?.[1] as string).resign('black');
    aborted.begin().move('e4').abort();
    const again = await until(async () => {
      const game = online.lichess.game((await event.boards())[0].online?.url);
      expect(game).not.toBe(aborted);
      return game;
    });
    expect(again.terms.users).toEqual(aborted.terms.users);
    again.begin().move('f3 e5 g4 Qh4#');
    await event.reach(['0-1', 'doubtful', 'doubtful']);
  });

  it("replaces the games of a changed pairing, and keeps an arbiter's result", async () => {
    const event = await newEvent(6);
    const { id, api } = event;
    const [begun, unbegun, kept] = await event.pair();
    const [a, b, c] = await event.boards();
    begun.begin().move('e4 e5');
    await event.reach(['playing', 'waiting', 'waiting']);
    const boards = [{ ...a, black: b.black }, { ...b, black: a.black }, c];
    await api.amendRound({ id, round: 1, body: { boards, bye: null, override: 'A test' } });
    const games = await event.challenges();
    expect(games.map(({ id }) => id === kept.id)).toEqual([false, false, true]);
    await until(() => expect(unbegun.isCancelled).toBe(true));

    kept.begin().move('d4 d5');
    await event.reach(['waiting', 'waiting', 'playing']);
    await event.enter(1, 3, '1/2-1/2');
    begun.resign('white');
    kept.resign('white');
    await until(async () => expect((await event.boards())[2].online?.status).toBe('ended'));
    games[1].begin().resign('black');
    await event.reach(['waiting', '1-0', '1/2-1/2']);
    expect(online.lichess.requestsTo('cancel')).toHaveLength(1);
  });

  it('shows the moves as late as Lichess gives them, and all of them at the end', async () => {
    const event = await newEvent(2);
    const [game] = await event.pair();
    const visitor = createApi({ url: online.server.url });
    const shows = (moves: string, clocks: number[]) =>
      until(async () => {
        const { games } = await visitor.getGames({ id: event.id, round: 1 });
        expect(games).toMatchObject([{ moves: moves.split(' '), clocks }]);
      });
    game.begin().move('e4 e5 Nf3 Nc6 Bb5 a6 Ba4 Nf6 O-O');
    await shows('e4 e5 Nf3 Nc6 Bb5 a6', [600, 600, 602, 602, 604, 604]);
    game.resign('black');
    await shows(game.moves.join(' '), [600, 600, 602, 602, 604, 604, 606, 606, 608]);
  });

  it('reports who has not come or moved, and renews a link that has expired', async () => {
    const leap = movableTime();
    const event = await newEvent(10, { confirmSeconds: 86_400 * 7, atDeadline: 'wait' });
    const games = await event.pair();
    games[0].join(games[0].terms.users?.[1] as string);
    games[1].begin();
    games[2].begin().move('e4');
    games[3].begin().move('e4 e5');
    await event.reach(['waiting', 'playing', 'playing', 'playing', 'waiting']);
    const reports = async () => {
      const desk = await event.api.getDesk({ id: event.id });
      return desk.reports.map(({ board, result }) => `${board} ${result}`).sort();
    };
    expect(await reports()).toEqual([]);
    leap(301);
    await until(async () => expect(await reports()).toEqual(['1 -/+', '2 -/+', '3 +/-']));

    games[0].begin().move('e4 e5');
    games[1].move('e4 e5');
    await until(async () => expect(await reports()).toEqual(['3 +/-']));

    leap(2 * 86_400);
    await until(async () => {
      const link = (await event.boards())[4].online;
      expect(link).toMatchObject({ status: 'waiting', replaces: 'expired' });
      expect(online.lichess.game(link?.url).isOpen).toBe(true);
    });
  });
});
