import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { feedTopic } from '../../../server/games/feed-report.ts';
import { Games } from '../../../server/games/games.ts';
import { movesTopic } from '../../../server/games/storage.ts';
import { readAgenda } from '../../../server/integrations/lichess/agenda.ts';
import { writeBackup } from '../../../server/store/backup.ts';
import { passingKey } from '../../../server/store/redis-keys.ts';
import { checkBackup, restoreBackup } from '../../../server/store/restore.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { createApi, LIMITS } from '../../../shared/index.ts';
import { eventAt, newEvent } from '../../support/event.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { eventually, feedOf, listen } from '../../support/games.ts';
import { lacksRedis, startRedis } from '../../support/redis.ts';
import { startTestServer } from '../../support/server.ts';
import { useTestServer } from '../../support/suite-server.ts';

const server = useTestServer();

function storeIn(folder: string) {
  const store = openSqliteStore(folder);
  onTestFinished(() => store.close());
  return store;
}

it('a backup brings back the games that had ended', async () => {
  const event = await newEvent(server, 8);
  const { id } = event;
  const round = await event.api.pairRound({ id, round: 1 });
  const { play, games } = feedOf(event, round);
  await play(1, '1. e4 {[%clk 0:05:00]} 1-0');
  await play(2, '1. d4 *');
  await event.enter(1, 2, '0-1');
  await event.enter(1, 3, '0-1');
  await play(3, '1. c4 *');
  await play(4, '1. b3 *');
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const file = join(folder.path, 'backup');
  await writeBackup(storeIn(server.dataDir), createWriteStream(file));
  await restoreBackup(storeIn(folder.path), await checkBackup(file), () => {});
  const restored = await startTestServer({ DATA_DIR: folder.path });
  onTestFinished(restored.close);
  const there = feedOf(eventAt(restored, id, event.token), round);
  expect(await there.games()).toEqual((await games()).slice(0, 3));
});

it("a tournament's feeds are counted by the minute", async () => {
  const games = new Games({ store: storeIn(server.dataDir), findTournament: null }, null);
  onTestFinished(() => games.close());
  const feeds = Array.from({ length: LIMITS.feedsPerMinute + 1 }, () => games.spendFeed('a'));
  expect((await Promise.all(feeds)).filter(Boolean)).toEqual([expect.any(Number)]);
  expect(await games.spendFeed('b')).toBe(0);
});

it("Lichess's moves count only for a game's present link", async () => {
  const event = await newEvent(server, 0, { play: { site: 'lichess', minutes: 5, increment: 3 } });
  const { id, api } = event;
  const bot = createApi({ url: server.url, token: server.lichessBotToken() });
  const accounts = { white: 'account1', black: 'account2' };
  await Promise.all([
    ...[1, 2].map((n) =>
      api.addPlayer({ id, body: { name: `Player ${n}`, lichess: `account${n}` } }),
    ),
    eventually(async () => {
      const { names } = await bot.leaseWork({ body: { runner: 'test' } });
      const found = names.map((name) => ({ name, status: 'good' as const, ratings: {} }));
      await bot.sendAnswers({ body: { accounts: found } });
      expect((await event.snapshot()).players).toHaveLength(2);
    }),
  ]);
  const round = await api.pairRound({ id, round: 1 });
  const { players } = await event.snapshot();
  const nameOf = (player: string) => players.find((it) => it.id === player).name;
  for (const colour of ['white', 'black']) {
    accounts[colour] = nameOf(round.boards[0][colour]).replace('Player ', 'account');
  }
  const { games, moves, send } = feedOf(event, round);
  const sight = (body: any) => bot.sendSighting({ id, game: 'g1', body });
  async function make(link: string) {
    const { tournaments } = await bot.leaseWork({ body: { runner: 'test' } });
    const [{ order, expiresAt }] = tournaments[0].games;
    await sight({
      state: 'created',
      order,
      link,
      url: `https://lichess.example/${link}`,
      expiresAt,
    });
  }
  const see = (link: string, line: string, ended = false) =>
    bot.sendMoves({
      id,
      body: { games: [{ game: 'g1', link, moves: line.split(' '), clocks: [300], ended }] },
    });

  await make('aaaaaaaa');
  expect(await games()).toMatchObject([{ url: 'https://lichess.example/aaaaaaaa', moves: [] }]);
  await see('aaaaaaaa', 'e4');
  expect(await moves()).toEqual({ 1: 'e4' });
  await sight({ state: 'aborted', link: 'aaaaaaaa', ...accounts });
  await make('bbbbbbbb');
  await see('aaaaaaaa', 'e4 e5', true);
  expect(await moves()).toEqual({ 1: '' });
  await see('bbbbbbbb', 'd4 d5 -- c4');
  expect(await games()).toMatchObject([{ moves: ['d4', 'd5'], clocks: [300, null] }]);
  expect((await send('[Board "1"]\n1. a3 *')).unmatched[0].reason).toContain('played on Lichess');

  const store = storeIn(server.dataDir);
  const owed = async () => (await readAgenda(store)).flatMap(({ movesOwed }) => movesOwed);
  await sight({ state: 'finished', link: 'bbbbbbbb', ...accounts, winner: 'white' });
  expect(await owed()).toEqual(['g1']);
  await see('bbbbbbbb', 'd4 d5 c4', true);
  await see('bbbbbbbb', 'd4');
  expect(await owed()).toEqual([]);
  const stored = JSON.stringify([...(await store.records({ tournament: id }, 'moves/'))]);
  expect(stored).toContain('"d4","d5","c4"');
  const text = await api.exportPgn({ id });
  expect(text).toContain('[Site "https://lichess.example/bbbbbbbb"]');
  expect(stored + text).not.toContain('account');
});

describe.skipIf(lacksRedis())('two nodes on Redis', () => {
  it('show the same games, through a lost subscription, until the tournament is deleted', async () => {
    const redis = await startRedis({ appendfsync: 'no' });
    onTestFinished(redis.close);
    const [one, other] = await Promise.all(
      [1, 2].map(() => startTestServer({ REDIS_URL: redis.url })),
    );
    for (const node of [one, other]) onTestFinished(node.close);
    const event = await newEvent(one, 4);
    const { id, api } = event;
    const round = await api.pairRound({ id, round: 1 });
    const there = eventAt(other, id, event.token);
    const [first, second] = [feedOf(event, round), feedOf(there, round)];
    const { watch, heard } = listen(other.url);
    const hears = (moves: string) =>
      eventually(() => expect(heard('move').map(({ san }) => san)).toEqual(moves.split(' ')));
    await first.play(1, '1. e4 *');
    await watch({ tournament: id, round: 1 });
    await second.play(1, '1. e4 e5 *');
    await first.play(1, '1. e4 e5 2. Nf3 *');
    expect(await second.games()).toEqual(await first.games());
    expect(await second.report()).toEqual(await first.report());
    await hears('e5 Nf3');

    await redis.command('CLIENT', 'KILL', 'TYPE', 'pubsub');
    await first.play(1, '1. e4 e5 2. Nf3 Nc6 *');
    await hears('e5 Nf3 Nc6');

    await api.changeSettings({ id, body: { moveDelaySeconds: 600 } });
    await first.play(1, '1. e4 e5 2. Nf3 Nc6 3. Bb5 *');
    await first.play(2, '1. d4 *');
    expect(await second.moves()).toEqual({ 1: 'e4 e5 Nf3 Nc6' });
    expect((await watch({ tournament: id, round: 1 })).games).toEqual(await first.games());
    await there.enter(1, 1, '1-0');
    await hears('e5 Nf3 Nc6 Bb5');

    const keysOf = (topic: string) => redis.command('KEYS', passingKey(topic));
    await redis.command('DEL', ...(await keysOf(movesTopic(id))));
    expect(await first.moves()).toEqual({ 1: 'e4 e5 Nf3 Nc6 Bb5' });
    await first.play(2, '1. d4 *');
    const keys = () => Promise.all([movesTopic(id), feedTopic(id, 1)].map(keysOf));
    expect((await keys()).flat()).toHaveLength(2);
    await api.deleteTournament({ id });
    expect((await keys()).flat()).toEqual([]);
  });
});
