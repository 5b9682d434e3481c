import { describe, expect, it } from 'vitest';
import {
  isPost,
  matching,
  startClub,
  waitForMessage,
  waitUntil,
} from '../../support/discord/club.ts';
import { DiscordError } from '../../support/discord/errors.ts';
import { PERMISSIONS } from '../../support/discord/state.ts';

describe("a round's post", () => {
  it('splits between 150 boards and mentions each player once, across a restart', async () => {
    const club = await startClub();
    const { discord, channel } = club;
    await club.create();
    await club.stopBots();
    const members = await club.enter(
      Array.from({ length: 300 }, (_, index) =>
        discord.addMember(channel, `${index} `.padEnd(60, 'Long_name*')),
      ),
    );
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

    // The fifth part reaches the channel, but the bot never hears so.
    discord.injectFault = (request) =>
      isPost(request) && !club.isDm(request) && channel.messages.length === 5
        ? { delayMs: 600_000 }
        : undefined;
    await club.startBot();
    await waitUntil(() => channel.messages.length === 6);
    await club.stopBots();
    club.advanceClock(600);
    channel.permissions |= PERMISSIONS.readHistory;
    await club.startBot();
    await waitForMessage(channel, 'White is named first');

    const rows = channel.messages
      .flatMap(({ content }) => content.split('\n'))
      .filter((row) => row.startsWith('`'));
    expect(rows.map((row) => Number(/^` ?(\d+)` .+ – .+ · <@\d+> <@\d+>$/.exec(row)?.[1]))).toEqual(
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

  it("goes to a locked thread's parent, and is given up when its channel is gone", async () => {
    const club = await startClub();
    const thread = club.discord.addThread(club.channel);
    const organiser = club.organiser.in(thread);
    await organiser.run('tournament create', { name: 'In a thread', rounds: 1 });
    for (const name of ['Ada', 'Boris']) await organiser.run('tournament add', { name });
    await waitForMessage(thread, '2 players');
    thread.locked = true;
    await organiser.run('tournament pair');
    await waitForMessage(club.channel, 'Round 1 of 1');

    const { tournament: id } = await club.botApi.getChannel({ channel: thread.id });
    club.discord.state.channels.delete(thread.id);
    await club.api.announce({ id, body: { text: 'Anyone there?' } });
    await waitForMessage(organiser, 'the channel is gone');
    await waitUntil(async () => (await club.api.getDesk({ id })).missed.length > 0);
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
