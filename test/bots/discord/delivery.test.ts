import { afterEach, describe, expect, it, vi } from 'vitest';
import { RateLimiter } from '../../../bots/discord/delivery/rate-limiter.ts';
import {
  type Club,
  isPost,
  matching,
  startClub,
  waitForMessage,
  waitUntil,
} from '../../support/discord/club.ts';
import { DiscordError } from '../../support/discord/errors.ts';
import { expectOneCorrectDm } from '../../support/discord/expected.ts';
import { OPEN_DM, POST_MESSAGE } from '../../support/discord/routes.ts';
import { PERMISSIONS } from '../../support/discord/state.ts';

async function expectAllNotified(club: Club, members, round = 1) {
  await Promise.all(members.map((member) => waitForMessage(member, `Round ${round} of`)));
  expect(await club.owedDms()).toEqual([]);
  const snapshot = await club.snapshot();
  for (const member of members) expectOneCorrectDm(snapshot, round, member);
}

afterEach(() => vi.restoreAllMocks());

/** What the bot reports to the server as undeliverable from now on. */
function watchUndeliverable() {
  const { calls } = vi.spyOn(globalThis, 'fetch').mock;
  return () =>
    calls
      .flatMap(([, init]) => (init?.body && JSON.parse(String(init.body)).notices) || [])
      .filter(({ outcome }) => outcome === 'undeliverable')
      .map(({ id, attempt, outcome, ...rest }) => rest);
}

describe('a notice that Discord refuses', () => {
  it('is settled with a code, which people read as a sentence', async () => {
    const club = await startClub();
    await club.create();
    const [ada, boris, carla] = await club.join(4);
    const undeliverable = watchUndeliverable();
    ada.closeDms();
    boris.leaveServer();
    club.discord.injectFault = (request) => {
      if (request.body?.recipient_id === carla.id) return new DiscordError(403, 0, 'Forbidden');
      const isRoundPost = isPost(request) && request.body.content.includes('White is named first');
      return isRoundPost ? new DiscordError(400, 200000, 'Blocked by AutoMod') : undefined;
    };
    await club.pair();
    await waitUntil(async () => (await club.api.getDesk({ id: club.id })).missed.length === 4);

    expect(new Set(undeliverable())).toEqual(
      new Set(
        ['dms-closed', 'no-shared-server', 'dm-refused', 'blocked'].map((cause) => ({ cause })),
      ),
    );
    await waitForMessage(club.organiser, "the server's AutoMod blocked a post");
    expect((await club.organiser.run('tournament status')).content.split('\n')).toEqual(
      expect.arrayContaining([
        'Ada: DMs are closed',
        'Boris: left the server, or DMs are closed',
        'Carla: Discord refused the DM',
        "This channel: the server's AutoMod blocked a post; exempt my role from its rules",
      ]),
    );
  });
});

describe('DMs', () => {
  it('go to the others when one player has closed theirs, and that player is named', async () => {
    const club = await startClub();
    await club.create();
    const [ada, ...others] = await club.join(4);
    ada.closeDms();
    await club.pair();
    expect((await waitForMessage(club.channel, 'Round 1 of')).pinged).toContain(ada.id);
    await waitForMessage(club.channel, `<@${ada.id}>: DMs are closed`);
    expect((await club.organiser.run('tournament status')).content).toContain(
      '**Not reached**\nAda: DMs are closed',
    );
    await expectAllNotified(club, others);
    expect(club.discord.requests.filter(({ code }) => code === 50007)).toHaveLength(1);
  });

  it("each wait their turn, at a pace that leaves room under Discord's limit", async () => {
    const club = await startClub();
    const wait = vi.spyOn(RateLimiter.prototype, 'wait');
    await club.play(3);
    expect(wait).toHaveBeenCalledTimes(6);

    // A busy machine can only make this slower.
    let perSecond = 0;
    for (const limiter of new Set(wait.mock.contexts as RateLimiter[])) {
      const start = performance.now();
      for (let count = 0; count <= 3; count++) await limiter.wait(new AbortController().signal);
      perSecond += 3000 / (performance.now() - start);
    }
    expect(perSecond).toBeLessThan(40);
  });

  it('pause when throttled and resume without repeats, while posts go on', async () => {
    const club = await startClub();
    const { discord, channel } = club;
    await club.create();
    const members = await club.join(16);
    const pause = vi.spyOn(RateLimiter.prototype, 'pause');
    let isThrottled = true;
    const throttled = () => discord.requests.filter(({ code }) => code === 40003).length;
    discord.injectFault = ({ path }) =>
      path === OPEN_DM && isThrottled && members.filter(({ dms }) => dms.length).length >= 4
        ? new DiscordError(400, 40003, 'You are opening direct messages too fast')
        : undefined;
    await club.pair();
    await waitUntil(throttled);
    await club.api.announce({ id: club.id, body: { text: 'Good luck' } });
    await waitForMessage(channel, 'Good luck');
    expect(matching(channel.messages, 'Round 1 of')).toHaveLength(1);

    isThrottled = false;
    await expectAllNotified(club, members);

    expect(pause).toHaveBeenCalled();
  });

  it('reach ids of any length once, even when Discord answers after five seconds', async () => {
    const club = await startClub();
    await club.create();
    const members = [
      '7',
      '80351110224678912',
      '18446744073709551615',
      '9007199254740993',
      '9007199254740992',
    ].map((id) => club.discord.addMember(club.channel, `Member ${id}`, { id }));
    for (const member of members) await member.run('join');
    club.discord.injectFault = (request) => (club.isDm(request) ? { delayMs: 5000 } : undefined);
    await club.pair();
    expect((await waitForMessage(club.channel, 'Round 1 of')).pinged.toSorted()).toEqual(
      members.map(({ id }) => id).sort(),
    );
    await waitUntil(
      () => club.discord.requests.filter((each) => club.isDm(each) && each.status).length >= 5,
    );
    await expectAllNotified(club, members);
  });

  it('tell a withdrawn player nothing, and reuse the channel that was opened', async () => {
    const club = await startClub();
    const members = await club.play(4);
    for (const member of members.slice(0, 2)) await member.run('report', { result: 'loss' });
    await members[0].run('leave');
    await club.pair(2);
    expect((await waitForMessage(club.channel, 'Round 2 of')).pinged).not.toContain(members[0].id);
    await expectAllNotified(club, members.slice(1), 2);
    expect(members[0].dms).toHaveLength(1);
    expect(club.discord.requests.filter(({ path }) => path === OPEN_DM)).toHaveLength(4);
  });

  it('are sent once through an outage, a lost answer, and a DM channel that is gone', async () => {
    const club = await startClub();
    await club.create();
    const members = await club.join(4);
    await club.botApi.changeMember({ user: members[0].id, body: { dmChannel: '404' } });
    // Boris's DM outlasts discord.js's own retries. Carla's is posted, but answered with an error.
    const failures = new Map([
      ['Boris', 4],
      ['Carla', 1],
    ]);
    club.discord.injectFault = (request) => {
      const { state } = club.discord;
      const name =
        isPost(request) && state.channels.get(request.params.channel_id)?.recipient?.username;
      if (!failures.get(name)) return;
      failures.set(name, failures.get(name) - 1);
      if (name === 'Carla') state.post(request.params.channel_id, request.body);
      return new DiscordError(502, 0, 'Bad Gateway');
    };
    await club.pair();
    await waitUntil(
      () =>
        club.discord.requests.filter((each) => club.isDm(each) && each.status === 200).length >= 4,
    );
    await expectAllNotified(club, members);
    expect(matching(club.channel.messages, 'Round 1 of')).toHaveLength(1);
  });

  it('go back to the server for a long rate limit, so that the others need not wait', async () => {
    const club = await startClub();
    await club.create();
    const [ada, ...others] = await club.join(3);
    const slowDown = vi.spyOn(RateLimiter.prototype, 'slowDown');
    club.discord.injectFault = ({ params }) =>
      params.channel_id && params.channel_id === ada.user.dmChannel?.id
        ? { retryAfter: 900 }
        : undefined;
    await club.pair();
    await Promise.all(others.map((member) => waitForMessage(member, 'Round 1 of')));
    await waitUntil(() => slowDown.mock.calls.length > 0);
    club.discord.injectFault = () => undefined;
    await waitUntil(() => {
      club.advanceClock(60);
      return ada.dms.length > 0;
    });
    await expectAllNotified(club, [ada, ...others]);
  });

  it('are not repeated long after a bot stopped without hearing that one had arrived', async () => {
    const club = await startClub();
    await club.create();
    const members = await club.join(2);
    club.discord.injectFault = (request) => (club.isDm(request) ? { delayMs: 600_000 } : undefined);
    await club.pair();
    await Promise.all(members.map((member) => waitForMessage(member, 'Round 1 of')));
    await club.stopBots();
    club.discord.injectFault = () => undefined;
    club.advanceClock(600);
    await club.startBot();
    await waitUntil(
      () =>
        club.discord.requests.filter(
          ({ path, method, status }) => path === POST_MESSAGE && method === 'get' && status,
        ).length === 2,
    );
    await expectAllNotified(club, members);
  });

  it('are shared by two bots without a repeat', async () => {
    const club = await startClub();
    await club.startBot();
    const members = await club.play(8);
    await expectAllNotified(club, members);
    expect(club.discord.requests.filter((request) => club.isDm(request))).toHaveLength(8);
  });
});

describe("a round's post", () => {
  it('splits between 150 boards and mentions each player once, across a restart', async () => {
    const club = await startClub();
    const { discord, channel } = club;
    await club.create();
    await club.stopBots();
    const members = await club.join(300);
    await club.pair();

    // The third part fails, and the next bot may not read the channel to see how far it got.
    discord.injectFault = (request) =>
      isPost(request) && !club.isDm(request) && channel.messages.length === 3
        ? new DiscordError(502, 0, 'Down')
        : undefined;
    await club.startBot();
    await waitUntil(() => club.logged.warn.length > 0);
    await club.stopBots();
    club.advanceClock(600);
    channel.permissions &= ~PERMISSIONS.readHistory;

    // The fourth part reaches the channel, but the bot never hears so.
    discord.injectFault = (request) =>
      isPost(request) && !club.isDm(request) && channel.messages.length === 4
        ? { delayMs: 600_000 }
        : undefined;
    await club.startBot();
    await waitUntil(() => channel.messages.length === 5);
    await club.stopBots();
    club.advanceClock(600);
    channel.permissions |= PERMISSIONS.readHistory;
    await club.startBot();
    await waitForMessage(channel, 'White is named first');

    const rows = channel.messages
      .flatMap(({ content }) => content.split('\n'))
      .filter((row) => row.startsWith('`'));
    expect(rows.map((row) => Number(/^` ?(\d+)` <@\d+> – <@\d+>$/.exec(row)?.[1]))).toEqual(
      Array.from({ length: 150 }, (_, index) => index + 1),
    );
    expect(channel.messages.flatMap(({ pinged }) => pinged).sort()).toEqual(
      members.map(({ id }) => id),
    );
  });

  it('waits for a permission that was taken away, and the organiser is told', async () => {
    const club = await startClub();
    const { channel, organiser } = club;
    const tournamentCard = await club.create();
    const members = await club.join(2);
    await waitUntil(() => tournamentCard.content.includes('2 players'));
    channel.permissions &= ~PERMISSIONS.sendMessages;
    expect((await organiser.run('tournament pair')).content).toContain(
      'Give my role **Send Messages**',
    );
    await waitForMessage(organiser, `I can't post in <#${channel.id}>`);
    await Promise.all(members.map((member) => waitForMessage(member, 'Round 1 of')));

    channel.permissions |= PERMISSIONS.sendMessages;
    await waitUntil(() => {
      club.advanceClock(1);
      return matching(channel.messages, 'Round 1 of').length > 0;
    });
    expect(organiser.dms).toHaveLength(1);
  });

  it("goes to a locked thread's parent", async () => {
    const club = await startClub();
    const thread = club.discord.addThread(club.channel);
    const organiser = club.organiser.in(thread);
    await organiser.run('tournament create', { name: 'In a thread', rounds: 1 });
    for (const name of ['Ada', 'Boris']) await organiser.run('tournament add', { name });
    await waitForMessage(thread, '2 players');
    thread.locked = true;
    await organiser.run('tournament pair');
    await waitForMessage(club.channel, 'Round 1 of 1');
  });
});

describe('a post that is tried again', () => {
  /** Discord takes the next post that holds `text`, or not, and the bot hears only of an error. */
  async function failPost(club: Club, text: string, act, { arrives }) {
    club.discord.injectFault = (request) => {
      if (!isPost(request) || club.isDm(request) || !request.body.content.includes(text)) return;
      if (arrives) club.discord.state.post(club.channel.id, request.body);
      return new DiscordError(502, 0, 'Bad Gateway');
    };
    const warnings = club.logged.warn.length;
    await act();
    await waitUntil(() => club.logged.warn.length > warnings);
  }

  it('is posted once though its deadline has moved, and then gives the new one', async () => {
    const club = await startClub();
    await club.create({ 'round-length': '2 hours' });
    await club.join(2);
    await failPost(club, 'Round 1 of', club.pair, { arrives: true });
    await club.stopBots();
    club.advanceClock(600);
    await club.api.setSchedule({ id: club.id, body: { deadline: Date.now() + 3 * 3_600_000 } });

    // That the history can't be read is no proof that there is no copy.
    let failures = 4;
    club.discord.injectFault = ({ method, params }) =>
      method === 'get' && params.channel_id === club.channel.id && failures-- > 0
        ? new DiscordError(502, 0, 'Bad Gateway')
        : undefined;
    const post = await waitForMessage(club.channel, 'Round 1 of');
    const before = post.content;
    await club.startBot();
    await waitUntil(() => {
      club.advanceClock(0.2);
      return post.content !== before;
    });
    expect(post.content.replace(/<t:\d+/g, '')).toBe(before.replace(/<t:\d+/g, ''));
    expect(matching(club.channel.messages, 'White is named first')).toEqual([post]);
  });

  it('is not taken for an earlier one with the same words, even by a new bot', async () => {
    const club = await startClub();
    await club.create();
    const count = () => matching(club.channel.messages, 'Quiet please').length;
    const announce = async () => {
      await club.api.announce({ id: club.id, body: { text: null } });
      await club.api.announce({ id: club.id, body: { text: 'Quiet please' } });
    };
    await announce();
    await waitUntil(count);
    await failPost(club, 'Quiet please', announce, { arrives: false });
    club.discord.injectFault = () => undefined;
    await waitUntil(() => count() === 2);

    club.advanceClock(60);
    await failPost(club, 'Quiet please', announce, { arrives: false });
    await club.stopBots();
    club.discord.injectFault = () => undefined;
    club.advanceClock(60);
    await club.startBot();
    await waitUntil(() => count() === 3);
  });
});

describe('while the bot is down', () => {
  it('a round still closes, though both players of a game have left the server', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4, { 'round-length': '10 min' });
    await boris.run('report', { result: 'loss' });
    await club.stopBots();
    for (const member of [ada, carla]) member.leaveServer();
    club.advanceClock(10 * 60);
    await waitUntil(async () => (await club.results())[0] === '-/-');
    await club.startBot();
    await waitForMessage(club.channel, 'Standings after round 1');
    expect((await club.snapshot()).players.map(({ status }) => status)).toEqual([
      'absent',
      'active',
      'absent',
      'active',
    ]);
    expect(dev.dms).toHaveLength(1);
  });

  it('reports wait and buttons stay good, and then only what is unsent goes out', async () => {
    const club = await startClub();
    const members = await club.play(4);
    const [ada, boris, carla] = members;
    await ada.press(ada.dms[0], 'Won');
    const question = await waitForMessage(carla, 'reports a win');
    await club.stopBots();
    await club.server.restart();
    await club.api.announce({ id: club.id, body: { text: 'Back soon' } });
    const before = club.discord.requests.length;

    await club.startBot();
    await waitForMessage(club.channel, 'Back soon');
    expect(club.discord.requests.slice(before).filter(isPost)).toHaveLength(1);
    await carla.press(question, 'Confirm');
    await boris.press(boris.dms[0], 'Lost');
    expect(await club.results()).toEqual(['1-0', '1-0']);
  });
});
