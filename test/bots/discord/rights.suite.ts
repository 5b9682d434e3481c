import { describe, expect, it } from 'vitest';
import { startClub, waitForMessage } from '../../support/discord/club.ts';

describe('rights', () => {
  const SUBCOMMANDS = {
    pair: {},
    status: {},
    result: { board: 1, result: '1-0' },
    add: { name: 'Guest' },
    remove: { player: 'Ada' },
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
