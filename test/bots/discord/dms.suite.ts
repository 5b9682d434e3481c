import { describe, expect, it, vi } from 'vitest';
import { Pace } from '../../../bots/discord/delivery/pace.ts';
import { type Club, isPost, matching, openClub, seen, until } from '../../support/discord/club.ts';
import { expectOneRightDm } from '../../support/discord/expected.ts';
import { Refusal } from '../../support/discord/refusal.ts';
import { OPEN_DM, POST_MESSAGE } from '../../support/discord/routes.ts';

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
    await club.pair();
    expect((await seen(club.channel, 'Round 1 of')).pinged).toContain(ada.id);
    await seen(club.channel, `Ada: DMs are closed · <@${ada.id}>`);
    expect((await club.organiser.run('tournament status')).content).toContain(
      '**Not reached**\nAda: DMs are closed',
    );
    await expectAllTold(club, others);
    expect(club.discord.exchanges.filter(({ code }) => code === 50007)).toHaveLength(1);
  });

  it("each wait their turn, at a pace that leaves room under Discord's limit", async () => {
    const club = await openClub();
    const turn = vi.spyOn(Pace.prototype, 'turn');
    await club.play(3);
    expect(turn).toHaveBeenCalledTimes(6);

    // A busy machine can only make this slower.
    let perSecond = 0;
    for (const pace of new Set(turn.mock.contexts as Pace[])) {
      const start = performance.now();
      for (let count = 0; count <= 3; count++) await pace.turn(new AbortController().signal);
      perSecond += 3000 / (performance.now() - start);
    }
    expect(perSecond).toBeLessThan(40);
  });

  it('pause when throttled and resume without repeats, while posts go on', async () => {
    const club = await openClub();
    const { discord, channel } = club;
    await club.create();
    const members = await club.join(16);
    const pause = vi.spyOn(Pace.prototype, 'pause');
    let isThrottled = true;
    const throttled = () => discord.exchanges.filter(({ code }) => code === 40003).length;
    discord.interfere = ({ path }) =>
      path === OPEN_DM && isThrottled && members.filter(({ dms }) => dms.length).length >= 4
        ? new Refusal(400, 40003, 'You are opening direct messages too fast')
        : undefined;
    await club.pair();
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
    club.discord.interfere = (exchange) => (club.isDm(exchange) ? { lateMs: 5000 } : undefined);
    await club.pair();
    expect((await seen(club.channel, 'Round 1 of')).pinged.toSorted()).toEqual(
      members.map(({ id }) => id).sort(),
    );
    await until(
      () => club.discord.exchanges.filter((each) => club.isDm(each) && each.status).length >= 5,
    );
    await expectAllTold(club, members);
  });

  it('tell a withdrawn player nothing, and reuse the channel that was opened', async () => {
    const club = await openClub();
    const members = await club.play(4);
    for (const member of members.slice(0, 2)) await member.run('report', { result: 'loss' });
    await members[0].run('leave');
    await club.pair(2);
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
    await club.pair();
    await until(
      () =>
        club.discord.exchanges.filter((each) => club.isDm(each) && each.status === 200).length >= 4,
    );
    await expectAllTold(club, members);
    expect(matching(club.channel.messages, 'Round 1 of')).toHaveLength(1);
  });

  it('go back to the server for a long rate limit, so that the others need not wait', async () => {
    const club = await openClub();
    await club.create();
    const [ada, ...others] = await club.join(3);
    const slowDown = vi.spyOn(Pace.prototype, 'slowDown');
    club.discord.interfere = ({ params }) =>
      params.channel_id && params.channel_id === ada.user.dmChannel?.id
        ? { retryAfter: 900 }
        : undefined;
    await club.pair();
    await Promise.all(others.map((member) => seen(member, 'Round 1 of')));
    await until(() => slowDown.mock.calls.length > 0);
    club.discord.interfere = () => undefined;
    await until(() => {
      club.skip(60);
      return ada.dms.length > 0;
    });
    await expectAllTold(club, [ada, ...others]);
  });

  it('are not repeated long after a bot stopped without hearing that one had arrived', async () => {
    const club = await openClub();
    await club.create();
    const members = await club.join(2);
    club.discord.interfere = (exchange) => (club.isDm(exchange) ? { lateMs: 600_000 } : undefined);
    await club.pair();
    await Promise.all(members.map((member) => seen(member, 'Round 1 of')));
    await club.stopBots();
    club.discord.interfere = () => undefined;
    club.skip(600);
    await club.startBot();
    await until(
      () =>
        club.discord.exchanges.filter(
          ({ path, method, status }) => path === POST_MESSAGE && method === 'get' && status,
        ).length === 2,
    );
    await expectAllTold(club, members);
  });

  it('are shared by two bots without a repeat', async () => {
    const club = await openClub();
    await club.startBot();
    const members = await club.play(8);
    await expectAllTold(club, members);
    expect(club.discord.exchanges.filter((exchange) => club.isDm(exchange))).toHaveLength(8);
  });
});
