import { describe, expect, it } from 'vitest';
import { formatPoints, scores } from '../../../shared/index.ts';
import {
  matching,
  PUBLIC_URL,
  startClub,
  waitForMessage,
  waitUntil,
} from '../../support/discord/club.ts';
import { expectOneCorrectDm, gameIn } from '../../support/discord/expected.ts';
import { buttonsOf } from '../../support/discord/member.ts';

const ADJOURNED_NOTE = 'An adjourned game counts as a draw here';

describe('a club night on Discord', () => {
  it('goes from /tournament create to final scores, with every DM right', async () => {
    const club = await startClub();
    const { channel, organiser } = club;
    const tournamentCard = await club.create();
    const members = club.members(7);
    for (const [index, member] of members.entries())
      await member.run('join', { rating: 1200 + index });
    await waitForMessage(channel, '**7 players:**');

    for (const round of [1, 2, 3]) {
      expect((await organiser.run('tournament pair')).content).toContain(
        `Round ${round} is paired: 3 boards`,
      );
      const post = await waitForMessage(channel, `Round ${round} of 3`);
      const dms = await Promise.all(
        members.map((member) => waitForMessage(member, `Round ${round} of 3`)),
      );
      expect(post.pinged.toSorted()).toEqual(members.map(({ id }) => id));
      for (const dm of dms) expect(BigInt(dm.id)).toBeGreaterThan(BigInt(post.id));

      club.advanceClock(5 * 60);
      const snapshot = await club.snapshot();
      for (const member of members) {
        const game = gameIn(snapshot, round, member);
        if (game === 'bye') continue;
        const result = game.board === 2 ? 'draw' : game.colour === 'White' ? 'win' : 'loss';
        await member.run('report', { result });
      }
      expect(await club.results(round)).toEqual(['1-0', '1/2-1/2', '1-0']);
      if (round < 3) await waitForMessage(channel, `Standings after round ${round}`);
    }

    const podium = await waitForMessage(channel, 'Final standings');
    const snapshot = await club.snapshot();
    for (const { id, name } of snapshot.players) {
      expect(podium.content).toMatch(
        new RegExp(`${name}\\** · ${formatPoints(scores(snapshot).get(id))}\\s`),
      );
    }
    expect(podium.content).toContain(`${PUBLIC_URL}/t/${club.id}`);
    await waitUntil(() => tournamentCard.content.includes('It finished after 3 rounds'));
    expect(buttonsOf(tournamentCard)).toEqual([]);
    expect(await club.owedDms()).toEqual([]);
    for (const round of [1, 2, 3])
      for (const member of members) expectOneCorrectDm(snapshot, round, member);
  });

  it('needs no more of Discord than answers, posts and DMs', async () => {
    const club = await startClub({ isMinimal: true });
    await club.create();
    const members = club.members(5);
    for (const member of members) await member.run('join');
    await club.organiser.run('tournament pair');
    await Promise.all(members.map((member) => waitForMessage(member, 'Round 1 of 3')));
    const post = await waitForMessage(club.channel, 'Round 1 of 3');
    expect(post.pinged).toHaveLength(5);
    for (const member of members) expectOneCorrectDm(await club.snapshot(), 1, member);
    expect(matching(club.channel.messages, 'Swiss, 3 rounds')).toHaveLength(1);
  });

  it('gives the scores, the deadline, a link to challenge, and the worth of a bye', async () => {
    const club = await startClub();
    await club.create({ 'round-length': '15 min', bye: 0.5, rules: '2012' });
    const [ada, boris, carla] = await club.join(3);
    await ada.run('join', { username: 'https://www.chess.com/member/ada_l' });
    await boris.run('join', { username: 'Spassky' });
    await club.organiser.run('tournament pair');

    const { rounds, settings } = await club.snapshot();
    expect(settings).toMatchObject({ rules: '2012', roundSeconds: 900 });
    const { content } = await waitForMessage(ada, 'Round 1 of');
    expect(content).toContain(`<t:${Math.floor(rounds[0].deadline / 1000)}:t>`);
    expect(content).toContain('(<https://lichess.org/?user=Spassky#friend>)');
    await waitForMessage(boris, 'https://www.chess.com/play/online/new?opponent=ada_l');
    await waitForMessage(carla, 'it is worth ½ point');

    await boris.run('report', { result: 'loss' });
    await club.organiser.run('tournament pair');
    await waitForMessage(ada, /Round 2 of.*\*\*Carla\*\*.*You have 1 point, and they have ½\./s);
  });
});

describe('after an adjourned game', () => {
  it('every message gives the scores that /why gives, and says how the game counts', async () => {
    const club = await startClub();
    const members = await club.play(8);
    for (const [index, result] of ['adjourned', '1-0', '1-0', '1-0'].entries())
      await club.organiser.run('tournament result', { board: index + 1, result });
    await club.organiser.run('tournament pair');
    const post = await waitForMessage(club.channel, 'Round 2 of');
    expect(post.content).toContain(ADJOURNED_NOTE);

    const brought = {};
    for (const member of members) {
      const { content } = await member.run('why');
      brought[member.name] = formatPoints(Number(/starts .* on ([\d.]+) point/.exec(content)[1]));
    }
    expect([brought.Ada, brought.Emil]).toEqual(['½', '½']);
    const snapshot = await club.snapshot();
    for (const member of members) {
      const { opponent } = gameIn(snapshot, 2, member);
      const [own, theirs] = [brought[member.name], brought[opponent]];
      const scoreLine =
        own === theirs
          ? `You both have ${own} point`
          : `You have ${own} points?, and they have ${theirs}\\.`;
      expect(post.content).toContain(`<@${member.id}> (${own})`);
      for (const { content } of [
        await waitForMessage(member, 'Round 2 of'),
        await member.run('pairing'),
      ]) {
        expect(content).toMatch(new RegExp(scoreLine));
        expect(content.includes(ADJOURNED_NOTE)).toBe([own, theirs].includes('½'));
      }
    }
  });

  it('a bye is added to the draw, and the note goes when the game is finished', async () => {
    const club = await startClub();
    const [ada] = await club.play(3);
    await club.organiser.run('tournament result', { board: 1, result: 'adjourned' });
    await ada.run('bye');
    await club.organiser.run('tournament pair');
    expect((await ada.run('pairing')).content).toContain(
      `You now have 1 point.\n${ADJOURNED_NOTE}`,
    );

    await club.organiser.run('tournament result', { round: 1, board: 1, result: '1-0' });
    const { content } = await ada.run('pairing');
    expect(content).toContain('You now have 1½ points.');
    expect(content).not.toContain('adjourned');
  });
});

describe('reporting', () => {
  it('counts a loss at once, and a win when the opponent confirms it', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4);
    expect((await ada.press(ada.dms[0], 'Won')).content).toContain('counts when Carla confirms');
    expect(
      (await boris.press(await waitForMessage(club.channel, 'Round 1 of'), 'Lost')).content,
    ).toContain('Recorded: Dev **1–0** Boris');
    expect(await club.results()).toEqual([null, '1-0']);

    await carla.press(await waitForMessage(carla, '**Ada** reports a win'), 'Confirm');
    expect(await club.results()).toEqual(['1-0', '1-0']);
    await waitForMessage(club.channel, 'board 1: Ada **1–0** Carla');
    expect(dev.dms).toHaveLength(1);
  });

  it('counts a draw and a no-show when nobody objects in time', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4, { confirm: '2 min' });
    expect((await boris.press(boris.dms[0], /didn't show/)).content).toContain(
      'If Dev has not come in 5 minutes, report it then',
    );
    club.advanceClock(5 * 60);
    await ada.press(ada.dms[0], 'Drew');
    await boris.press(boris.dms[0], /didn't show/);
    await Promise.all([
      waitForMessage(carla, 'reports a draw'),
      waitForMessage(dev, "you didn't show up"),
    ]);
    expect(await club.results()).toEqual([null, null]);
    club.advanceClock(120);
    await waitForMessage(club.channel, 'Standings after round 1');
    expect(await club.results()).toEqual(['1/2-1/2', '-/+']);
    expect((await waitForMessage(club.channel, 'is out until they press **Join**')).pinged).toEqual(
      [dev.id],
    );
    expect((await dev.run('join', { rating: 900 })).content).toMatch(
      /back in .* rated 1997\. You play from round 2/,
    );
  });

  it('takes a conflict to the organiser, who picks the result with one tap', async () => {
    const club = await startClub();
    const [ada, , carla] = await club.play(4);
    await ada.press(ada.dms[0], 'Won');
    await carla.press(await waitForMessage(carla, 'reports a win'), 'Object');
    const conflict = await waitForMessage(club.channel, 'Ada reports a win and Carla objects');
    expect(conflict.pinged).toContain(club.organiser.id);
    expect(buttonsOf(conflict)[0].custom_id).toBe(`settle:${club.id}:1:p1:p3:1-0`);
    expect((await club.organiser.run('tournament status')).content).toContain('Carla objects');

    expect((await ada.press(conflict, 'Ada won')).content).toContain('Only an organiser');
    const onAnotherScreen = structuredClone(conflict);
    expect((await club.organiser.press(conflict, 'Carla won')).content).toContain('Recorded');
    await waitUntil(() => buttonsOf(conflict).every(({ disabled }) => disabled));
    expect((await club.organiser.press(onAnotherScreen, 'Draw')).content).toContain(
      'That game already has a result',
    );
    expect(await club.results()).toEqual(['0-1', null]);
  });

  it('asks in the channel when the opponent takes no DMs', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4);
    await carla.run('notify', { dms: 'off' });
    dev.closeDms();
    await ada.run('report', { result: 'win' });
    await boris.run('report', { result: 'draw' });
    const question = await waitForMessage(club.channel, '**Ada** reports a win');
    expect(question.pinged).toEqual([carla.id]);
    expect((await waitForMessage(club.channel, '**Boris** reports a draw')).pinged).toEqual([
      dev.id,
    ]);

    expect((await dev.press(question, 'Confirm')).content).toContain("isn't for a game of yours");
    await carla.press(question, 'Confirm');
    expect(await club.results()).toEqual(['1-0', null]);
    expect(carla.dms).toHaveLength(1);
  });

  it('lets a league round run its whole week, and keeps an adjourned game in sight', async () => {
    const club = await startClub();
    const [ada] = await club.play(4, { 'round-length': '7 days', league: true, break: '1h' });
    await ada.run('report', { result: 'loss' });
    await club.organiser.run('tournament result', { board: 2, result: 'adjourned' });
    const start = (await club.snapshot()).rounds[0].deadline + 3_600_000;
    await waitForMessage(club.channel, `Round 2 starts at <t:${Math.floor(start / 1000)}:F>`);
    club.advanceClock((7 * 24 + 1) * 3600);
    await waitForMessage(ada, 'Round 2 of');
    expect((await club.organiser.run('tournament status')).content).toContain(
      '**Adjourned**\nRound 1, board 2',
    );
  });

  it('reminds open games once, then tells the organiser if the policy is to wait', async () => {
    const club = await startClub();
    const [ada, boris, carla, dev] = await club.play(4, {
      'round-length': '10 min',
      'at-deadline': 'wait',
    });
    await boris.run('report', { result: 'loss' });
    await carla.run('notify', { dms: 'off' });
    club.advanceClock(8 * 60);
    await waitForMessage(ada, 'How did your game against **Carla** end?');
    expect((await waitForMessage(club.channel, 'Still open')).pinged).toEqual([carla.id]);
    club.advanceClock(2 * 60);
    expect((await waitForMessage(club.channel, 'Time is up')).pinged).toEqual([
      ada.id,
      carla.id,
      club.organiser.id,
    ]);
    expect([ada, boris, carla, dev].map(({ dms }) => dms.length)).toEqual([2, 1, 1, 1]);
  });
});

describe('the desk and Discord', () => {
  it('show the same results, corrections and announcements', async () => {
    const club = await startClub();
    await club.play(4);
    const { id, api, channel } = club;
    await api.setResult({ id, round: 1, board: 1, body: { result: '1-0' } });
    await waitForMessage(channel, 'board 1: Ada **1–0** Carla');
    await api.setResult({ id, round: 1, board: 1, body: { result: '+/-' } });
    await waitForMessage(channel, 'board 1: Ada – Carla, **Black forfeits**');
    await api.announce({ id, body: { text: 'Pizza at nine, @everyone' } });
    expect((await waitForMessage(channel, 'Pizza at nine')).pinged).toEqual([]);

    await club.organiser.run('tournament result', { board: 2, result: '1/2-1/2' });
    expect(await club.results()).toEqual(['+/-', '1/2-1/2']);
    expect((await api.getHistory({ id })).entries[0].who).toContain('Olga');
  });

  it('put the podium right when a score is corrected after the end', async () => {
    const club = await startClub();
    const [ada] = await club.play(2, { rounds: 1 });
    await ada.run('report', { result: 'loss' });
    await waitForMessage(club.channel, '🥇 **Boris**');
    await club.api.setResult({ id: club.id, round: 1, board: 1, body: { result: '1-0' } });
    await waitForMessage(club.channel, 'Ada **1–0** Boris (corrected)');
    await waitForMessage(club.channel, 'Final standings, corrected**\n🥇 **Ada**');
    await club.api.adjustPoints({ id: club.id, player: 'p2', body: { round: 1, points: 1.5 } });
    await waitForMessage(club.channel, '🥇 **Boris** · 1½ points');
    const { content } = await ada.run('standings');
    expect(content).toContain('Boris · 1½ (with a bonus of 1.5 points)');
  });

  it('announce a changed pairing as a change, to those whom it concerns', async () => {
    const club = await startClub();
    const members = await club.play(6);
    const { id, api, channel } = club;
    const [one, two, three] = (await club.snapshot()).rounds[0].boards;
    const boards = [
      { white: one.white, black: two.black },
      { white: two.white, black: one.black },
      three,
    ];
    await api.amendRound({ id, round: 1, body: { boards, bye: null, override: 'Siblings' } });

    const [ada, boris, carla, dev, emil, fatima] = members;
    const moved = [ada, boris, dev, emil];
    const post = await waitForMessage(channel, 'The pairing has changed');
    expect(post.pinged.toSorted()).toEqual(moved.map((member) => member.id));
    await Promise.all(moved.map((member) => waitForMessage(member, 'Your pairing has changed')));
    expect(ada.dms[1].content).toContain('against **Boris**');
    expect((await ada.press(ada.dms[0], 'Lost')).content).toContain('pairing has changed');
    expect(await club.results()).toEqual([null, null, null]);
    expect([carla.dms.length, fatima.dms.length]).toEqual([1, 1]);

    await api.takeBackRound({ id, round: 1 });
    await waitForMessage(channel, 'round 1 was taken back');
    expect((await ada.press(ada.dms[1], 'Lost')).content).toContain('pairing has changed');
  });
});
