import { describe, expect, it, vi } from 'vitest';
import { Pace } from '../../../bots/discord/delivery/pace.ts';
import { type Club, matching, openClub, seen, until } from '../../support/discord/club.ts';
import { expectOneRightDm } from '../../support/discord/expected.ts';
import { Refusal } from '../../support/discord/refusal.ts';
import { OPEN_DM, POST_MESSAGE } from '../../support/discord/routes.ts';
import { PERMISSIONS } from '../../support/discord/world.ts';

const isPost = ({ method, path }) => method === 'post' && path === POST_MESSAGE;
const isDm = (club: Club, exchange) =>
  isPost(exchange) && exchange.params.channel_id !== club.channel.id;
const pair = (club: Club, round = 1) => club.api.pairRound({ id: club.id, round });

async function expectAllTold(club: Club, members, round = 1) {
  await Promise.all(members.map((member) => seen(member, `Round ${round} of`)));
  expect(await club.owedDms()).toEqual([]);
  const snapshot = await club.snapshot();
  for (const member of members) expectOneRightDm(snapshot, round, member);
}

describe('DMs', () => {
  it('go to the others when one player has closed theirs, and that player is named', async () => {
    const club = await openClub();
    await club.create();
    const [ada, ...others] = await club.join(4);
    ada.closeDms();
    await pair(club);
    expect((await seen(club.channel, 'Round 1 of')).pinged).toContain(ada.id);
    await seen(club.channel, `Ada: DMs are closed · <@${ada.id}>`);
    expect((await club.organiser.run('tournament status')).content).toContain(
      '**Not reached**\nAda: DMs are closed',
    );
    await expectAllTold(club, others);
    expect(club.discord.exchanges.filter(({ code }) => code === 50007)).toHaveLength(1);
  });

  it('pause when throttled and resume without repeats, while posts go on', async () => {
    const club = await openClub();
    const { discord, channel } = club;
    await club.create();
    const members = await club.join(24);
    const pause = vi.spyOn(Pace.prototype, 'pause');
    let isThrottled = true;
    const throttled = () => discord.exchanges.filter(({ code }) => code === 40003).length;
    discord.interfere = ({ path }) =>
      path === OPEN_DM && isThrottled && members.filter(({ dms }) => dms.length).length >= 4
        ? new Refusal(400, 40003, 'You are opening direct messages too fast')
        : undefined;
    await pair(club);
    await until(throttled);
    await club.api.announce({ id: club.id, body: { text: 'Good luck' } });
    await seen(channel, 'Good luck');
    expect(matching(channel.messages, 'Round 1 of')).toHaveLength(1);

    isThrottled = false;
    await expectAllTold(club, members);

    expect(pause).toHaveBeenCalled();
  });

  it('reach ids of any length once, even when Discord answers after five seconds', async () => {
    const club = await openClub();
    await club.create();
    const members = [
      '7',
      '80351110224678912',
      '18446744073709551615',
      '9007199254740993',
      '9007199254740992',
    ].map((id) => club.discord.addMember(club.channel, `Member ${id}`, { id }));
    for (const member of members) await member.run('join');
    club.discord.interfere = (exchange) => (isDm(club, exchange) ? { lateMs: 5000 } : undefined);
    await pair(club);
    expect((await seen(club.channel, 'Round 1 of')).pinged.toSorted()).toEqual(
      members.map(({ id }) => id).sort(),
    );
    await until(
      () => club.discord.exchanges.filter((each) => isDm(club, each) && each.status).length >= 5,
    );
    await expectAllTold(club, members);
  });

  it('tell a withdrawn player nothing, and reuse the channel that was opened', async () => {
    const club = await openClub();
    const members = await club.play(4);
    for (const member of members.slice(0, 2)) await member.run('report', { result: 'loss' });
    await members[0].run('leave');
    await pair(club, 2);
    expect((await seen(club.channel, 'Round 2 of')).pinged).not.toContain(members[0].id);
    await expectAllTold(club, members.slice(1), 2);
    expect(members[0].dms).toHaveLength(1);
    expect(club.discord.exchanges.filter(({ path }) => path === OPEN_DM)).toHaveLength(4);
  });

  it('are sent once through an outage, a lost answer, and a DM channel that is gone', async () => {
    const club = await openClub();
    await club.create();
    const members = await club.join(4);
    await club.botApi.changeMember({ user: members[0].id, body: { dmChannel: '404' } });
    // Boris's DM outlasts discord.js's own retries. Carla's is posted, but answered with an error.
    const failures = new Map([
      ['Boris', 4],
      ['Carla', 1],
    ]);
    club.discord.interfere = (exchange) => {
      const { world } = club.discord;
      const name =
        isPost(exchange) && world.channels.get(exchange.params.channel_id)?.recipient?.username;
      if (!failures.get(name)) return;
      failures.set(name, failures.get(name) - 1);
      if (name === 'Carla') world.post(exchange.params.channel_id, exchange.body);
      return new Refusal(502, 0, 'Bad Gateway');
    };
    await pair(club);
    await until(
      () =>
        club.discord.exchanges.filter((each) => isDm(club, each) && each.status === 200).length >=
        4,
    );
    await expectAllTold(club, members);
    expect(matching(club.channel.messages, 'Round 1 of')).toHaveLength(1);
  });

  it('go back to the server for a long rate limit, so that the others need not wait', async () => {
    const club = await openClub();
    await club.create();
    const [ada, ...others] = await club.join(3);
    club.discord.interfere = ({ params }) =>
      params.channel_id && params.channel_id === ada.user.dmChannel?.id
        ? { retryAfter: 900 }
        : undefined;
    await pair(club);
    await Promise.all(others.map((member) => seen(member, 'Round 1 of')));
    await until(() => club.discord.exchanges.some(({ status }) => status === 429));
    club.discord.interfere = () => undefined;
    await until(() => {
      club.skip(60);
      return ada.dms.length > 0;
    });
    await expectAllTold(club, [ada, ...others]);
  });

  it('are shared by two bots without a repeat', async () => {
    const club = await openClub();
    await club.startBot();
    const members = await club.play(8);
    await expectAllTold(club, members);
    expect(club.discord.exchanges.filter((exchange) => isDm(club, exchange))).toHaveLength(8);
  });
});

describe("a round's post", () => {
  it('splits between 150 boards and mentions each player once, across a restart', async () => {
    const club = await openClub();
    const { discord, channel } = club;
    await club.create();
    await club.stopBots();
    const members = await club.enter(
      Array.from({ length: 300 }, (_, index) =>
        discord.addMember(channel, `${index} `.padEnd(60, 'Long_name*')),
      ),
    );
    await pair(club);

    // The fifth part reaches the channel, but the bot never hears so.
    discord.interfere = (exchange) =>
      isPost(exchange) && channel.messages.length === 5 ? { lateMs: 600_000 } : undefined;
    await club.startBot();
    await until(() => channel.messages.length === 6);
    await club.stopBots();
    club.skip(600);
    await club.startBot();
    await seen(channel, 'White is named first');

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
    const club = await openClub();
    const { channel, organiser } = club;
    const card = await club.create();
    const members = await club.join(2);
    await until(() => card.content.includes('2 players'));
    channel.permissions &= ~PERMISSIONS.sendMessages;
    expect((await organiser.run('tournament pair')).content).toContain(
      'Give my role **Send Messages**',
    );
    await seen(organiser, `I can't post in <#${channel.id}>`);
    await Promise.all(members.map((member) => seen(member, 'Round 1 of')));

    channel.permissions |= PERMISSIONS.sendMessages;
    await until(() => {
      club.skip(1);
      return matching(channel.messages, 'Round 1 of').length > 0;
    });
    expect(organiser.dms).toHaveLength(1);
  });

  it("goes to a locked thread's parent, and is given up when its channel is gone", async () => {
    const club = await openClub();
    const thread = club.discord.addThread(club.channel);
    const organiser = club.organiser.in(thread);
    await organiser.run('tournament create', { name: 'In a thread', rounds: 1 });
    for (const name of ['Ada', 'Boris']) await organiser.run('tournament add', { name });
    await seen(thread, '2 players');
    thread.locked = true;
    await organiser.run('tournament pair');
    await seen(club.channel, 'Round 1 of 1');

    const { tournament: id } = await club.botApi.getChannel({ channel: thread.id });
    club.discord.world.channels.delete(thread.id);
    await club.api.announce({ id, body: { text: 'Anyone there?' } });
    await seen(organiser, 'the channel is gone');
    await until(async () => (await club.api.getDesk({ id })).missed.length > 0);
  });
});

describe('while the bot is down', () => {
  it('a round still closes, though both players of a game have left the server', async () => {
    const club = await openClub();
    const [ada, boris, carla, dev] = await club.play(4, { 'round-length': '10 min' });
    await boris.run('report', { result: 'loss' });
    await club.stopBots();
    for (const member of [ada, carla]) member.leaveServer();
    club.skip(10 * 60);
    await until(async () => (await club.results())[0] === '-/-');
    await club.startBot();
    await seen(club.channel, 'Standings after round 1');
    expect((await club.snapshot()).players.map(({ status }) => status)).toEqual([
      'absent',
      'active',
      'absent',
      'active',
    ]);
    expect(dev.dms).toHaveLength(1);
  });

  it('reports wait and buttons stay good, and then only what is unsent goes out', async () => {
    const club = await openClub();
    const members = await club.play(4);
    const [ada, boris, carla] = members;
    await ada.press(ada.dms[0], 'Won');
    const question = await seen(carla, 'reports a win');
    await club.stopBots();
    await club.server.restart();
    await club.api.announce({ id: club.id, body: { text: 'Back soon' } });
    const before = club.discord.exchanges.length;

    await club.startBot();
    await seen(club.channel, 'Back soon');
    expect(club.discord.exchanges.slice(before).filter(isPost)).toHaveLength(1);
    await carla.press(question, 'Confirm');
    await boris.press(boris.dms[0], 'Lost');
    expect(await club.results()).toEqual(['1-0', '1-0']);
  });
});
