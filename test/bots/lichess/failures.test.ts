import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { until, useOnlineServer } from './event.ts';

const { online, newEvent } = useOnlineServer({ timeScale: 0.01 });

type Event = Awaited<ReturnType<typeof newEvent>>;

const outagesOf = async ({ history }: Event) =>
  (await history()).filter((text) => text.includes('out of reach')).length;

/** Two boards, whose games have begun and are watched. */
async function inPlay() {
  const event = await newEvent(4);
  const games = await event.pair();
  for (const game of games) game.begin().move('e4 e5');
  await event.reach(['playing', 'playing']);
  await event.watched(games);
  return { event, games };
}

it('closes its stream when the games are over, even after a garbage collection', async () => {
  const { games } = await inPlay();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  setFlagsFromString('--no-expose-gc');
  for (const game of games) game.resign('black');
  await until(() => expect(online.lichess.streams.size).toBe(0));
});

describe('a 429', () => {
  it('holds up the links for a minute, which the players are told', async () => {
    const event = await newEvent(4);
    online.lichess.limitNext('challenge');
    await event.api.pairRound({ id: event.id, round: 1 });
    await event.siteIs('down');
    await event.challenges();
    await event.siteIs('up');
    expect(await outagesOf(event)).toBe(1);
  });

  it('delays only the moves of games in play, for as long as Lichess asks', async () => {
    const { lichess } = online;
    const { event, games } = await inPlay();
    const [stream] = lichess.streams;
    lichess.limitNext('export', 90);
    await until(() => expect(lichess.requests.at(-1)?.status).toBe(429));
    games[0].resign('black');
    await event.reach(['1-0', 'playing']);
    await until(() => expect(lichess.requests.at(-1)?.status).toBe(200));
    expect([...lichess.streams]).toEqual([stream]);
    expect(await outagesOf(event)).toBe(0);
  });
});

describe('a stream', () => {
  it('that drops or goes silent is opened again, and loses nothing', async () => {
    const { lichess } = online;
    const { event, games } = await inPlay();
    const restore = lichess.fail({ route: 'export', times: Infinity, reply: { status: 500 } });
    lichess.dropStreams();
    games[0].resign('white');
    await event.reach(['0-1', 'playing']);
    lichess.silenceStreams();
    games[1].flag();
    await event.reach(['0-1', '1/2-1/2']);
    expect(await outagesOf(event)).toBe(0);
    restore();
  });

  it("that can't be opened is an outage, in which the export brings the results", async () => {
    const { lichess } = online;
    const { event, games } = await inPlay();
    const restore = lichess.fail({ route: 'stream', times: Infinity, reply: 'cut' });
    lichess.dropStreams();
    await event.siteIs('down');
    games[0].resign('white');
    await event.reach(['0-1', 'playing']);
    restore();
    await event.siteIs('up');
  });

  it('that Lichess has forgotten is replaced when a link is added', async () => {
    const { lichess } = online;
    const { event, games } = await inPlay();
    const [stream] = lichess.streams;
    lichess.fail({ route: 'add', reply: { status: 404 } });
    games[0].end('aborted');
    await until(() => expect([...lichess.streams]).toMatchObject([{ watched: { size: 2 } }]));
    await until(() => expect(lichess.streams.has(stream)).toBe(false));
    await event.watched([lichess.game((await event.boards())[0].online?.url), games[1]]);
  });
});

describe('Lichess', () => {
  it('may be down when a round is paired', async () => {
    const event = await newEvent(4);
    const comeBack = online.lichess.goDown();
    await event.api.pairRound({ id: event.id, round: 1 });
    await event.siteIs('down');
    comeBack();
    const games = await event.challenges();
    const order = (await event.history()).toReversed().join('\n');
    expect(order).toMatch(/out of reach.\nLichess answers again.\nBoard \d is played at/);
    for (const game of games) game.begin().resign('black');
    await event.reach(['1-0', '1-0']);
  });

  it('may answer with nonsense, or with a link to another site', async () => {
    const { lichess } = online;
    for (const route of ['users', 'challenge', 'export'] as const) lichess.garble(route);
    const { event, games } = await inPlay();
    for (const stream of lichess.streams) {
      stream.write(`{"id":"${games[0].id}","statusName":"mate","winner":"green"}`);
      stream.write('x'.repeat(200_000));
    }
    games[0].resign('white');
    await event.reach(['0-1', 'playing']);

    lichess.garble('challenge', 1, JSON.stringify({ id: 'abcdefgh', url: 'https://example.org/' }));
    games[1].end('aborted');
    await until(async () => {
      expect((await event.boards())[1].online?.url).toBe(`${lichess.url}/abcdefgh`);
    });
  });

  it.each([400, 500])('may answer %i for one game, which holds up no other', async (status) => {
    const { lichess } = online;
    const event = await newEvent(6);
    const before = lichess.requests.length;
    const fault = { containing: `${event.prefix}_1`, times: Infinity, reply: { status } };
    const restore = lichess.fail({ route: 'challenge', ...fault });
    await event.api.pairRound({ id: event.id, round: 1 });
    await event.reach(['ordered', 'waiting', 'waiting']);
    const statuses = lichess.requests.slice(before).filter(({ route }) => route === 'challenge');
    expect(statuses.slice(0, 3).map((it) => it.status)).toEqual([status, 200, 200]);
    restore();
    await event.challenges();
  });
});
