/**
 * Two big rounds through the real server and the real bot, to a stand-in with Discord's limits.
 * `npm run bench -- discord [PLAYERS]`
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { startBot } from '../../bots/discord/bot.ts';
import { createApi } from '../../shared/index.ts';
import type { Member } from '../support/discord/member.ts';
import { RATES } from '../support/discord/rate-limits.ts';
import { StandIn } from '../support/discord/stand-in.ts';
import type { Channel } from '../support/discord/state.ts';
import { startTestServer } from '../support/server.ts';

const MAX_PLAYERS = 2000;
const ROUND_TIMEOUT_MS = 400_000;

export async function run([size = '1000']: string[]): Promise<void> {
  const players = Number(size);
  if (!(players >= 2 && players <= MAX_PLAYERS))
    throw new Error(`Give 2 to ${MAX_PLAYERS} players.`);
  const discord = await StandIn.start();
  const server = await startTestServer();
  const { url: serverUrl, botToken } = server;
  const api = createApi({ url: serverUrl, token: botToken });
  const logger = { info() {}, warn: console.warn, error: console.error };
  const bot = await startBot({
    discordToken: discord.token,
    discordApiUrl: discord.apiUrl,
    serverUrl,
    botToken,
    logger,
  });
  try {
    const channel = discord.addChannel();
    const organiser = discord.addMember(channel, 'Organiser');
    await organiser.run('tournament create', { name: 'Big open', rounds: 9 });
    const id = (await api.getChannel({ channel: channel.id })).tournament as string;
    const members = Array.from({ length: players }, (_, index) =>
      discord.addMember(channel, `Member number ${index + 1}`),
    );
    for (const [index, { id: user, name }] of members.entries()) {
      await api.joinMember({ id, user, body: { name, rating: 2800 - index } });
    }

    const rows: Record<string, object> = {};
    rows['round 1, opening DMs'] = await deliver(discord, channel, organiser, members, 1);
    for (const { board } of (await api.getTournament({ id })).rounds[0].boards) {
      await api.setResult({ id, round: 1, board, body: { result: board % 3 ? '1-0' : '0-1' } });
    }
    await waitUntil(() =>
      channel.messages.some(({ content }) => content.includes('Standings after')),
    );
    rows['round 2'] = await deliver(discord, channel, organiser, members, 2);
    console.log(`${players} players. Seconds from /tournament pair:`);
    console.table(rows);
    if (discord.invalid.length > 0)
      throw new Error(`Refused as invalid: ${discord.invalid[0].reason}`);
  } finally {
    await bot.stop();
    await Promise.all([server.close(), discord.stop()]);
  }
}

async function deliver(
  discord: StandIn,
  channel: Channel,
  organiser: Member,
  members: Member[],
  round: number,
) {
  const [requestsBefore, postsBefore, start] = [
    discord.requests.length,
    channel.messages.length,
    Date.now(),
  ];
  const posts = () => channel.messages.slice(postsBefore).filter(({ pinged }) => pinged.length > 0);
  const pings = () => posts().flatMap(({ pinged }) => pinged);
  await organiser.run('tournament pair');
  await waitUntil(
    () => pings().length >= members.length && members.every(({ dms }) => dms.length >= round),
  );

  const isExact =
    new Set(pings()).size === pings().length && members.every(({ dms }) => dms.length === round);
  if (!isExact) throw new Error(`Someone was told twice in round ${round}.`);
  const requests = discord.requests
    .slice(requestsBefore)
    .filter(({ path }) => !/interactions|webhooks/.test(path));
  const dmTimes = members.map(({ dms }) => dms[round - 1].sentAt);
  const seconds = (time: number) => Number(((time - start) / 1000).toFixed(1));
  const busiest = Math.max(
    ...requests.map(
      ({ at }) => requests.filter((other) => other.at >= at && other.at < at + 1000).length,
    ),
  );
  return {
    'first post': seconds(posts()[0].sentAt),
    'last post': seconds(posts()[posts().length - 1].sentAt),
    posts: posts().length,
    'last DM': seconds(Math.max(...dmTimes)),
    [`busiest second (limit ${RATES.global.requests})`]: busiest,
    '429s': requests.filter(({ status }) => status === 429).length,
    invalid: discord.invalid.length,
  };
}

async function waitUntil(condition: () => boolean): Promise<void> {
  const deadline = Date.now() + ROUND_TIMEOUT_MS;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error('The round was not delivered in time.');
    await sleep(200);
  }
}
