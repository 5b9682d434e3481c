import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { type Club, startClub, waitForMessage, waitUntil } from '../../support/discord/club.ts';
import { DiscordError } from '../../support/discord/errors.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** A bot whose every line of log is kept. */
function startBot(club: Club) {
  const log: string[] = [];
  const note = (_, message) => log.push(message);
  return { log, started: club.startBot({ logger: { info: note, warn: note, error: note } }) };
}

/** The bot's requests for notices from now on. */
function watchLeases() {
  const { calls } = vi.spyOn(globalThis, 'fetch').mock;
  return () =>
    calls
      .filter(([url]) => String(url).endsWith('/notices/lease'))
      .map(([, init]) => JSON.parse(String(init.body)));
}

const LOST = expect.stringContaining("can't reach Discord");
const BACK = 'The bot has reached Discord again.';

describe('at the start', () => {
  it("one 503 for the gateway's socket is tried again, and leaves one session", async () => {
    const club = await startClub({ startsBot: false });
    const { gateway } = club.discord;
    gateway.refuseUpgrade = () => (gateway.upgrades === 1 ? 503 : undefined);
    const { log, started } = startBot(club);
    await started;
    await club.play(2);
    expect(log).toEqual([expect.stringMatching(/can't reach Discord.*503/), BACK]);
    expect([gateway.upgrades, gateway.identifies, gateway.connected]).toEqual([2, 1, 1]);
  });

  it("an outage of Discord's API is logged once, and the commands are registered after it", async () => {
    const club = await startClub({ startsBot: false });
    const { discord } = club;
    // discord.js itself makes four tries of each request.
    const failures = { get: 8, put: 4 };
    discord.injectFault = ({ method }) =>
      failures[method]-- > 0 ? new DiscordError(503, 0, 'Unavailable') : undefined;
    const { log, started } = startBot(club);
    await started;
    await waitUntil(() => log.length === 4);
    await club.create();
    expect(log).toEqual([
      LOST,
      BACK,
      expect.stringContaining('not registered yet'),
      'The slash commands are registered.',
    ]);
  });

  it("the bot waits while the day's log-ins are used up", async () => {
    const club = await startClub({ startsBot: false });
    const { gateway } = club.discord;
    gateway.startLimit.remaining = 0;
    const { log, started } = startBot(club);
    await waitUntil(() => log.length > 0);
    expect(gateway.upgrades).toBe(0);
    gateway.startLimit.remaining = 1000;
    await started;
    expect(log).toEqual([LOST, BACK]);
  });
});

describe('while the gateway is lost', () => {
  it('the bot asks for no notices, and takes up its session again', async () => {
    const club = await startClub({ startsBot: false });
    const { gateway } = club.discord;
    const { log, started } = startBot(club);
    await started;
    await club.create();
    let isBack = false;
    gateway.refuseUpgrade = () =>
      gateway.upgrades === 2 ? 503 : waitUntil(() => isBack).then(() => undefined);
    gateway.disconnect(4000);
    await waitUntil(() => log.length > 0);
    const leases = watchLeases();
    // The request that was open has run out by the second try.
    await waitUntil(() => gateway.upgrades === 3);
    await club.api.announce({ id: club.id, body: { text: 'Still there?' } });
    expect(leases()).toEqual([]);

    isBack = true;
    await waitForMessage(club.channel, 'Still there?');
    expect(leases()).toContainEqual(expect.objectContaining({ lane: 'channel', waitSeconds: 1 }));
    expect(log).toEqual([LOST, BACK]);
    expect(gateway.identifies).toBe(1);
  });

  it('a request to reconnect is no outage, and a session that is over is replaced', async () => {
    const club = await startClub({ startsBot: false });
    const { gateway } = club.discord;
    const { log, started } = startBot(club);
    await started;
    gateway.askToReconnect();
    await waitUntil(() => gateway.upgrades === 2 && gateway.connected);
    await club.create();
    expect(log).toEqual([]);

    gateway.disconnect(4009);
    gateway.forgetSessions();
    await waitUntil(() => log.length === 2);
    await club.api.announce({ id: club.id, body: { text: 'Still there?' } });
    await waitForMessage(club.channel, 'Still there?');
    expect([gateway.identifies, gateway.connected]).toEqual([2, 1]);
  });

  it('after a sleep, a socket that looks open counts as lost until Discord answers', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const club = await startClub({ startsBot: false });
    const { gateway } = club.discord;
    const { log, started } = startBot(club);
    await started;
    await club.create();
    gateway.goSilent();
    club.advanceClock(600);
    const leases = watchLeases();
    // The request that was open may still bring one notice.
    await club.api.announce({ id: club.id, body: { text: 'Asleep' } });
    await sleep(300);
    expect(leases()).toEqual([]);

    vi.advanceTimersByTime(5000);
    await club.api.announce({ id: club.id, body: { text: 'Awake' } });
    await waitForMessage(club.channel, 'Awake');
    expect(log).toEqual([expect.stringContaining('does not answer'), BACK]);
    expect((await club.organiser.run('tournament status')).content).toContain('Club night');
  });

  it("the last of the day's log-ins are spread over the hours that are left", async () => {
    const club = await startClub({ startsBot: false });
    const { gateway } = club.discord;
    gateway.startLimit.remaining = 10;
    const { log, started } = startBot(club);
    await started;
    gateway.disconnect(4007);
    await waitUntil(() => log.length === 2);
    expect(log[1]).toContain('The next is in 30 minutes');
    await sleep(700);
    expect(gateway.upgrades).toBe(1);
  });

  it('a bot that is stopped in mid-handshake survives its failure, and tries no more', async () => {
    const club = await startClub();
    const { gateway } = club.discord;
    let isStopped = false;
    gateway.refuseUpgrade = () => waitUntil(() => isStopped).then(() => 503);
    gateway.disconnect(4000);
    await waitUntil(() => gateway.upgrades === 2);
    await club.stopBots();
    isStopped = true;
    // discord.js would try again after half a second.
    await sleep(700);
    expect(gateway.upgrades).toBe(2);
  });
});

describe('close code 4011', () => {
  it('makes the bot connect with as many shards as Discord now asks for', async () => {
    const club = await startClub();
    const { gateway } = club.discord;
    gateway.shards = 2;
    gateway.startLimit.max_concurrency = 2;
    gateway.disconnect(4011);
    await waitUntil(() => gateway.connected === 2);
    await club.play(2);
    expect(gateway.identifies).toBe(3);

    // One shard is not enough.
    const before = gateway.upgrades;
    let isBack = false;
    const answers = [undefined, 503];
    gateway.refuseUpgrade = () =>
      answers.length > 0 ? answers.shift() : waitUntil(() => isBack).then(() => undefined);
    gateway.disconnect(4000);
    await waitUntil(() => club.logged.warn.length === 2);
    const leases = watchLeases();
    await waitUntil(() => gateway.upgrades > before + 2 && gateway.connected === 1);
    expect(leases()).toEqual([]);
    isBack = true;
    await waitUntil(() => leases().length > 0);
  });
});
