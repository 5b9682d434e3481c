import { expect, it, onTestFinished, vi } from 'vitest';
import { type Board, createApi, formatResult, type Result } from '../../shared/index.ts';
import { matching, waitForMessage, waitUntil } from '../support/discord/club.ts';
import { expectOneCorrectDm, gameIn } from '../support/discord/expected.ts';
import { accountOf, giveName, linkOf } from '../support/discord/lichess-club.ts';
import type { Member } from '../support/discord/member.ts';
import { StandIn } from '../support/discord/stand-in.ts';
import type { LichessGame } from '../support/lichess/game.ts';
import { startLichess } from '../support/lichess/stand-in.ts';
import { startServerProcess } from '../support/process.ts';

const BOT_TOKEN = 'the-bot-token-of-a-night';

/** By board, and a step further in each round. */
const ENDINGS: [Result, (game: LichessGame) => unknown][] = [
  ['1-0', (game) => game.move('Bc4 Nc6 Qh5 Nf6 Qxf7#')],
  ['0-1', (game) => game.resign('white')],
  // A flag falls, and the other player has too little to mate with.
  ['1/2-1/2', (game) => game.flag()],
  ['1-0', (game) => game.flag('white')],
  ['1/2-1/2', (game) => game.end('draw')],
  ['0-1', (game) => game.end('timeout', 'black')],
];

it('takes 20 members through four rounds on Lichess, with every result right and recorded once', async () => {
  const [discord, lichess] = await Promise.all([StandIn.start(), startLichess()]);
  const channel = discord.addChannel();
  const server = await startServerProcess({
    BOT_TOKEN,
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    LICHESS_URL: lichess.url,
    LICHESS_TOKEN: lichess.issueToken(),
  });
  onTestFinished(async () => {
    await server.close();
    await Promise.all([discord.stop(), lichess.close()]);
  });
  const api = createApi({ url: server.url, token: server.adminToken });
  await waitUntil(() => discord.state.commands.length > 0);

  // The times are short, so that a player counts as absent within the minute after the 429.
  const members = Array.from({ length: 20 }, (_, index) =>
    discord.addMember(channel, `Member ${index + 1}`),
  );
  const [organiser, withoutDms] = members;
  const withoutAccount = members[19];
  withoutDms.closeDms();
  await organiser.run('tournament create', {
    name: 'Friday blitz',
    rounds: 4,
    'time-control': '3+2',
    'round-length': '150 sec',
    confirm: '3 sec',
    break: '1 sec',
  });
  const card = await waitForMessage(channel, 'Friday blitz');
  const { tournament: id } = await api.getChannel({ channel: channel.id });
  await Promise.all(
    members.map(async (member, index) => {
      const name = member === withoutAccount ? '' : accountOf(member);
      if (name) lichess.addAccount(name, { ratings: { blitz: 2200 - 25 * index } });
      const welcome = await giveName(member, await member.press(card, 'Join'), name);
      expect(welcome.content).toContain("You're in");
    }),
  );
  await organiser.run('tournament pair');

  const expected: Result[][] = [];
  const snapshot = () => api.getTournament({ id });
  const { players } = await snapshot();
  expect(players.map(({ rating }) => rating)).toEqual(
    members.map((member, index) => (member === withoutAccount ? null : 2200 - 25 * index)),
  );
  const seated = ({ white, black }: Board) =>
    [white, black].map((player) => members[players.findIndex((it) => it.id === player)]);

  /** A member opens the link in their newest DM, or else asks for it under the round's post. */
  async function openLink(member: Member, round: number, stale?: string) {
    const heading = `Round ${round} of 4`;
    const post = await waitForMessage(channel, heading);
    const url = await waitUntil(async () => {
      const message =
        member === withoutDms
          ? await member.press(post, 'Play')
          : matching(member.dms, heading).at(-1);
      const link = message && linkOf(message);
      return link !== stale && link;
    });
    return lichess.game(url).join(accountOf(member));
  }

  async function begin(board: Board, round: number, stale?: string) {
    const [white, black] = await Promise.all(seated(board).map((it) => openLink(it, round, stale)));
    expect(black).toBe(white);
    const accounts = seated(board).map((member) => accountOf(member).toLowerCase());
    expect(white.players).toEqual({ white: accounts[0], black: accounts[1] });
    expect(white.terms).toMatchObject({ clock: { limit: 180, increment: 2 }, rated: false });
    return white;
  }

  let waiter: Member;
  let absentee: Member;
  for (const round of [1, 2, 3, 4]) {
    const { boards } = await waitUntil(async () => (await snapshot()).rounds[round - 1]);
    const results: Result[] = [];
    expected.push(results);
    const linked = boards.filter((board) => !seated(board).includes(withoutAccount));

    // Lichess knows nothing of this game, so its loser presses a button.
    for (const board of boards.filter((it) => !linked.includes(it))) {
      const pairing = await waitForMessage(withoutAccount, `Round ${round} of 4`);
      expect(pairing.content).toContain('3+2');
      await withoutAccount.press(pairing, 'Lost');
      results[board.board - 1] = seated(board)[0] === withoutAccount ? '0-1' : '1-0';
    }
    if (round === 3) {
      const [board] = linked.splice(
        linked.findLastIndex((it) => !seated(it).includes(withoutDms)),
        1,
      );
      [waiter, absentee] = seated(board);
      await openLink(waiter, round);
      results[board.board - 1] = '+/-';
    }
    const games = await Promise.all(linked.map((board) => begin(board, round)));
    if (round === 1) {
      games[0].move('e4').abort();
      await waitForMessage(channel, 'the game was aborted');
      games[0] = await begin(linked[0], round, games[0].terms.url);
    }
    for (const game of games) game.move('e4 e5');
    await waitUntil(async () => {
      const now = (await snapshot()).rounds[round - 1].boards;
      return linked.every(({ board }) => now[board - 1].online.status === 'playing');
    });
    const finish = (from: number, to?: number) => {
      for (const { board } of linked.slice(from, to)) {
        const [result, end] = ENDINGS[(board + round) % ENDINGS.length];
        end(games[linked.findIndex((it) => it.board === board)]);
        results[board - 1] = result;
      }
    };

    if (round === 2) {
      expect(lichess.streams.size).toBe(1);
      lichess.dropStreams();
    }
    if (round === 3) {
      lichess.limitNext();
      await waitUntil(() => lichess.requests.some(({ status }) => status === 429));
      finish(0, 3);
      await waitForMessage(channel, `Round 3, board ${linked[0].board}:`);
      await server.kill('SIGKILL');
      finish(3, 6);
      await server.start();
      finish(6);
    } else finish(0);

    const standings = round < 4 ? `Standings after round ${round}` : 'Final standings';
    await vi.waitUntil(() => matching(channel.messages, standings)[0], { timeout: 150_000 });
  }

  const final = await snapshot();
  const { rounds, status } = final;
  expect(status).toBe('finished');
  expect(rounds.map(({ boards }) => boards.map(({ result }) => result))).toEqual(expected);
  expect(expected.map(({ length }) => length)).toEqual([10, 10, 10, 9]);
  expect(matching(absentee.dms, 'is waiting for you on Lichess')).toHaveLength(1);

  const { entries, next } = await api.getHistory({ id, query: { limit: 500 } });
  expect(next).toBeNull();
  const history = entries.map(({ text }) => text).join('\n');
  const posts = channel.messages.map(({ content }) => content).join('\n');
  for (const { round, boards } of rounds) {
    expect(matching(channel.messages, `Round ${round} of 4`)).toHaveLength(1);
    // In round 1, two players were also sent the link that replaced their aborted game.
    for (const member of round > 1 ? members : []) {
      if (member !== withoutDms) expectOneCorrectDm(final, round, member);
    }
    for (const { board, result } of boards) {
      const recorded = `Round ${round}, board ${board}, Member \\d+ against Member \\d+: (?!the game|a first)(.+?)\\.`;
      const all = Array.from(history.matchAll(new RegExp(recorded, 'g')), ([, text]) => text);
      expect(all, `round ${round}, board ${board}`).toEqual([formatResult(result)]);
      expect(posts.match(new RegExp(`^Round ${round}, board ${board}: Member`, 'gm'))).toHaveLength(
        1,
      );
    }
  }
  // The member with no account lost three games, and so has the bye in round 4.
  expect(gameIn(final, 4, withoutAccount)).toBe('bye');
  expect(history.match(/Member \d+ reported [^.]+(?= on board)/g).sort()).toEqual(
    [
      `${waiter.name} reported that the opponent did not come`,
      ...Array(3).fill('Member 20 reported a loss'),
    ].sort(),
  );
  // A challenge for each game between two accounts, and one more for the game that was aborted.
  const made = rounds.flatMap(({ boards }) => boards.filter(({ online }) => online));
  expect(lichess.games.size).toBe(made.length + 1);
  expect(lichess.violations).toEqual([]);
  expect(discord.invalid).toEqual([]);
});
