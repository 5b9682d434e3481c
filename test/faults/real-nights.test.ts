/** Nights in real time: `upfloat serve` with its bot, the real discord.js client, and our stand-in. */
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, type TestContext } from 'vitest';
import { seededRandom } from '../../engine/generator/random.ts';
import { createApi, isForfeit } from '../../shared/index.ts';
import { matching, waitForMessage, waitUntil } from '../support/discord/club.ts';
import { buttonsOf, type Member } from '../support/discord/member.ts';
import { StandIn } from '../support/discord/stand-in.ts';
import { startServerProcess } from '../support/process.ts';

const ROUND_SECONDS = 20;

async function openNight(
  size: number,
  rounds: number,
  onTestFinished: TestContext['onTestFinished'],
) {
  const discord = await StandIn.start({ rates: { messages: { requests: 50, seconds: 1 } } });
  const channel = discord.addChannel();
  const organiser = discord.addMember(channel, 'Olga');
  const members = Array.from({ length: size }, (_, i) =>
    discord.addMember(channel, `Member ${i + 1}`),
  );
  const server = await startServerProcess({
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
  });
  onTestFinished(async () => {
    await server.close();
    await discord.stop();
    expect(discord.invalid).toEqual([]);
  });
  await waitUntil(() => server.output().stdout.includes('online'));
  const times = {
    start: 'in 5 seconds',
    'round-length': `${ROUND_SECONDS} s`,
    break: '2 s',
    confirm: '4 s',
  };
  await organiser.run('tournament create', { name: 'Blitz', rounds, ...times });
  const card = await waitForMessage(channel, 'Organised by');
  const id = /\/t\/(\w+)/.exec(card.content)[1];
  const snapshot = () => createApi({ url: server.url }).getTournament({ id });
  return { channel, members, server, card, snapshot };
}

type Night = Awaited<ReturnType<typeof openNight>>;

/** Whoever has White answers each pairing with `answer`, until the podium is posted. */
async function playOut({ channel, members }: Night, answer: (member: Member) => string | null) {
  const answered = new Set<string>();
  while (matching(channel.messages, 'Final standings').length === 0) {
    for (const member of members) {
      const dm = matching(member.dms, 'you have **White**').find(({ id }) => !answered.has(id));
      if (!dm) continue;
      answered.add(dm.id);
      if (buttonsOf(dm).some(({ disabled }) => disabled)) continue;
      const label = answer(member);
      if (label === 'Leave') await member.run('leave');
      else if (label) await member.press(dm, label);
    }
    await sleep(50);
  }
}

describe.concurrent('with no organiser', () => {
  it.for([
    [2, 3],
    [4, 5],
    [6, 5],
    [9, 4],
  ])(
    '%i members, one of them late, reach the podium of %i rounds',
    async ([size, rounds], context) => {
      const night = await openNight(size, rounds, context.onTestFinished);
      const [late, ...others] = night.members;
      for (const member of others) await member.press(night.card, 'Join');
      await waitForMessage(night.channel, size === 2 ? 'To play, press **Join**' : 'Round 1 of');
      expect((await late.press(night.card, 'Join')).content).toContain("You're in");
      const random = seededRandom(size);
      const answers = ['Lost', 'Lost', 'Lost', 'Won', 'Won', 'Drew', 'Drew', 'Leave', null];
      await playOut(night, () => answers[Math.floor(random() * answers.length)]);
      expect((await night.snapshot()).status).toBe('finished');
      expect(matching(late.dms, 'Blitz · Round')).not.toEqual([]);
    },
  );
});

describe.concurrent('a server that is away across the deadline and a time to object', () => {
  it.for(['SIGSTOP', 'SIGKILL'] as const)(
    'costs nobody a game, after %s',
    async (signal, context) => {
      const night = await openNight(4, 3, context.onTestFinished);
      const { channel, members, server, card } = night;
      for (const member of members) await member.press(card, 'Join');
      const [first, second, , fourth] = members;
      await Promise.all(members.map((member) => waitForMessage(member, 'Round 1 of 3')));
      await first.press(first.dms[0], 'Won');
      await waitForMessage(fourth, 'reports a win');

      const ended = server.kill(signal);
      await sleep((ROUND_SECONDS + 3) * 1000);
      if (signal === 'SIGSTOP') server.kill('SIGCONT');
      else await ended.then(server.start);

      const again = await waitForMessage(fourth, 'you have that time back');
      await fourth.press(again, 'Object');
      const told = await waitForMessage(channel, 'I was offline for a while');
      expect(told.pinged).toHaveLength(4);
      for (const member of [first, second]) await member.press(told, 'Lost');

      await playOut(night, () => 'Lost');
      const results = (await night.snapshot()).rounds.flatMap(({ boards }) =>
        boards.map(({ result }) => result),
      );
      expect([results.slice(0, 2), results.filter(isForfeit)]).toEqual([['0-1', '0-1'], []]);
    },
  );
});
