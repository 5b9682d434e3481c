import { describe, expect, it } from 'vitest';
import { type Club, startClub, waitUntil } from '../../support/discord/club.ts';
import { DiscordError } from '../../support/discord/errors.ts';
import { GET_MEMBER } from '../../support/discord/routes.ts';

async function withdrawn(club: Club): Promise<string[]> {
  const { players } = await club.snapshot();
  return players.filter(({ status }) => status === 'withdrawn').map(({ name }) => name);
}

describe('a player whom no DM reaches', () => {
  it('is withdrawn and forfeits only if Discord says that they have left', async () => {
    const club = await startClub();
    const { discord } = club;
    await club.create();
    const [ada, boris, carla, dev, emil] = await club.join(8);
    ada.closeDms();
    boris.closeDms();
    discord.injectFault = ({ params }) =>
      params.user_id === boris.id ? new DiscordError(403, 50001, 'Missing Access') : undefined;
    for (const { id } of [carla, dev])
      await club.botApi.changeMember({ user: id, body: { notify: false } });
    dev.leaveServer();
    emil.leaveServer();
    await club.pair();

    const checks = () =>
      discord.requests.filter(({ path, status }) => path === GET_MEMBER && status);
    await waitUntil(async () => checks().length === 5 && (await withdrawn(club)).length >= 2);
    expect(await withdrawn(club)).toEqual(['Dev', 'Emil']);
    expect((await club.results()).map((result) => result === null)).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(
      checks()
        .map(({ status }) => status)
        .sort(),
    ).toEqual([200, 200, 403, 404, 404]);
  });

  it('is looked for when the opponent reports, having left in mid-round', async () => {
    const club = await startClub();
    const [ada, , carla] = await club.play(4);
    carla.leaveServer();
    await ada.run('report', { result: 'win' });
    await waitUntil(async () => (await withdrawn(club)).length > 0);
    expect(await withdrawn(club)).toEqual(['Carla']);
  });

  it('is told in the channel of a report that is taken back, and of an opponent who left', async () => {
    const club = await startClub();
    const [ada, , carla] = await club.play(4);
    const { id, channel } = club;
    const player = (await club.snapshot()).players.find(({ name }) => name === 'Ada').id;
    const asked = () =>
      channel.messages.filter(({ content }) => content.startsWith(`<@${carla.id}> `));
    carla.closeDms();
    await ada.run('report', { result: 'loss' });
    await club.botApi.withdrawReport({ id, player, round: 1 });
    await waitUntil(() => asked().length === 1);
    await club.botApi.withdraw({ id, player, query: { forfeit: 'true' } });
    await waitUntil(() => asked().length === 2);
    expect(asked().map(({ pinged }) => pinged)).toEqual([[carla.id], [carla.id]]);
  });
});
