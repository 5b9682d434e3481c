import { afterEach, describe, expect, it, vi } from 'vitest';
import { DELIVERY_FAILURES } from '../../../shared/delivery-failures.ts';
import {
  type Club,
  isPost,
  matching,
  startClub,
  waitForMessage,
  waitUntil,
} from '../../support/discord/club.ts';
import { DiscordError } from '../../support/discord/errors.ts';
import { buttonsOf } from '../../support/discord/member.ts';
import { CHANNEL_TYPES, type Channel, PERMISSIONS } from '../../support/discord/state.ts';

afterEach(() => vi.restoreAllMocks());

/** A tournament in `channel`, with an organiser of its own, once its card is there. */
async function createIn(club: Club, channel: Channel) {
  const organiser = club.discord.addMember(channel, 'Oscar');
  await organiser.run('tournament create', { name: 'Side event', rounds: 3 });
  const { tournament: id } = await club.botApi.getChannel({ channel: channel.id });
  await waitUntil(async () => (await club.botApi.getDiscordView({ id })).card);
  return {
    id,
    organiser,
    announce: (text = 'Hello') => club.api.announce({ id, body: { text } }),
    status: async () => (await club.api.getTournament({ id })).status,
  };
}

describe('a deleted channel', () => {
  it('finishes a tournament whose rounds have their results, and the organiser is told once', async () => {
    const club = await startClub();
    await club.startBot();
    await club.play(6);
    for (const board of [1, 2, 3])
      await club.api.setResult({ id: club.id, round: 1, board, body: { result: '1-0' } });
    await waitForMessage(club.channel, 'Standings after round 1');
    club.discord.moderator.deleteChannel(club.channel);

    const { content } = await waitForMessage(club.organiser, 'its channel was deleted');
    expect(content).toContain('has finished, after round 1 of 3. [Final standings]');
    expect((await club.snapshot()).status).toBe('finished');
    await waitUntil(async () => (await club.api.getDesk({ id: club.id })).missed.length > 0);
    expect(club.organiser.dms).toHaveLength(1);
  });

  it("cancels one with a game open, and those in the channel's threads, but no other", async () => {
    const club = await startClub();
    const { discord, channel } = club;
    const [first, second] = [discord.addThread(channel), discord.addThread(channel)];
    const events = [await createIn(club, first), await createIn(club, second)];
    const neighbour = await createIn(club, discord.addChannel(channel));
    await club.play(2);

    discord.moderator.deleteChannel(first);
    await waitForMessage(events[0].organiser, 'is cancelled');
    expect([await events[1].status(), (await club.snapshot()).status]).not.toContain('cancelled');

    discord.moderator.deleteChannel(channel);
    await waitForMessage(club.organiser, 'is cancelled');
    await waitForMessage(events[1].organiser, 'is cancelled');
    expect([await events[1].status(), (await club.snapshot()).status]).toEqual([
      'cancelled',
      'cancelled',
    ]);
    expect(await neighbour.status()).not.toBe('cancelled');
  });

  it("is noticed at the next post or edit if the bot was away, and so is the bot's removal", async () => {
    const club = await startClub();
    const { discord } = club;
    await club.create();
    const elsewhere = discord.addChannel();
    const other = await createIn(club, elsewhere);
    await club.stopBots();
    discord.moderator.deleteChannel(club.channel);
    await club.startBot();
    discord.moderator.removeBot(elsewhere);

    await club.join(1);
    await other.announce();
    await waitForMessage(club.organiser, /its channel was deleted.*cancelled/);
    await waitForMessage(other.organiser, /no longer in its Discord server.*cancelled/);
    expect([(await club.snapshot()).status, await other.status()]).toEqual([
      'cancelled',
      'cancelled',
    ]);
  });

  it("is not assumed of an archived thread, or during a server's outage", async () => {
    const club = await startClub();
    const { discord } = club;
    const thread = discord.addThread(club.channel);
    const event = await createIn(club, thread);
    const status = await event.status();
    discord.moderator.archive(thread);
    discord.gateway.dispatch('GUILD_DELETE', { id: thread.guild_id, unavailable: true });
    await club.organiser.inDm().run('help');
    discord.injectFault = (request) =>
      isPost(request) ? new DiscordError(404, 10003, 'Unknown Channel') : undefined;
    await event.announce('Still on');
    await waitUntil(() => club.logged.warn.length > 0);

    discord.injectFault = () => undefined;
    discord.gateway.dispatch('GUILD_CREATE', discord.state.serializeGuild(thread.guild_id));
    await waitForMessage(thread, 'Still on');
    expect(await event.status()).toBe(status);
    expect(event.organiser.dms).toEqual([]);
  });
});

describe('a deleted card', () => {
  const cards = (club: Club) => matching(club.channel.messages, `/t/${club.id}`);
  const savedCard = async (club: Club) => (await club.botApi.getDiscordView({ id: club.id })).card;

  it('comes back, after a purge and for a new bot too, and its buttons work', async () => {
    const club = await startClub();
    const { channel, organiser } = club;
    const { moderator } = club.discord;
    moderator.deleteMessages(channel, organiser.chat());
    // The deletion reaches the bot before the answer to its post does.
    club.discord.injectFault = (request) => (isPost(request) ? { delayMs: 300 } : undefined);
    moderator.deleteMessages(channel, await club.create());
    const second = await waitForMessage(channel, `/t/${club.id}`);
    await waitUntil(async () => (await savedCard(club)) === second.id);

    await club.stopBots();
    await club.startBot();
    moderator.deleteMessages(channel, organiser.chat(), second);
    const third = await waitForMessage(channel, `/t/${club.id}`);
    await organiser.press(third, 'Join');
    await waitUntil(() => third.content.includes('1 player'));
    expect(cards(club)).toEqual([third]);
  });

  it('stays away once the tournament is over, and chat costs the server nothing', async () => {
    const club = await startClub();
    const { channel, organiser, discord } = club;
    const card = await club.create();
    await club.api.cancel({ id: club.id });
    await waitUntil(() => buttonsOf(card).length === 0);
    const lounge = discord.addChannel(channel);
    const { calls } = vi.spyOn(globalThis, 'fetch').mock;
    const paths = () =>
      calls.map(([url]) => new URL(String(url)).pathname).filter((it) => !it.includes('/notices/'));

    for (let count = 0; count < 5; count++) {
      discord.moderator.deleteMessages(channel, organiser.chat());
      discord.moderator.deleteMessages(lounge, organiser.in(lounge).chat());
    }
    discord.moderator.deleteMessages(channel, card);
    await waitUntil(() => paths().length >= 2);
    await organiser.run('help');
    expect(paths()).toEqual([
      `/api/v1/discord/channels/${lounge.id}`,
      `/api/v1/tournaments/${club.id}`,
    ]);
    expect(cards(club)).toEqual([]);
  });
});

describe('a channel where the bot may not post', () => {
  const forumPost = ({ discord, channel }: Club) =>
    discord.addThread(discord.addChannel(channel, { type: CHANNEL_TYPES.forum }));
  const privateThread = ({ discord, channel }: Club) =>
    discord.addThread(channel, { type: CHANNEL_TYPES.privateThread, hasBot: true });
  const voice = ({ discord, channel }: Club) =>
    discord.addChannel(channel, { type: CHANNEL_TYPES.voice });
  const thread = ({ discord, channel }: Club) => discord.addThread(channel);
  const text = ({ discord, channel }: Club) => discord.addChannel(channel);
  const without = (bit: bigint) => (channel: Channel) => ({
    permissions: channel.permissions & ~bit,
  });

  it('is refused for a new tournament, with its true cause', async () => {
    const club = await startClub();
    for (const [make, change, advice] of [
      [text, () => ({ permissions: 0n }), 'Give my role **View Channel** and **Send Messages** in'],
      [voice, without(PERMISSIONS.connect), 'Give my role **Connect** in'],
      [forumPost, () => ({ locked: true }), 'forum post is locked. Unlock it.'],
      [privateThread, () => ({ hasBot: false, permissions: 0n }), 'Mention me here to add me'],
      [thread, without(PERMISSIONS.sendInThreads), "Threads** in the settings of this thread's"],
    ] as const) {
      const channel = make(club);
      Object.assign(channel, change(channel));
      const answer = club.organiser.in(channel).run('tournament create', { name: 'X', rounds: 3 });
      expect((await answer).content).toContain(advice);
      expect((await club.botApi.getChannel({ channel: channel.id })).tournament).toBeNull();
    }
  });

  it.each([
    ['private-thread', privateThread, () => ({ hasBot: false })],
    ['forum-post-locked', forumPost, () => ({ locked: true })],
    ['no-voice-permission', voice, without(PERMISSIONS.connect)],
    ['no-thread-permission', thread, without(PERMISSIONS.sendInThreads)],
    ['no-permission', text, without(PERMISSIONS.viewChannel)],
  ])('is reported later as %s, to the organiser and the server', async (cause, make, change) => {
    const club = await startClub();
    const channel = make(club);
    const { id, organiser, announce } = await createIn(club, channel);
    await club.stopBots();
    Object.assign(channel, change(channel));
    await announce();
    // All but the last two of the tries that a post gets.
    for (let attempt = 1; attempt <= 18; attempt++) {
      await club.botApi.leaseNotices({ body: { lane: 'channel', limit: 10, seconds: 1 } });
      club.advanceClock(20);
    }
    await club.startBot();
    await waitForMessage(organiser, `<#${channel.id}>: ${DELIVERY_FAILURES[cause]}.`);
    const missed = await waitUntil(async () => {
      club.advanceClock(31);
      return (await club.api.getDesk({ id })).missed[0];
    });
    expect(missed.reason).toBe(DELIVERY_FAILURES[cause]);
    expect(organiser.dms).toHaveLength(1);
    expect(club.discord.requests.filter(({ code }) => code === 50008)).toEqual([]);
  });
});
