import { describe, expect, it, onTestFinished } from 'vitest';
import type { LichessBot } from '../../bots/lichess/bot.ts';
import { movableTime, onlineEvent, until } from '../bots/lichess/event.ts';
import { eventAt } from '../support/event.ts';
import { startLichess } from '../support/lichess/stand-in.ts';
import { startBotBeside, startOnlineServer } from '../support/lichess/with-bot.ts';
import { startLink } from '../support/link.ts';
import { lacksRedis } from '../support/redis.ts';
import { startTestServer } from '../support/server.ts';
import { startNode, startStore } from './traffic.ts';

async function standIn(timeScale = 1) {
  const lichess = await startLichess({ timeScale });
  onTestFinished(lichess.close);
  return lichess;
}

async function testServer() {
  const server = await startTestServer();
  onTestFinished(server.close);
  return server;
}

describe.skipIf(lacksRedis())('two nodes on one Redis', () => {
  it('give each board one game and one result, whenever the one with the turn is killed', async () => {
    const lichess = await standIn();
    const settings = { REDIS_URL: (await startStore()).url, LICHESS_URL: lichess.url };
    // Each node's token shows whose bot is calling.
    const tokens = [lichess.issueToken(), lichess.issueToken()];
    const nodes = await Promise.all(
      tokens.map((LICHESS_TOKEN) => startNode({ ...settings, LICHESS_TOKEN })),
    );
    const { id, token, api } = await onlineEvent({ server: nodes[0], lichess }, 24);
    const made = () => lichess.requestsTo('challenge');
    const callerOf = ({ headers }) => tokens.findIndex((it) => headers.authorization.endsWith(it));

    await api.pairRound({ id, round: 1 });
    await until(() => expect(made().length).toBeGreaterThan(0));
    const first = callerOf(made()[0]);
    await until(() => expect(lichess.games.size).toBeGreaterThan(3));
    await nodes[first].kill();
    const survivor = eventAt(nodes[1 - first], id, token);
    const games = await until(async () => {
      const [{ boards }] = (await survivor.snapshot()).rounds;
      return boards.map(({ online }) => lichess.game(online?.url));
    });
    expect(new Set(made().map(callerOf)).size).toBe(2);
    // A challenge that was made as the node died is known to nobody.
    expect(lichess.games.size).toBeLessThanOrEqual(games.length + 2);

    await nodes[first].start();
    const event = eventAt(nodes[first], id, token);
    const boards = async () => (await event.snapshot()).rounds[0].boards;
    for (const game of games) game.begin().move('e4 e5');
    await until(async () => {
      expect((await boards()).map(({ online }) => online?.status)).toEqual(
        games.map(() => 'playing'),
      );
    });
    for (const game of games.slice(0, 6)) game.move('Nf3').resign('black');
    await nodes[1 - first].kill();
    for (const game of games.slice(6)) game.move('Nf3').flag();

    const results = games.map((_, i) => (i < 6 ? '1-0' : '1/2-1/2'));
    await until(async () => expect((await boards()).map(({ result }) => result)).toEqual(results));
    await until(async () => {
      const stored = (await event.api.getGames({ id, round: 1 })).games;
      expect(stored.map(({ moves }) => moves)).toEqual(games.map(({ moves }) => moves));
    });
    const history = await event.history();
    expect(history.filter((it) => it.includes('is played at'))).toHaveLength(games.length);
    expect(history.filter((it) => it.includes('the game has ended'))).toHaveLength(games.length);
    expect(lichess.violations).toEqual([]);
  });
});

describe('upfloat serve', () => {
  it('closes its stream when it is told to stop, and finds the results when it is back', async () => {
    const lichess = await standIn();
    const node = await startNode({ LICHESS_URL: lichess.url, LICHESS_TOKEN: 'no-such-token' });
    const event = await onlineEvent({ server: node, lichess }, 2);
    const games = await event.pair();
    await event.watched(games);
    expect(await node.kill('SIGTERM')).toBe(0);
    expect(node.output().stderr).toContain('Lichess refuses LICHESS_TOKEN');
    expect(node.output().stderr).not.toContain('no-such-token');
    games[0].begin().resign('white');
    await node.start();
    await event.reach(['0-1']);
    expect([lichess.games.size, lichess.violations]).toEqual([1, []]);
  });
});

describe('the Lichess bot', () => {
  it('makes no second challenge, and loses no result, while the server is out of reach', async () => {
    const [lichess, server] = [await standIn(), await testServer()];
    const link = await startLink(server.port);
    onTestFinished(link.close);
    const logger = { info() {}, warn() {}, error() {} };
    const serverUrl = `http://127.0.0.1:${link.port}`;
    onTestFinished(startBotBeside(server, lichess, { serverUrl, logger }).stop);
    const event = await onlineEvent({ server, lichess }, 2);

    const { set } = lichess.games;
    lichess.games.set = (id, game) => {
      link.setDown(true);
      setTimeout(() => link.setDown(false), 1500);
      return set.call(lichess.games, id, game);
    };
    const [game] = await event.pair();
    await event.watched([game]);
    link.setDown(true);
    game.begin().resign('black');
    // Without the server, the turn runs out.
    await until(() => expect(lichess.streams.size).toBe(0));
    link.setDown(false);
    await event.reach(['1-0']);
    expect([lichess.games.size, lichess.violations]).toEqual([1, []]);
  });

  it("obeys its predecessor's pause, and asks only once who has come without a token", async () => {
    const [lichess, server] = [await standIn(0.15), await testServer()];
    const first = startBotBeside(server, lichess);
    const event = await onlineEvent({ server, lichess }, 4, { noShowSeconds: 1 });
    lichess.limitNext('challenge');
    await event.api.pairRound({ id: event.id, round: 1 });
    await event.siteIs('down');
    await first.stop();
    onTestFinished(startBotBeside(server, lichess).stop);
    await event.challenges();
    await until(() => expect(lichess.requestsTo('export')).not.toEqual([]));
    expect(lichess.requestsTo('show').map(({ status }) => status)).toEqual([401]);
    await event.siteIs('up');
    expect(lichess.violations).toEqual([]);
  });

  it('gives up on a request that is never answered', async () => {
    const online = await startOnlineServer();
    onTestFinished(online.close);
    const event = await onlineEvent(online, 2);
    online.lichess.fail({ route: 'challenge', reply: 'hang' });
    await event.watched(await event.pair());
    await event.siteIs('up');
    expect(await event.history()).toContain('Lichess is out of reach.');
    expect(online.lichess.violations).toEqual([]);
  });

  it("keeps a round of 520 boards within the limits, and out of a club's way", async () => {
    const leap = movableTime();
    const [lichess, server] = [await standIn(0.25), await testServer()];
    let bot = null as LichessBot | null;
    const startBot = () => {
      bot = startBotBeside(server, lichess);
      onTestFinished(bot.stop);
    };
    const open = await onlineEvent({ server, lichess }, 1040, {}, startBot);
    expect(lichess.requestsTo('users')).toHaveLength(4);
    const club = await onlineEvent({ server, lichess }, 4);
    await open.api.pairRound({ id: open.id, round: 1 });
    for (const game of await club.pair()) game.begin().resign('black');
    await club.reach(['1-0', '1-0']);
    expect(lichess.games.size).toBeLessThan(400);

    await open.siteIs('down');
    expect(lichess.games.size).toBe(440 + 2);
    await club.pair(2);

    // The next bot knows nothing of shares, and meets the server's allowance.
    await bot?.stop();
    startBot();
    await until(() => expect(lichess.games.size).toBe(490), 200);
    await open.siteIs('down');
    expect(lichess.games.size).toBe(490);
    leap(11 * 60);
    const games = await open.challenges();
    await open.siteIs('up');
    lichess.dropStreams();
    await open.watched(games);
    for (const game of games) game.begin().resign('white');
    await open.reach(games.map(() => '0-1'));
    expect(lichess.violations).toEqual([]);
  });
});
