import { describe, expect, it } from 'vitest';
import { parseTrf } from '../../../../engine/index.ts';
import { createApi, scores } from '../../../../shared/index.ts';
import { newEvent, numbered, refusal, seatedIn } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

describe('entries', () => {
  it('numbers players by rating, then title, then name, and keeps their ids', async () => {
    const { id, api, snapshot } = await newEvent(server, 0);
    const entries = [
      { name: 'Unrated' },
      { name: 'Zed', rating: 2000 },
      { name: 'Abe', rating: 2000 },
      { name: 'Titled', rating: 2000, title: 'FM' },
    ] as const;
    for (const body of entries) await api.addPlayer({ id, body });
    expect(numbered(await snapshot())).toEqual(['1 Titled', '2 Abe', '3 Zed', '4 Unrated']);
    await api.editPlayer({ id, player: 'p1', body: { rating: 2100 } });
    await api.removePlayer({ id, player: 'p4' });
    await api.removePlayer({ id, player: 'p4' });
    expect(numbered(await snapshot())).toEqual(['1 Unrated', '2 Abe', '3 Zed']);
    expect(await api.addPlayer({ id, body: { name: 'Titled' } })).toEqual({ id: 'p5' });
  });

  it('makes one entry of a repeat, and two of namesakes who can be told apart', async () => {
    const { id, api } = await newEvent(server, 0);
    const add = async (body) => (await api.addPlayer({ id, body })).id;
    const twice = [1, 2].map(() => add({ name: 'Ann Lee', rating: 1500, fideId: '42' }));
    expect(await Promise.all(twice)).toEqual(['p1', 'p1']);
    expect(await add({ name: 'Ann Lee', rating: 1200 })).toBe('p2');
    expect(await refusal(add({ name: 'Bo', fideId: '42' }))).toMatchObject({ players: ['p1'] });
  });

  it('changes no pairing number for a correction once round 4 is paired', async () => {
    const { id, api, snapshot, play } = await newEvent(server, 10);
    for (const round of [1, 2, 3]) await play(round);
    await api.editPlayer({ id, player: 'p10', body: { rating: 3100 } });
    await play(4);
    await api.editPlayer({ id, player: 'p9', body: { rating: 3200 } });
    const { players } = await snapshot();
    expect([players[0].id, players[9].id, players[9].rating]).toEqual(['p10', 'p9', 3200]);
  });

  it('removes many players at once, or none', async () => {
    const { id, api, snapshot, play } = await newEvent(server, 8);
    await api.changePlayers({ id, body: { remove: ['p2', 'p3', 'p2'] } });
    await play(1);
    const late = await api.addPlayer({ id, body: { name: 'Late' } });
    const problem = await refusal(api.changePlayers({ id, body: { remove: [late.id, 'p1'] } }));
    expect(problem).toMatchObject({ status: 409, players: ['p1'] });
    expect((await snapshot()).players).toHaveLength(7);
  });

  it('lists names that hold commas so that they can be told apart', async () => {
    const { id, api, history } = await newEvent(server, 0);
    await api.importEntries({ id, body: 'Name;Elo\nLee, Ann;3\nBo;2\nRay, Cy;1' });
    expect((await history())[0]).toBe('Entered Lee, Ann; Bo and Ray, Cy.');
  });

  it('pairs only those who checked in, and lets the others enter in round 2', async () => {
    const { id, api, play, snapshot } = await newEvent(server, 10, { checkIn: true });
    const players = ['p2', 'p3', 'p4', 'p6', 'p7', 'p8', 'p9'];
    await api.checkInMany({ id, body: { present: true, players } });
    const first = await play(1);
    expect(seatedIn(first)).toEqual(players.slice(0, 6));
    expect(first.byes).toEqual([{ player: 'p9', kind: 'pairing' }]);
    expect((await api.getStandings({ id })).rows).toHaveLength(7);

    await api.checkIn({ id, player: 'p1', body: { present: true } });
    expect(seatedIn(await play(2))).toEqual(['p1', ...players]);
    expect((await snapshot()).players[0]).toMatchObject({ id: 'p1', number: 1 });
    expect((await refusal(api.removePlayer({ id, player: 'p1' }))).detail).toMatch(/Withdraw/);
  });

  it("shows a late entrant's configured bye alike in the snapshot, standings and TRF", async () => {
    const { id, api, play, snapshot } = await newEvent(server, 8, { lateEntryBye: 'half' });
    for (const round of [1, 2]) await play(round);
    const late = await api.addPlayer({ id, body: { name: 'Late', rating: 2997 } });
    const half = { kind: 'bye', bye: 'half' };
    expect(scores(await snapshot()).get(late.id)).toBe(1);
    const row = (await api.getCrosstable({ id })).rows.find(({ player }) => player === late.id);
    expect(row).toMatchObject({ points: 1, cells: [half, half] });
    const { players } = parseTrf(await api.exportTrf({ id })).tournament;
    expect(players[2]).toMatchObject({ name: 'Late', number: 3, outcomes: [half, half] });
  });

  it('gives nothing for leaving and coming back', async () => {
    const { id, api, play, snapshot } = await newEvent(server, 9, { lateEntryBye: 'full' });
    const player = 'p1';
    await api.requestBye({ id, player, round: 1, body: { kind: 'half' } });
    await play(1);
    await api.withdraw({ id, player });
    expect(seatedIn(await play(2))).not.toContain(player);
    await api.rejoin({ id, player });
    expect(scores(await snapshot()).get(player)).toBe(0.5);
    const again = api.requestBye({ id, player, round: 3, body: { kind: 'half' } });
    expect((await refusal(again)).code).toBe('bye-limit');
  });

  it('lets an arbiter pass the limit on byes, and keeps that in the history', async () => {
    const { id, api, history, play } = await newEvent(server, 6, { byeLimit: 0 });
    const bye = { id, player: 'p1', round: 2 };
    await api.requestBye({ ...bye, body: { kind: 'zero' } });
    await refusal(api.requestBye({ ...bye, body: { kind: 'full' } }));
    await api.requestBye({ ...bye, body: { kind: 'full', override: true } });
    expect((await history())[0]).toMatch(
      /full-point bye in round 2, beyond the tournament's limit/,
    );
    expect((await api.getDesk({ id })).entries.p1.byes).toEqual([{ round: 2, kind: 'full' }]);
    await play(1);
    expect((await play(2)).byes).toContainEqual({ player: 'p1', kind: 'full' });
    expect((await refusal(api.cancelBye(bye))).detail).toMatch(/already paired/);
  });
});

describe("a player's own link", () => {
  const visitor = () => createApi({ url: server.url });

  it('comes with registration, once for each name, and again for a repeated request', async () => {
    const { id, api } = await newEvent(server, 0);
    const request = { id, body: { name: 'Ada' }, idempotencyKey: 'a-key-that-is-long-enough' };
    expect((await refusal(visitor().register(request))).code).toBe('closed');
    await api.changeSettings({ id, body: { registration: true } });
    const first = await visitor().register(request);
    const repeat = await visitor().register(request);
    expect(repeat.id).toBe(first.id);
    const me = await createApi({ url: server.url, token: repeat.token }).getMe({ id });
    expect(me).toEqual({ role: 'player', player: 'p1', byes: [], byesLeft: 1, report: null });
    const stranger = visitor().register({ id, body: { name: 'ADA', rating: 1 } });
    expect((await refusal(stranger)).code).toBe('already-entered');
  });

  it('gives no token for a repeat under a key that could be guessed', async () => {
    const { id } = await newEvent(server, 0, { registration: true });
    const request = { id, body: { name: 'Ada' }, idempotencyKey: '1' };
    await visitor().register(request);
    expect((await refusal(visitor().register(request))).code).toBe('already-entered');
  });

  it('does only what the tournament allows, and stops when replaced or removed', async () => {
    const { id, api } = await newEvent(server, 4);
    const link = async () => {
      const { token } = await api.issuePlayerToken({ id, player: 'p1' });
      return createApi({ url: server.url, token });
    };
    const own = await link();
    const bye = (body) => own.requestBye({ id, player: 'p1', round: 2, body });
    for (const call of [
      () => bye({ kind: 'half' }),
      () => own.withdraw({ id, player: 'p1' }),
      () => own.report({ id, player: 'p1', round: 1, body: { claim: 'loss' } }),
    ]) {
      expect((await refusal(call())).status).toBe(403);
    }
    await api.changeSettings({ id, body: { playersAskByes: true } });
    await bye({ kind: 'half' });
    expect((await refusal(bye({ kind: 'full' }))).status).toBe(403);
    expect((await refusal(bye({ kind: 'half', override: true }))).status).toBe(403);

    const newer = await link();
    expect((await refusal(own.getMe({ id }))).status).toBe(401);
    expect(await newer.getMe({ id })).toMatchObject({ byes: [{ round: 2, kind: 'half' }] });
    await api.removePlayer({ id, player: 'p1' });
    expect((await refusal(newer.getMe({ id }))).status).toBe(401);
  });

  it('keeps years of birth for arbiters, and runs no name as a formula', async () => {
    const { id, api } = await newEvent(server, 0);
    await api.addPlayer({ id, body: { name: '=1+1', birthYear: 2013, sex: 'w' } });
    const query = { table: 'players' } as const;
    const all = async (client) => [
      await client.exportTrf({ id }),
      await client.exportCsv({ id, query }),
    ];
    for (const text of await all(api)) expect(text).toContain('2013');
    for (const text of await all(visitor())) expect(text).not.toContain('2013');
    expect(JSON.stringify((await visitor().getTournament({ id })).players)).not.toContain('2013');
    expect(await api.exportCsv({ id, query })).toMatch(/^\ufeffNo,Name.*\r\n1,'=1\+1,/);
  });
});
