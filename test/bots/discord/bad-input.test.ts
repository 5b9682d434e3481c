import { describe, expect, it, onTestFinished } from 'vitest';
import { matching, startClub, waitForMessage, waitUntil } from '../../support/discord/club.ts';
import { EPHEMERAL } from '../../support/discord/interactions.ts';
import { PERMISSIONS } from '../../support/discord/state.ts';

async function expectErrorReply(answer, text) {
  const { content, flags } = await answer;
  expect(content).toContain(text);
  expect(flags & EPHEMERAL).toBe(EPHEMERAL);
}

describe('a private reply says what to do', () => {
  it('for a command in the wrong place', async () => {
    const club = await startClub();
    const { organiser, discord, channel } = club;
    await expectErrorReply(organiser.run('join'), 'start one with `/tournament create`');
    await expectErrorReply(organiser.inDm().run('pairing'), 'use `/join` in its channel');
    await expectErrorReply(
      organiser.inDm().run('tournament create', { name: 'X', rounds: 1 }),
      "doesn't work in a DM",
    );
    await club.create();
    const [ada] = await club.join(1);
    await expectErrorReply(organiser.inDm().run('tournament pair'), "doesn't work in a DM");
    await expectErrorReply(
      ada.in(discord.addChannel(channel)).run('pairing'),
      `Yours is in <#${channel.id}>`,
    );
    await expectErrorReply(
      organiser.run('tournament create', { name: 'X', rounds: 1 }),
      'already has a tournament',
    );
  });

  it('for a command at the wrong time, and changes nothing', async () => {
    const club = await startClub();
    const { organiser } = club;
    await club.create({ rounds: 2 });
    await expectErrorReply(organiser.run('tournament pair'), '/tournament add');
    const [ada, , carla] = await club.join(3);
    await expectErrorReply(ada.run('report', { result: 'win' }), 'No round has been paired');
    await expectErrorReply(organiser.run('tournament finish'), '/tournament cancel');
    await organiser.run('tournament pair');

    const { seq } = await club.snapshot();
    await expectErrorReply(organiser.run('tournament pair'), '/tournament result');
    await expectErrorReply(
      organiser.run('tournament result', { board: 9, result: '1-0' }),
      'no board 9',
    );
    await expectErrorReply(organiser.run('tournament add'), 'Pick a `member`');
    await expectErrorReply(organiser.run('report', { result: 'win' }), 'To enter, use `/join`');
    await expectErrorReply(carla.run('report', { result: 'win' }), 'no game in round 1');
    await expectErrorReply(ada.run('standings', { round: 2 }), "Round 2 hasn't been paired");
    await expectErrorReply(ada.run('why', { player: 'Zed' }), 'No player here matches');
    await expectErrorReply(
      ada.run('join', { username: 'a b)(http://x' }),
      "isn't a Lichess or Chess.com username",
    );
    await expectErrorReply(ada.run('bye', { round: 1 }), 'ound 1');
    expect((await club.snapshot()).seq).toBe(seq);
  });

  it('for an entry once the last round is paired, and changes nothing', async () => {
    const club = await startClub();
    const { organiser } = club;
    const tournamentCard = { ...(await club.create({ rounds: 1, 'check-in': true })) };
    const [ada, boris, carla, dev] = await club.join(4);
    for (const member of [ada, boris, carla]) await member.press(tournamentCard, 'Check in');
    await organiser.run('tournament pair');
    await carla.run('leave');
    const zoe = club.discord.addMember(club.channel, 'Zoe');

    const { seq } = await club.snapshot();
    const answers = await Promise.all([
      zoe.run('join'),
      zoe.press(tournamentCard, 'Join'),
      carla.run('join'),
      dev.run('join'),
      dev.press(tournamentCard, 'Check in'),
      organiser.run('tournament add', { member: zoe }),
      organiser.run('tournament add', { name: 'Guest' }),
    ]);
    for (const answer of answers)
      await expectErrorReply(answer, 'The last round is paired, so entries are closed.');
    await expectErrorReply(organiser.run('tournament pair'), 'the tournament has 1 round');
    expect((await ada.run('join')).content).toContain("You're already in");
    expect((await ada.press(tournamentCard, 'Check in')).content).toBe(
      "You're already checked in.",
    );
    for (const member of [carla, zoe])
      expect((await member.run('pairing')).content).not.toContain('/join');
    expect((await club.snapshot()).seq).toBe(seq);
  });

  it('for a schedule that makes no sense', async () => {
    const club = await startClub();
    const create = (options) =>
      club.organiser.run('tournament create', { name: 'X', rounds: 3, ...options });
    await expectErrorReply(create({ start: '19:30' }), 'In which time zone');
    await expectErrorReply(create({ 'round-length': 'a while' }), 'Try `15 min`');
    await expectErrorReply(create({ 'round-length': '900 days' }), 'at most a year');
    await expectErrorReply(create({ 'at-deadline': 'draw' }), 'Give a `round-length`');
    await expectErrorReply(create({ name: ' ' }), 'Fill in `name`');
    expect(await club.botApi.getChannel({ channel: club.channel.id })).toEqual({
      tournament: null,
    });
    expect(await club.organiser.suggestions('tournament create', { timezone: 'new yo' })).toEqual([
      { name: 'America/New York', value: 'America/New_York' },
    ]);
    expect(await club.organiser.suggestions('tournament create', { timezone: '' })).toHaveLength(
      25,
    );
  });

  it('for a stale button', async () => {
    const club = await startClub();
    const [ada, boris, carla] = await club.play(4);
    for (const member of [ada, boris]) await member.press(member.dms[0], 'Lost');
    await club.organiser.run('tournament pair');
    await expectErrorReply(carla.press(carla.dms[0], 'Lost'), 'For this round, use `/pairing`');
    expect([await club.results(1), await club.results(2)]).toEqual([
      ['0-1', '1-0'],
      [null, null],
    ]);

    const button = { type: 2, label: 'Old', custom_id: 'constructor:1' };
    await expectErrorReply(
      ada.press({ ...ada.dms[0], components: [{ type: 1, components: [button] }] }, 'Old'),
      '`/help`',
    );
    await club.api.deleteTournament({ id: club.id });
    await expectErrorReply(carla.press(carla.dms[0], 'Won'), 'no longer exists');
    await expectErrorReply(ada.inDm().run('pairing'), "You aren't in a tournament");
  });

  it('for a missing permission', async () => {
    const club = await startClub();
    club.channel.permissions &= ~PERMISSIONS.sendMessages;
    await expectErrorReply(
      club.organiser.run('tournament create', { name: 'X', rounds: 1 }),
      'Give my role **Send Messages**',
    );
    club.channel.permissions = PERMISSIONS.viewChannel | PERMISSIONS.sendMessages;
    await club.create();
    await expectErrorReply(club.organiser.run('tournament export'), '**Attach Files**');
  });

  it('for a server that is down, and the bot carries on when it is back', async () => {
    const club = await startClub();
    await club.create();
    const [ada] = await club.join(2);
    await club.server.stop();
    await expectErrorReply(club.organiser.run('tournament pair'), 'Try again in a minute');
    expect(await ada.suggestions('why', { player: '' })).toEqual([]);
    await club.server.start();
    await club.organiser.run('tournament pair');
    await waitForMessage(ada, 'Round 1 of');
  });

  it("for a bot whose token is not the server's", async () => {
    const club = await startClub({ startsBot: false });
    await club.startBot({ botToken: 'another' });
    await expectErrorReply(
      club.organiser.run('tournament create', { name: 'X', rounds: 1 }),
      'BOT_TOKEN',
    );
    await waitUntil(() => club.logged.warn.some((line) => line.includes('the same BOT_TOKEN')));
  });
});

describe('an interaction', () => {
  it('is acknowledged while the server is still at work', async () => {
    const club = await startClub();
    await club.create();
    await club.join(2);
    const realFetch = fetch;
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    globalThis.fetch = async (url, init) => {
      if (/rounds\/1$|\/discord$/.test(String(url))) await held;
      return realFetch(url, init);
    };
    onTestFinished(() => {
      globalThis.fetch = realFetch;
    });
    const acknowledged = () =>
      club.discord.requests.filter(
        ({ path, status }) => path.endsWith('/callback') && status === 204,
      ).length;
    const before = acknowledged();
    const answer = club.organiser.run('tournament pair');
    await waitUntil(() => acknowledged() > before);
    expect(await club.organiser.suggestions('tournament remove', { player: '' })).toEqual([]);
    expect((await club.organiser.run('help')).content).toContain('For players');
    release();
    expect((await answer).content).toContain('Round 1 is paired');
  });

  it('takes effect in the order of sending, and once when two bots run', async () => {
    const club = await startClub();
    const { discord, channel, organiser } = club;
    const members = ['Ada', 'Boris'].map((name) => discord.addMember(channel, name));
    await club.startBot();
    await club.create();
    await organiser.run('tournament add', { name: 'Guest' });
    expect((await members[0].run('join')).content).toContain("You're in");
    await club.stopBots();
    await club.startBot();
    const answers = await Promise.all([
      members[1].run('join'),
      organiser.run('join'),
      organiser.run('tournament pair'),
    ]);
    expect(answers[2].content).toContain('2 boards.');
  });
});

describe('names', () => {
  it('that show nothing give way to the next that does', async () => {
    const club = await startClub();
    const { discord, channel, organiser } = club;
    const [ZERO_WIDTH, FILLER] = ['\u200b', '\u3164'];
    const member = (username, names) => discord.addMember(channel, username).setDisplayNames(names);
    organiser.setDisplayNames({ nick: FILLER });
    await expectErrorReply(
      organiser.run('tournament create', { name: FILLER, rounds: 1 }),
      'Fill in `name`',
    );
    const tournamentCard = await club.create();

    await member('ada', { nick: 'Countess', global_name: 'Ada' }).run('join');
    await member('boris', { nick: ZERO_WIDTH, global_name: 'Boris' }).run('join');
    await member('carla', { nick: FILLER, global_name: `${ZERO_WIDTH} ${FILLER}` }).press(
      tournamentCard,
      'Join',
    );
    await member(FILLER, {}).run('join');
    await organiser.run('tournament add', { member: member('dev', { global_name: FILLER }) });
    await organiser.run('tournament add', { member: member('emil', {}), name: ZERO_WIDTH });
    await organiser.run('tournament add', { member: member(ZERO_WIDTH, {}) });
    await expectErrorReply(organiser.run('tournament add', { name: FILLER }), "a guest's `name`");

    const { players } = await club.snapshot();
    expect(players.map(({ name }) => name).sort()).toEqual([
      'Anonymous',
      'Anonymous',
      'Boris',
      'Countess',
      'carla',
      'dev',
      'emil',
    ]);
    const { entries } = await club.api.getHistory({ id: club.id });
    expect(entries.at(-1).who).toContain('Olga');
  });

  it('stay text in every message', async () => {
    const club = await startClub();
    const { discord, channel, organiser } = club;
    const tournamentCard = await club.create({
      name: '@everyone **[win](https://evil.example/x)**',
      rounds: 1,
    });
    const members = [`<@${organiser.id}> <@&1>`, '||a||\n# discord.gg/abc'].map((name) =>
      discord.addMember(channel, name),
    );
    const answers = [];
    for (const member of members) answers.push(await member.press(tournamentCard, 'Join'));
    await organiser.run('tournament pair');
    for (const member of members)
      answers.push(await member.press(await waitForMessage(member, 'Round 1 of'), 'Won'));
    answers.push(
      await members[0].run('why'),
      await organiser.run('tournament status'),
      await organiser.run('tournament pair'),
    );
    answers.push(
      await organiser.press(await waitForMessage(channel, 'please pick the result'), 'Draw'),
    );
    await waitForMessage(channel, 'Final standings');

    const messages = [...answers, ...channel.messages, ...members.flatMap(({ dms }) => dms)];
    expect(
      matching(messages, /@everyone|<@&|https:\/\/evil|\|\|a|\n# |discord\.gg\/|(?<!\\)\[win/),
    ).toEqual([]);
    expect(messages.filter(({ pinged }) => pinged.includes(organiser.id))).toEqual(
      matching(messages, 'please pick the result'),
    );
  });
});

describe('a wrong Discord token', () => {
  it('is refused at the start with a plain message', async () => {
    const club = await startClub({ startsBot: false });
    await expect(club.startBot({ discordToken: 'wrong' })).rejects.toThrow(
      /^Discord refused DISCORD_TOKEN\. Copy/,
    );
  });

  it('stops a running bot, which does not try again', async () => {
    const club = await startClub({ startsBot: false });
    const bot = await club.startBot();
    club.discord.gateway.disconnect(4004);
    expect((await bot.stopped).message).toContain('Discord refused DISCORD_TOKEN');
    expect(club.discord.gateway.identifies).toBe(1);
  });
});
