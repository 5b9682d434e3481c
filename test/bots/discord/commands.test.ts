import { describe, expect, it } from 'vitest';
import { parseTrf } from '../../../engine/index.ts';
import { createApi } from '../../../shared/index.ts';
import {
  matching,
  PUBLIC_URL,
  startClub,
  waitForMessage,
  waitUntil,
} from '../../support/discord/club.ts';
import { buttonsOf } from '../../support/discord/member.ts';

const statuses = async (club) => (await club.snapshot()).players.map(({ status }) => status);

describe('entering', () => {
  it('keeps one card with the live count, and remembers a rating and a username', async () => {
    const club = await startClub();
    const tournamentCard = await club.create();
    const ada = club.discord.addMember(club.channel, 'Ada');
    expect(await ada.suggestions('join', { username: 'ada_l' })).toEqual([
      { name: 'ada_l on Lichess', value: 'lichess:ada_l' },
      { name: 'ada_l on Chess.com', value: 'chess.com:ada_l' },
    ]);
    await ada.run('join', { rating: 1850, username: 'chess.com:ada_l' });
    await waitUntil(() => tournamentCard.content.includes('**1 player:** Ada'));
    await ada.press(tournamentCard, 'Leave');
    await waitUntil(() => tournamentCard.content.includes('**0 players**'));
    expect(club.channel.messages).toEqual([tournamentCard]);

    const oldTournamentCard = { ...tournamentCard };
    await club.organiser.press(await club.organiser.run('tournament cancel'), 'Call it off');
    await waitForMessage(club.channel, 'the tournament was cancelled');
    const { content } = await ada.press(await club.create({ name: 'Next week' }), 'Join');
    expect(content).toMatch(/rated 1850.*ada\\_l on Chess\.com/s);
    expect((await club.snapshot()).players).toMatchObject([{ name: 'Ada', rating: 1850 }]);
    expect((await ada.press(oldTournamentCard, 'Join')).content).toContain('was cancelled');
  });

  it('makes one entry of a double click on Join while the organiser adds them', async () => {
    const club = await startClub();
    const tournamentCard = await club.create();
    const ada = club.discord.addMember(club.channel, 'Ada');
    const inThread = club.organiser.in(club.discord.addThread(club.channel));
    const answers = await Promise.all([
      ada.press(tournamentCard, 'Join'),
      ada.press(tournamentCard, 'Join'),
      inThread.run('tournament add', { member: ada }),
    ]);
    expect(matching(answers, 'already')).toHaveLength(2);
    expect((await club.snapshot()).players).toHaveLength(1);
  });

  it('pairs only those who check in, and lets the others in later', async () => {
    const club = await startClub();
    const tournamentCard = await club.create({ 'check-in': true });
    const [ada, boris, carla] = await club.join(3);
    for (const member of [ada, boris]) await member.press(tournamentCard, 'Check in');
    await waitUntil(() => tournamentCard.content.includes('3 players, 2 checked in'));
    expect((await club.organiser.run('tournament pair')).content).toContain('1 board.');
    expect((await carla.run('pairing')).content).toContain('not paired in this round');
    expect((await carla.press(tournamentCard, 'Check in')).content).toContain('paired in round 2');
    expect(await statuses(club)).toEqual(['active', 'active', 'active']);
  });

  it("shows a late entrant's missed round as the standings and the TRF do", async () => {
    const club = await startClub();
    await club.play(2);
    await club.api.changeSettings({ id: club.id, body: { lateEntryBye: 'half' } });
    const zoe = club.discord.addMember(club.channel, 'Zoe');
    expect((await zoe.run('join')).content).toContain('you missed counts ½ point');
    expect((await zoe.run('standings')).content).toContain('Zoe · ½');
    expect(await club.api.exportTrf({ id: club.id })).toMatch(/Zoe.* 0000 - H/);
  });

  it('posts a new card when the old one is deleted', async () => {
    const club = await startClub();
    await club.create();
    club.channel.messages.length = 0;
    await club.join(1);
    await waitForMessage(club.channel, '**1 player:** Ada');
  });
});

describe("a player's commands", () => {
  it('show the pairing, the standings and the reasons, also in a DM', async () => {
    const club = await startClub();
    const [ada, boris] = await club.play(4);
    await boris.run('report', { result: 'loss' });
    const dm = ada.inDm();
    expect((await dm.run('pairing')).content).toContain('you have **White** against **Carla**');
    expect((await boris.run('pairing')).content).toContain('Dev **1–0** Boris');
    expect((await dm.run('standings')).content).toMatch(
      /during round 1.*` 1` Dev · 1.*You are in place \d of 4/s,
    );
    expect((await dm.run('why')).content).toMatch(/pairing of Ada.*\n- .*Carla/s);
    const [choice] = await ada.suggestions('why', { player: 'bor' });
    expect((await ada.run('why', { player: choice.value })).content).toContain('pairing of Boris');

    const { content } = await dm.run('help');
    for (const { name } of club.discord.state.commands)
      if (name !== 'help') expect(content).toContain(`/${name}`);
    expect(content).not.toContain('…');
  });

  it('take a bye, within the limit, leave and come back', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4);
    expect((await ada.run('bye')).content).toContain('sit out round 2, for ½ point');
    expect((await ada.run('bye', { round: 3 })).content).toContain('kind:For no points');
    await boris.run('bye');
    await boris.run('bye', { kind: 'cancel' });
    expect((await carla.run('leave')).content).toContain('Your round 1 game is forfeited');
    await dev.run('leave');
    expect((await dev.run('join')).content).toContain("You're back in");
    await club.organiser.run('tournament add', { name: 'Guest', rating: 1000 });
    expect((await club.organiser.run('tournament pair')).content).toContain('1 board, and a bye');
    expect((await ada.run('pairing')).content).toContain('sit this round out');
  });

  it('forget the account and keep the games', async () => {
    const club = await startClub();
    const [ada, , carla] = await club.play(4);
    await carla.run('report', { result: 'loss' });
    await ada.run('join', { rating: 1500 });
    await ada.press(await ada.run('forget-me'), 'Leave and forget me');
    expect(await club.botApi.getMember({ user: ada.id })).toMatchObject({
      rating: null,
      dmChannel: null,
      entries: [],
    });
    expect(JSON.stringify(await club.botApi.getDiscordView({ id: club.id }))).not.toContain(ada.id);
    expect((await club.snapshot()).players[0]).toMatchObject({ name: 'Ada', status: 'withdrawn' });
    expect(await club.results()).toEqual(['1-0', null]);
    expect((await club.organiser.run('forget-me')).content).toContain('I have erased');
  });
});

describe("an organiser's commands", () => {
  it('enter, correct and clear results, with the open boards suggested first', async () => {
    const club = await startClub();
    const { organiser } = club;
    await club.play(4);
    await organiser.run('tournament result', { board: 1, result: '1-0' });
    expect(await organiser.suggestions('tournament result', { board: '' })).toEqual([
      { name: '2: Dev – Boris', value: 2 },
      { name: '1: Ada 1–0 Carla', value: 1 },
    ]);
    expect(
      (await organiser.run('tournament result', { board: 1, result: '0-1' })).content,
    ).toContain('It was 1–0');
    await organiser.run('tournament result', { board: 1, result: 'clear' });
    expect(await club.results()).toEqual([null, null]);
  });

  it('remove a player by suggestion, name or mention', async () => {
    const club = await startClub();
    await club.create();
    const [, , carla] = await club.join(5);
    const [ada] = await club.organiser.suggestions('tournament remove', { player: 'ÁD' });
    for (const player of [ada.value, 'boris', `<@${carla.id}>`])
      await club.organiser.run('tournament remove', { player });
    expect((await club.organiser.run('tournament remove', { player: 'e' })).content).toContain(
      'More than one',
    );
    expect((await club.snapshot()).players.map(({ name }) => name)).toEqual(['Dev', 'Emil']);
  });

  it('pause and resume the schedule, and finish early', async () => {
    const club = await startClub();
    const { organiser, channel } = club;
    const tournamentCard = await club.create({ start: 'in 10 minutes' });
    const [ada] = await club.join(2);
    await organiser.run('tournament pause');
    await waitUntil(() => tournamentCard.content.includes('paused'));
    await waitForMessage(channel, '**Club night** is paused');
    club.advanceClock(11 * 60);
    expect((await organiser.run('tournament status')).content).toContain('paused');
    await organiser.run('tournament resume');
    club.advanceClock(11 * 60);
    await ada.press(await waitForMessage(ada, 'Round 1 of'), 'Lost');

    const question = await organiser.run('tournament finish');
    await organiser.press(question, 'Finish it');
    expect(buttonsOf(question)).toMatchObject([{ label: 'Finish it', disabled: true }]);
    await waitForMessage(channel, '🥇 **Boris**');
  });

  it('export the files, and give a desk link that works and can be replaced', async () => {
    const club = await startClub();
    await club.play(3, { name: 'Café / Blitz' });
    const { files } = await club.organiser.run('tournament export');
    expect(files.map(({ name }) => name)).toEqual(['cafe-blitz.trf', 'cafe-blitz.csv']);
    expect(parseTrf(files[0].data).tournament.players).toHaveLength(3);
    expect(String(files[1].data)).toContain('Boris');

    const { content } = await club.organiser.run('tournament desk');
    const [, token] = content.match(`${PUBLIC_URL}/t/${club.id}/desk#token=([^>]+)>`);
    const desk = createApi({ url: club.server.url, token });
    expect(await desk.getMe({ id: club.id })).toEqual({ role: 'arbiter' });
    await club.organiser.run('tournament desk', { replace: true });
    await expect(desk.getMe({ id: club.id })).rejects.toMatchObject({ status: 401 });
  });
});

describe('rights', () => {
  const SUBCOMMANDS = {
    edit: { name: 'Mine' },
    pair: {},
    status: {},
    result: { board: 1, result: '1-0' },
    add: { name: 'Guest' },
    remove: { player: 'Ada' },
    extend: { time: '5 min' },
    pause: {},
    resume: {},
    finish: {},
    cancel: {},
    export: {},
    desk: {},
  };

  it('keep every command and button of an organiser from a player', async () => {
    const club = await startClub();
    const [ada] = await club.play(4, { role: '77' });
    const player = ada.in(club.channel, { roles: ['78'] });
    const { options } = club.discord.state.commands.find(({ name }) => name === 'tournament');
    expect(options.map(({ name }) => name)).toEqual(['create', ...Object.keys(SUBCOMMANDS)]);
    const { seq } = await club.snapshot();

    const answers = [
      await player.press(await club.organiser.run('tournament finish'), 'Finish it'),
      await player.press(await club.organiser.run('tournament cancel'), 'Call it off'),
    ];
    for (const [name, values] of Object.entries(SUBCOMMANDS))
      answers.push(await player.run(`tournament ${name}`, values));
    for (const answer of answers)
      expect(answer).toMatchObject({
        content: expect.stringContaining('Only an organiser'),
        pinged: [],
      });
    expect(await player.suggestions('tournament remove', { player: '' })).toEqual([]);
    expect((await club.snapshot()).seq).toBe(seq);

    for (const rights of [{ roles: ['77'] }, { manageServer: true }]) {
      expect((await ada.in(club.channel, rights).run('tournament status')).content).toContain(
        'Still playing',
      );
    }
  });

  it('keep the events of two servers, and of two channels, apart', async () => {
    const club = await startClub();
    const { discord, organiser } = club;
    const tournamentCard = await club.create();
    const [ada] = await club.join(2);
    const [otherChannel, otherServer] = [discord.addChannel(club.channel), discord.addChannel()];
    const manager = discord.addMember(otherServer, 'Max', { manageServer: true });
    await manager.run('tournament create', { name: 'Abroad', rounds: 1 });
    await ada.in(otherChannel).run('tournament create', { name: 'Beside', rounds: 1 });
    for (const member of [ada.in(otherServer), manager]) await member.run('join');

    expect((await organiser.in(otherChannel).run('tournament pair')).content).toContain(
      'Only an organiser',
    );
    const cancel = await organiser.run('tournament cancel');
    for (const [message, label] of [
      [tournamentCard, 'Join'],
      [cancel, 'Call it off'],
    ] as const) {
      expect(
        (await manager.press({ ...message, channel_id: otherServer.id }, label)).content,
      ).toContain('no longer exists');
    }
    await manager.run('tournament pair');
    await waitForMessage(otherServer, 'Abroad · Round 1');
    expect((await ada.inDm().run('report', { result: 'loss' })).content).toContain(
      'Try again in the one that you mean',
    );
    expect(await club.snapshot()).toMatchObject({ status: 'entries', players: [{}, {}] });
    expect([club.channel.messages.length, otherChannel.messages.length]).toEqual([1, 1]);
  });
});
