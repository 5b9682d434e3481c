import { expect, onTestFinished, vi } from 'vitest';
import { type Bot, startBot } from '../../../bots/discord/bot.ts';
import { createApi, type Snapshot } from '../../../shared/index.ts';
import { fileServer } from '../file-server.ts';
import { startTestServer, type TestServer } from '../server.ts';
import type { Member, Options } from './member.ts';
import { POST_MESSAGE } from './routes.ts';
import { type RecordedRequest, StandIn, type StandInOptions } from './stand-in.ts';
import type { Channel, Message } from './state.ts';

export const PUBLIC_URL = 'https://chess.example.org';
const NAMES = ['Ada', 'Boris', 'Carla', 'Dev', 'Emil', 'Fatima', 'Gus', 'Hana'];
/** Most tests are not about a channel's limit, and need not wait for it. */
const HIGH_RATES = { messages: { requests: 50, seconds: 1 } };

export type Club = Awaited<ReturnType<typeof startClub>>;

export function waitUntil<Value>(condition: () => Value | Promise<Value>) {
  return vi.waitUntil(condition, { timeout: 45_000, interval: 25 });
}

/** The first message that holds `text`, once there is one. */
export function waitForMessage(place: Channel | Member, text: string | RegExp): Promise<Message> {
  const look = () => {
    const messages = 'messages' in place ? place.messages : place.dms;
    const [found] = matching(messages, text);
    if (found) return found;
    throw new Error(
      `No message holds ${text}:\n${messages.map(({ content }) => content).join('\n\n')}`,
    );
  };
  return vi.waitFor(look, { timeout: 45_000, interval: 25 });
}

export function isPost({ method, path }: RecordedRequest): boolean {
  return method === 'post' && path === POST_MESSAGE;
}

export function matching(messages: Message[], text: string | RegExp): Message[] {
  return messages.filter(({ content }) =>
    typeof text === 'string' ? content.includes(text) : text.test(content),
  );
}

/**
 * The real server and the real bot, with a stand-in for Discord that has one channel and an
 * organiser. At the end of the test, nothing that the bot sent may have been invalid.
 */
export async function startClub({
  startsBot = true,
  startServer = startTestServer,
  ...options
}: StandInOptions & { startsBot?: boolean; startServer?: () => Promise<TestServer> } = {}) {
  const realNow = Date.now;
  const discord = await StandIn.start({ ...options, rates: { ...HIGH_RATES, ...options.rates } });
  const server = await fileServer(startServer);
  const api = createApi({ url: server.url, token: server.adminToken });
  const botApi = createApi({ url: server.url, token: server.botToken });
  const channel = discord.addChannel();
  const organiser = discord.addMember(channel, 'Olga');
  const logged = { warn: [] as string[], error: [] as string[] };
  const bots: Bot[] = [];

  onTestFinished(async () => {
    await club.stopBots();
    await discord.stop();
    for (const shelf of ['live', 'finished', 'unlisted'] as const) {
      const { tournaments } = await api.listTournaments({ query: { shelf } });
      for (const { id } of tournaments) await api.deleteTournament({ id });
    }
    Date.now = realNow;
    if (!discord.isMinimal) expect(discord.invalid).toEqual([]);
    expect(discord.requests.filter(({ body }) => body?.content && !body.allowed_mentions)).toEqual(
      [],
    );
    expect(logged.error).toEqual([]);
  });

  const club = {
    discord,
    server,
    api,
    botApi,
    channel,
    organiser,
    logged,
    id: '',

    async startBot(overrides = {}) {
      const note = (level) => (fields, message) =>
        logged[level].push(`${message} ${JSON.stringify(fields)}`);
      const bot = await startBot({
        discordToken: discord.token,
        discordApiUrl: discord.apiUrl,
        serverUrl: server.url,
        botToken: server.botToken,
        publicUrl: PUBLIC_URL,
        logger: { info() {}, warn: note('warn'), error: note('error') },
        ...overrides,
      });
      bots.push(bot);
      return bot;
    },

    async stopBots() {
      await Promise.all(bots.splice(0).map((bot) => bot.stop()));
    },

    /** Creates the channel's tournament, and answers with its card. It is a Swiss however few come. */
    create: (settings: Options = {}) => club.createNight({ system: 'dutch', ...settings }),

    /** The same, with the system left to the turnout. */
    async createNight(settings: Options = {}) {
      const answer = await organiser.run('tournament create', {
        name: 'Club night',
        rounds: 3,
        ...settings,
      });
      expect(answer.content).toContain('is open');
      club.id = (await botApi.getChannel({ channel: channel.id })).tournament;
      return waitForMessage(channel, `/t/${club.id}`);
    },

    members: (count: number) =>
      Array.from({ length: count }, (_, index) =>
        discord.addMember(channel, NAMES[index] ?? `Member ${index + 1}`),
      ),

    /** Through the API, for speed. Ratings fall, so that of four, Ada has White against Carla. */
    async enter(members: Member[]) {
      for (const [index, { id: user, name }] of members.entries()) {
        await botApi.joinMember({ id: club.id, user, body: { name, rating: 2000 - index } });
      }
      return members;
    },

    join: (count: number): Promise<Member[]> => club.enter(club.members(count)),

    /** A tournament whose first round has reached every player. */
    async play(count: number, settings: Options = {}) {
      await club.create(settings);
      const members = await club.join(count);
      await club.pair();
      await Promise.all(members.map((member) => waitForMessage(member, 'Round 1 of')));
      return members;
    },

    pair: (round = 1) => api.pairRound({ id: club.id, round }),

    isDm: (request: RecordedRequest) => isPost(request) && request.params.channel_id !== channel.id,

    snapshot: (): Promise<Snapshot> => api.getTournament({ id: club.id }),

    async results(round = 1) {
      return (await club.snapshot()).rounds[round - 1].boards.map(({ result }) => result);
    },

    /** Moves the clock of this process on: the server's, and the stand-in's. */
    advanceClock(seconds: number) {
      const before = Date.now;
      Date.now = () => before() + seconds * 1000;
    },

    /** Once the bots have stopped and every lease has lapsed, what the server would still send. */
    async owedDms() {
      await club.stopBots();
      club.advanceClock(20);
      return (await botApi.leaseNotices({ body: { lane: 'direct', limit: 500, seconds: 1 } }))
        .notices;
    },
  };
  if (startsBot) await club.startBot();
  return club;
}
