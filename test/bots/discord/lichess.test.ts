import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { overduePost } from '../../../bots/discord/messages/deadline.ts';
import { pairingMessage } from '../../../bots/discord/messages/pairing.ts';
import { connectToServer } from '../../../bots/discord/server.ts';
import { loadTournament } from '../../../bots/discord/tournament.ts';
import { matching, waitForMessage, waitUntil } from '../../support/discord/club.ts';
import {
  accountOf,
  labelsOf,
  linkOf,
  startLichessClub,
} from '../../support/discord/lichess-club.ts';
import { buttonsOf } from '../../support/discord/member.ts';

const REPORTS = ['Won', 'Drew', 'Lost', "Opponent didn't show"];
const GREY = [2, 5];

describe('a tournament on Lichess', () => {
  it('takes a time control, and the round length follows it until one is chosen', async () => {
    const club = await startLichessClub();
    const { organiser } = club;
    const settings = async () => (await club.snapshot()).settings;
    const edit = async (options) => (await organiser.run('tournament edit', options)).content;
    for (const [options, cause] of [
      [{ rated: true }, 'need a clock'],
      [{ 'open-to': 'unmarked' }, 'is for games on Lichess'],
      [{ 'time-control': 'fast' }, "can't read"],
    ] as const) {
      const answer = await organiser.run('tournament create', { name: 'A', rounds: 3, ...options });
      expect(answer.content).toContain(cause);
    }
    const [suggested] = await organiser.suggestions('tournament create', {
      'time-control': '10|5',
    });
    const card = await club.create({ 'time-control': suggested.value });
    expect(card.content).toContain('The games are 10+5, unrated, on Lichess.');
    expect(await settings()).toMatchObject({
      play: { site: 'lichess', minutes: 10, increment: 5, rated: false },
      roundSeconds: 2100,
      automatic: true,
      atDeadEnd: 'finish',
      reminderSeconds: 420,
      confirmSeconds: 210,
    });

    expect(await edit({ 'time-control': 'off' })).toContain('A round has no deadline');
    expect(await settings()).toMatchObject({ play: null, roundSeconds: null, confirmSeconds: 300 });
    await edit({ 'time-control': '3+2', rated: true });
    expect(await settings()).toMatchObject({ roundSeconds: 900, confirmSeconds: 90 });
    await edit({ 'round-length': '20 min' });
    expect(await edit({ 'time-control': '5', site: 'chess.com' })).toContain(
      '5+0, rated, on Chess.com',
    );
    expect(await settings()).toMatchObject({ roundSeconds: 1200, confirmSeconds: 120 });

    const [ada, boris] = club.members(2);
    expect((await ada.press(card, 'Join')).modal).toBeUndefined();
    await boris.run('join', { username: 'bo_c' });
    await club.pair();
    const [white, black] = await Promise.all(
      [ada, boris].map((it) => waitForMessage(it, 'Round 1')),
    );
    expect(white.content).toMatch(
      /You challenge\*\*: 5\+0, rated.*chess\.com\/play.*opponent=bo_c/,
    );
    expect(black.content).toContain('**They challenge you** on Chess.com: 5+0, rated.');
    expect(labelsOf(white)).toEqual(REPORTS);
  });

  it('asks once for an account, and gives each refusal a way forward', async () => {
    const club = await startLichessClub();
    const { lichess, organiser, botApi } = club;
    lichess.addAccount('AdaL', { ratings: { rapid: 1900, blitz: 1500 } });
    lichess.addAccount('DevL', { ratings: { rapid: 1600 } });
    lichess.addAccount('EmilL', { ratings: { rapid: 2800 }, marked: true });
    const card = await club.createOnLichess();
    const [ada, boris, carla, dev, emil] = club.members(5);
    const give = async (member, message, label, name) =>
      member.submit(await member.press(message, label), name);

    const typo = await give(ada, card, 'Join', 'AdaX');
    expect(typo.content).toContain('Lichess has no account named AdaX');
    expect((await botApi.getMember({ user: ada.id })).username).toBeNull();
    const odd = await give(ada, typo, 'Try again', '@everyone!');
    expect(odd.content).toContain("isn't a Lichess name");
    const welcome = await give(ada, odd, 'Try again', 'https://lichess.org/@/adal');
    expect(welcome.content).toMatch(/You're in .* rated 1900.*You play as \*\*AdaL\*\*/s);

    expect((await give(boris, card, 'Join', '')).content).toContain('With no account there');
    const wrong = await carla.submit(await carla.run('join', { rating: 1234 }), 'Nobody');
    expect((await carla.press(wrong, 'I have no account')).content).toContain('rated 1234');

    // Whoever proves an account takes it from someone who only named it.
    await give(boris, await boris.press(card, 'Join'), 'Give my Lichess name', 'DevL');
    const taken = await give(dev, card, 'Join', 'DevL');
    expect(labelsOf(taken)).toEqual(['Sign in to Lichess', 'Give another name']);
    await fetch(lichess.approve(linkOf(taken, 'Sign in to Lichess'), 'DevL'), {
      redirect: 'manual',
    });
    expect((await dev.press(card, 'Join')).content).toMatch(/already in.*which you have proven/s);

    expect((await give(emil, card, 'Join', 'EmilL')).content).not.toContain('marked');
    expect((await organiser.run('tournament status')).content).toMatch(
      /Emil: EmilL is marked.*open-to/s,
    );
    const barring = await organiser.run('tournament edit', { 'open-to': 'unmarked' });
    expect(barring.content).toContain('Emil (out): EmilL is marked');
    expect(labelsOf(await emil.press(card, 'Join'))).toEqual(['That is not my account']);
    expect(matching(club.channel.messages, 'EmilL')).toEqual([]);

    await organiser.run('tournament cancel').then((it) => organiser.press(it, /off/));
    const next = await club.create();
    await ada.press(next, 'Join');
    const edited = await organiser.run('tournament edit', { 'time-control': '10+5' });
    expect(edited.content).not.toContain('no Lichess account');
    expect((await carla.press(next, 'Join')).content).toContain('rated 1234');
    const guest = await organiser.run('tournament add', { name: 'Gus', lichess: 'GusL' });
    expect(guest.content).toContain('On Lichess they are GusL');

    await organiser.run('tournament edit', { 'open-to': 'proven' });
    expect((await dev.press(next, 'Join')).content).toMatch(/You're in .* rated 1600/);
    expect(labelsOf(await organiser.press(next, 'Join'))).toEqual(['Sign in to Lichess']);
    const added = await organiser.run('tournament add', { member: emil });
    expect(added.content).toContain('Emil is not entered');

    await ada.press(await ada.run('forget-me'), 'Leave and forget me');
    const { accounts } = await botApi.getDiscordView({ id: club.id });
    expect(accounts.map(({ name, status }) => [name, status]).sort()).toEqual([
      ['DevL', 'good'],
      ['GusL', 'missing'],
    ]);
  });

  it('gives each player their link, and is true to a game that runs or goes wrong', async () => {
    const club = await startLichessClub();
    const { lichess, channel, organiser } = club;
    await club.createOnLichess({ rounds: 2 });
    const members = club.members(8);
    const [ada, boris, carla, dev, emil, fatima, gus, hana] = members;
    await club.enterWithAccounts(members.slice(0, 7));
    await club.botApi.joinMember({ id: club.id, user: hana.id, body: { name: 'Hana' } });
    emil.closeDms();
    await club.pair();
    const online = async (board) => (await club.snapshot()).rounds[0].boards[board - 1].online;
    const becomes = (board, status) =>
      waitUntil(async () => (await online(board)).status === status);

    const post = await waitForMessage(channel, 'Round 1 of');
    expect(post.content).toContain(`/t/${club.id}/round/1`);
    const dm = await waitForMessage(ada, 'Round 1 of');
    expect(dm.content).toContain('10+5, unrated. The result comes by itself.');
    expect(labelsOf(dm)).toEqual(['Play', "Opponent didn't show", 'Report a result']);
    expect(buttonsOf(dm).every(({ style }) => GREY.includes(style))).toBe(true);
    expect(linkOf(await emil.press(post, 'Play'))).toBe(linkOf(dm));
    const unlinked = await waitForMessage(dev, 'I have no Lichess account for Hana');
    expect(labelsOf(unlinked)).toEqual(REPORTS);
    expect(
      (await hana.press(await hana.press(post, 'Play'), 'Give my Lichess name')).modal,
    ).toBeDefined();

    lichess.game(linkOf(dm)).begin().abort();
    const replay = await waitForMessage(channel, 'the game was aborted');
    expect(replay.pinged).toEqual([ada.id, emil.id]);
    const second = await waitForMessage(ada, 'Your game was aborted');
    const running = lichess.game(linkOf(second)).begin().move('e4 e5');
    await becomes(1, 'playing');
    const claim = await emil.press(await emil.press(post, 'Report a result'), 'Won');
    expect(claim.content).toContain('still running on Lichess');
    expect(claim.content).not.toContain("don't object");
    await waitForMessage(ada, 'You need not answer');
    expect((await ada.run('leave')).content).toContain('its result still counts');

    const doubted = lichess.game(linkOf(await waitForMessage(boris, 'Round 1 of')));
    doubted.begin().move('d4 d5').end('unknownFinish');
    const doubt = await waitForMessage(channel, 'needs a decision');
    expect(doubt.pinged).toEqual([organiser.id]);
    expect((await organiser.run('tournament status')).content).toMatch(
      /For you to decide.*Boris.*Not begun on Lichess.*Carla.*Running on Lichess.*Ada.*Still playing.*Hana/s,
    );

    const late = lichess.game(linkOf(await waitForMessage(carla, 'Round 1 of')));
    late.join(accountOf(carla));
    club.advanceClock(5 * 60);
    const absence = await waitForMessage(gus, '**Carla** is waiting for you');
    expect(absence.content).not.toContain('reports');
    expect((await carla.run('pairing')).content).toContain('Gus is reported absent');
    lichess.game(linkOf(absence)).join(accountOf(gus)).move('c4 c5');
    await becomes(3, 'playing');

    club.advanceClock(24 * 60);
    expect((await waitForMessage(channel, 'Still open')).content).toMatch(/open:\n` 4` \w+ – \w+$/);
    await waitForMessage(dev, 'round 1 ends at');
    club.advanceClock(7 * 60);
    await waitUntil(async () => (await club.results())[3]);
    expect(await club.results()).toEqual([null, 'adjourned', null, '-/-']);
    await organiser.press(doubt, 'Draw');
    running.resign('black');
    late.flag();
    await waitForMessage(channel, 'Standings after round 1');
    expect(await club.results()).toEqual(['1-0', '1/2-1/2', '1/2-1/2', '-/-']);
    const reminded = [ada, boris, carla, fatima, gus].flatMap(({ dms }) =>
      matching(dms, 'round 1 ends'),
    );
    expect(reminded).toEqual([]);

    await waitUntil(async () => (await club.api.exportPgn({ id: club.id })).includes('1. e4'));
    const { files } = await organiser.run('tournament export');
    expect(files[2].name).toBe('club-night.pgn');
    expect(String(files[2].data)).toContain('1. e4');
  });

  it('goes on while Lichess is down, and sends each link as it comes or changes', async () => {
    const club = await startLichessClub();
    const { lichess, channel, organiser } = club;
    await club.createOnLichess();
    const [ada, boris] = await club.enterWithAccounts(club.members(2));
    const comeBack = lichess.goDown();
    await club.pair();
    expect(labelsOf(await waitForMessage(channel, "can't reach Lichess"))).toEqual(REPORTS);
    const first = await waitForMessage(ada, 'has no link yet');
    expect(first.content).toContain('**You challenge**: 10+5, unrated, with you as White');
    expect(labelsOf(first)).toEqual(REPORTS);
    await waitForMessage(boris, '**They challenge you** on Lichess');

    comeBack();
    await waitForMessage(channel, 'I can reach Lichess again');
    await waitUntil(() => ada.dms.some((dm) => linkOf(dm)));
    await organiser.run('tournament edit', { 'time-control': '5+3' });
    const changed = await waitForMessage(ada, /has changed.*no longer counts.*5\+3/s);
    expect(lichess.game(linkOf(changed)).terms.clock).toEqual({ limit: 300, increment: 3 });
    await boris.press(await boris.press(await boris.run('pairing'), 'Report a result'), 'Lost');
    expect(await club.results()).toEqual(['1-0']);
  });

  it('words the states of a link that take too long to bring about', async () => {
    const club = await startLichessClub();
    await club.createOnLichess();
    await club.enterWithAccounts(club.members(2));
    await club.pair();
    const { url: serverUrl, botToken } = club.server;
    const tournament = await loadTournament(connectToServer({ serverUrl, botToken }), club.id);
    const [round] = tournament.rounds;
    const [board] = round.boards;
    const url = 'https://lichess.org/abcdefgh';
    const told = (online, siteDown = false) => {
      const now = { ...round, boards: [{ ...board, online }] };
      const state = { ...tournament, siteDown };
      return { ...pairingMessage(state, now, board.white), overdue: overduePost(state, now) };
    };
    expect(told({ status: 'ordered', url: null }).content).toMatch(/when it comes.*You challenge/s);
    expect(told({ status: 'waiting', url, replaces: 'expired' }).content).toContain('has expired');
    expect(told({ status: 'waiting', url }, true).content).toContain('already begun without it');
    expect(told({ status: 'playing', url }).overdue).toEqual([]);
    const unseen = told({ status: 'playing', url }, true);
    expect(unseen.content).toContain('Report your result when the game is over.');
    expect(unseen.overdue).toHaveLength(1);
  });

  it('asks with buttons when the server is too slow for a form', async () => {
    const club = await startLichessClub();
    const card = await club.createOnLichess();
    const [ada] = club.members(1);
    const realFetch = fetch;
    let isFirst = true;
    const spy = vi.spyOn(globalThis, 'fetch').mockImplementation((url, request) => {
      if (!String(url).endsWith(`/members/${ada.id}`) || !isFirst) return realFetch(url, request);
      isFirst = false;
      return new Promise(() => {});
    });
    onTestFinished(() => spy.mockRestore());
    const question = await ada.press(card, 'Join');
    expect(labelsOf(question)).toEqual(['Give my Lichess name', 'I have no account']);
    expect((await ada.press(question, 'I have no account')).content).toContain("You're in");
  });
});
