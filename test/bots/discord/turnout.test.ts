import { describe, expect, it } from 'vitest';
import { matching, startClub, waitForMessage, waitUntil } from '../../support/discord/club.ts';
import { buttonsOf } from '../../support/discord/member.ts';

const NIGHT = { rounds: 5, start: 'in 20 minutes', 'round-length': '15 min' };
const labelsOf = (message) => buttonsOf(message).map(({ label }) => label);

describe('a night with few players', () => {
  it('calls them, waits for two, becomes all-play-all, and takes a latecomer', async () => {
    const club = await startClub();
    const { channel } = club;
    const card = await club.createNight({ ...NIGHT, 'check-in': true });
    const [ada, boris, carla, dev] = club.members(4);
    await club.enter([ada, boris, carla]);
    await ada.press(card, 'Check in');
    club.advanceClock(15 * 60);
    const call = await waitForMessage(channel, 'Starting soon');
    expect(call.content).toContain(`**Not checked in yet:** <@${boris.id}>, <@${carla.id}>`);

    club.advanceClock(5 * 60);
    await waitUntil(() => card.content.includes('Round 1 is waiting for players'));
    expect(card.content).not.toContain('<t:');
    for (const member of [boris, carla]) await member.press(call, 'Check in');
    club.advanceClock(60);
    await waitForMessage(channel, '3 players are too few for a Swiss of 5 rounds, so everyone');
    await waitForMessage(ada, 'it is your turn to sit out');
    const post = await waitForMessage(channel, 'Round 1 of 3');
    expect(post.content).toContain(
      `\` 1\` <@${boris.id}> – <@${carla.id}>\n<@${ada.id}> has no game`,
    );

    expect((await dev.press(card, 'Join')).content).toContain('You play from round 2');
    await waitForMessage(channel, 'with 4 players, the all-play-all now has 4 rounds');
  });

  it('ends on a podium at a dead end, and frees the channel', async () => {
    const club = await startClub();
    const [ada] = await club.play(2, NIGHT);
    await ada.run('report', { result: 'loss' });
    club.advanceClock(60);
    await waitForMessage(
      club.channel,
      /Round 1 was the last, because the rules allow.*\n🥇 \*\*Boris/,
    );
    await club.create();
  });
});

describe('a mistake', () => {
  it('in a report is taken back, with the used buttons grey and the opponent told', async () => {
    const club = await startClub();
    const [ada, , carla] = await club.play(4);
    const answer = await ada.press(ada.dms[0], 'Lost');
    await waitUntil(() => buttonsOf(ada.dms[0]).every(({ disabled }) => disabled));
    await ada.press(answer, 'Take back');
    await waitForMessage(carla, '**Ada** has taken back their report');
    await ada.press(answer, 'Won');
    await ada.run('report', { result: 'take-back' });
    expect((await club.api.getDesk({ id: club.id })).reports).toEqual([]);
    expect((await ada.run('report', { result: 'take-back' })).content).toContain('no report');
    const post = await waitForMessage(club.channel, 'Round 1 of');
    await ada.press(post, 'Lost');
    expect(buttonsOf(post).some(({ disabled }) => disabled)).toBe(false);
  });

  it('of timing asks which game a report is for', async () => {
    const club = await startClub();
    const [ada, boris, carla] = await club.play(4);
    for (const member of [ada, boris]) await member.run('report', { result: 'loss' });
    await club.organiser.run('tournament pair');
    const question = await carla.run('report', { result: 'win' });
    expect(labelsOf(question)).toEqual(['Round 1 against Ada', 'Round 2 against Dev']);
    expect((await carla.press(question, /Round 1/)).content).toContain('Ada **0–1** Carla');
    expect((await club.api.getDesk({ id: club.id })).reports).toEqual([]);
    expect((await carla.press(question, /Round 2/)).content).toContain('counts when Dev confirms');
  });

  it('by the deadline is settled afterwards, and a leaver forfeits', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4, { 'round-length': '15 min' });
    await boris.run('leave');
    await waitForMessage(dev, '**Boris** has left the tournament, so you win by forfeit');
    for (const member of [ada, carla]) await member.run('report', { result: 'win' });
    const conflict = await waitForMessage(club.channel, 'please pick the result');
    club.advanceClock(15 * 60);
    await waitForMessage(club.channel, 'both forfeit');
    await club.organiser.press(conflict, 'Carla won');
    expect(await club.results()).toEqual(['0-1', '+/-']);
  });

  it('in the set-up is edited, with the entries kept and the zone remembered', async () => {
    const club = await startClub();
    const { organiser, channel } = club;
    const card = await club.createNight({ start: 'tomorrow 8pm', timezone: 'Kolkata' });
    const [ada] = await club.join(8);
    const refused = await organiser.run('tournament edit', { name: 'Other', break: 'soon' });
    expect([refused.content, (await club.snapshot()).name]).toEqual([
      expect.stringContaining('soon'),
      'Club night',
    ]);

    const change = { name: 'Blitz', rounds: 4, start: 'tomorrow 20h30', 'round-length': '1m30' };
    const { content } = await organiser.run('tournament edit', { ...change, role: '77' });
    const { startsAt, settings, players } = await club.snapshot();
    expect(new Date(startsAt).toISOString()).toContain('T15:00:00');
    expect(content).toContain(`<t:${startsAt / 1000}:F>`);
    expect(content).toContain('1 minute 30 seconds');
    expect([settings.rounds, settings.confirmSeconds, players.length]).toEqual([4, 9, 8]);
    await waitUntil(() => card.content.startsWith('**Blitz**\nSwiss, 4 rounds'));

    await ada.in(channel, { roles: ['77'] }).run('tournament pair');
    const { deadline } = (await club.snapshot()).rounds[0];
    expect((await organiser.run('tournament edit', { start: 'in 5 min' })).content).toContain(
      'extend',
    );
    await organiser.run('tournament extend', { time: '5 min' });
    await waitForMessage(channel, `Round 1 now ends at <t:${Math.floor(deadline / 1000) + 300}:t>`);
  });
});

describe('players', () => {
  it('of one name are told apart, and a pasted suggestion finds its player', async () => {
    const club = await startClub();
    const { discord, channel, organiser } = club;
    await club.create();
    const [first, second] = ['alex_a', 'alex_b'].map((username) =>
      discord.addMember(channel, username).setDisplayNames({ nick: 'Alex' }),
    );
    await first.run('join', { rating: 1500 });
    expect((await second.run('join', { rating: 1400 })).content).toContain('Alex (alex\\_b)');
    await organiser.run('tournament add', { name: 'Alex', rating: 1300 });
    const labels = (await first.suggestions('why', { player: 'al' })).map(({ name }) => name);
    expect(labels).toEqual(['Alex (1500)', 'Alex (alex_b) (1400)', 'Alex (B) (1300)']);

    await organiser.run('tournament pair');
    await waitForMessage(
      channel,
      `<@${first.id}> – <@${second.id}> (alex\\_b)\nAlex (B) has the bye`,
    );
    const { content } = await first.run('why', { player: labels[2] });
    expect(content).toContain('- Alex (B) is left over');
    expect(content).not.toMatch(/\([A-Z]?[\d.]+\)/);
    for (const member of [first, second]) await member.run('report', { result: 'win' });
    const buttons = labelsOf(await waitForMessage(channel, 'please pick the result'));
    expect(new Set(buttons).size).toBe(buttons.length);
  });

  it('can have the standings posted for everyone', async () => {
    const club = await startClub();
    const [ada] = await club.play(4);
    await ada.run('standings');
    await ada.run('standings', { public: true });
    expect(matching(club.channel.messages, 'Standings during round 1')).toHaveLength(1);
  });
});
