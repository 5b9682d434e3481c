import { describe, expect, it, onTestFinished } from 'vitest';
import {
  type Club,
  matching,
  startClub,
  waitForMessage,
  waitUntil,
} from '../support/discord/club.ts';
import { expectOneCorrectDm, gameIn } from '../support/discord/expected.ts';
import type { Member } from '../support/discord/member.ts';
import { POST_MESSAGE } from '../support/discord/routes.ts';
import { temporaryFolder } from '../support/folder.ts';
import { launch, startServerProcess } from '../support/process.ts';

/** `upfloat bot`, with only loopback addresses in its environment. */
function launchBot({ discord, server }: Club, settings = {}) {
  const folder = temporaryFolder();
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    BOT_TOKEN: server.botToken,
    ...settings,
  };
  const bot = launch(['bot', '--server', server.url], env, folder.path);
  onTestFinished(async () => {
    bot.child.kill('SIGKILL');
    await bot.ended;
    folder.remove();
  });
  return bot;
}

async function runBot(club: Club) {
  const bot = launchBot(club);
  await waitUntil(() => bot.output.stdout.includes('online'));
  return bot;
}

describe('a club night that runs itself', () => {
  it('takes 40 members through five rounds, with one right notice a player a round', async () => {
    const club = await startClub({
      startsBot: false,
      rates: { messages: { requests: 10, seconds: 1 } },
    });
    const { discord, channel } = club;
    let bot = await runBot(club);
    const tournamentCard = await club.create({
      rounds: 5,
      start: 'in 10 minutes',
      'round-length': '20 min',
      break: '5 min',
    });
    const members = Array.from({ length: 40 }, (_, index) =>
      discord.addMember(channel, `Member ${index + 1}`),
    );
    const [closed, leaver, noShow] = members;
    const late = members[39];
    closed.closeDms();
    await Promise.all(members.slice(0, 39).map((member) => member.press(tournamentCard, 'Join')));

    let posts = 0;
    const limit = ({ path }) =>
      path === POST_MESSAGE && ++posts % 60 === 0 ? { retryAfter: 0.5 } : undefined;
    discord.injectFault = limit;
    const isReachable = (member: Member, round: number) =>
      member !== closed && (member !== leaver || round < 3);
    const dmsOf = (round: number) =>
      members.flatMap(({ dms }) => matching(dms, `Round ${round} of`));

    for (const round of [1, 2, 3, 4, 5]) {
      if (round === 3) {
        // The twelfth DM arrives, but the bot dies before it hears so.
        discord.injectFault = (request) => {
          if (request.path !== POST_MESSAGE || dmsOf(3).length < 11) return;
          bot.child.kill('SIGKILL');
          return { delayMs: 600_000 };
        };
      }
      club.advanceClock(round === 1 ? 10 * 60 : 5 * 60);
      if (round === 3) {
        await bot.ended;
        expect(dmsOf(3).length).toBeLessThan(30);
        discord.injectFault = limit;
        club.advanceClock(5 * 60);
        bot = await runBot(club);
      }

      const post = await waitForMessage(channel, `Round ${round} of 5`);
      const snapshot = await club.snapshot();
      const paired = members.filter((member) => gameIn(snapshot, round, member));
      const told = paired.filter((member) => isReachable(member, round));
      await Promise.all(told.map((member) => waitForMessage(member, `Round ${round} of 5`)));
      await waitUntil(async () =>
        (await club.api.getDesk({ id: club.id })).missed.some((miss) => miss.round === round),
      );

      const gameOf = (member: Member) => gameIn(snapshot, round, member);
      const against = (member: Member) =>
        members.find(({ name }) => name === gameOf(member)?.opponent);
      const missing = { 1: noShow, 3: leaver }[round];
      const disputer = round === 2 && told.find((member) => gameOf(member).board === 9);
      const losers = paired.filter(
        (member) => gameOf(member).colour === (gameOf(member).board % 3 ? 'Black' : 'White'),
      );
      const isSpecial = (member: Member) =>
        [missing, disputer].some(
          (other) => other && (member === other || member === against(other)),
        );
      const tap = async (member: Member, label) =>
        member.press(
          isReachable(member, round)
            ? await waitForMessage(member, `Round ${round} of 5`)
            : await member.run('pairing'),
          label,
        );

      if (round === 1) await late.press(tournamentCard, 'Join');
      await Promise.all(
        losers.filter((member) => !isSpecial(member)).map((member) => tap(member, 'Lost')),
      );
      if (round === 2) leaver.leaveServer();
      if (missing === leaver) await waitForMessage(against(leaver), 'has left the tournament');
      if (missing === noShow) {
        club.advanceClock(5 * 60);
        await tap(against(missing), /didn't show/);
        club.advanceClock(2 * 60);
      }
      if (disputer) {
        for (const member of [disputer, against(disputer)]) await tap(member, 'Won');
        await waitForMessage(channel, 'please pick the result');
        club.advanceClock(20 * 60);
      }
      await waitForMessage(
        channel,
        round < 5 ? `Standings after round ${round}` : 'Final standings',
      );
      if (disputer) expect((await club.results(2))[8]).toBe('-/-');

      const parts = channel.messages.filter(
        ({ id, content }) => id >= post.id && /^` ?\d+` .*<@|has the bye/m.test(content),
      );
      expect(parts.flatMap(({ pinged }) => pinged).sort()).toEqual(paired.map(({ id }) => id));
    }

    bot.child.kill('SIGTERM');
    expect(await bot.ended).toBe(0);
    expect(await club.owedDms()).toEqual([]);
    const snapshot = await club.snapshot();
    for (const round of [1, 2, 3, 4, 5]) {
      for (const member of members)
        if (isReachable(member, round)) expectOneCorrectDm(snapshot, round, member);
      expect(matching(channel.messages, `Round ${round} of 5`)).toHaveLength(1);
    }
    expect([
      gameIn(snapshot, 1, late),
      gameIn(snapshot, 2, noShow),
      gameIn(snapshot, 4, leaver),
    ]).toEqual([null, null, null]);
    expect(matching(late.dms, / of 5/)).toHaveLength(4);
    expect(matching(channel.messages, `<@${closed.id}>: DMs are closed`)).toHaveLength(1);
    expect(snapshot.players.find(({ name }) => name === leaver.name).status).toBe('withdrawn');
    expect(discord.requests.filter(({ status }) => status === 429).length).toBeGreaterThan(2);
  });
});

describe('a wrong Discord token', () => {
  it('ends upfloat bot with a plain message', async () => {
    const club = await startClub({ startsBot: false });
    const { ended, output } = launchBot(club, { DISCORD_TOKEN: 'wrong' });
    expect(await ended).toBe(3);
    expect(output.stderr).toMatch(/^Discord refused DISCORD_TOKEN\.[^\n]*\n$/);
  });

  it('leaves upfloat serve running', async () => {
    const { discord } = await startClub({ startsBot: false });
    const server = await startServerProcess({
      DISCORD_TOKEN: 'wrong',
      DISCORD_API_URL: discord.apiUrl,
    });
    onTestFinished(server.close);
    await waitUntil(() => server.output().stderr.includes('Discord refused DISCORD_TOKEN'));
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
  });
});
