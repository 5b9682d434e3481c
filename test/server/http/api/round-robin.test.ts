import { describe, expect, it } from 'vitest';
import { createApi } from '../../../../shared/index.ts';
import { eventAt, newEvent, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

describe('a round robin', () => {
  it('goes through a TRF in mid-play, and ends with the same games and standings', async () => {
    const event = await newEvent(server, 5, { system: 'double-round-robin' });
    for (const round of [1, 2, 3]) await event.play(round, round === 2 ? '+/-' : '1-0');
    const file = await event.api.exportTrf({ id: event.id });
    expect(file).toContain('192 FIDE_DOUBLEROUNDROBIN');
    const admin = createApi({ url: server.url, token: server.adminToken });
    const { id, arbiterToken } = await admin.importTournament({ body: file });
    const copy = eventAt(server, id, arbiterToken);

    for (let round = 4; round <= 10; round++) {
      expect((await copy.play(round)).boards).toEqual((await event.play(round)).boards);
    }
    const [first, second] = await Promise.all(
      [event, copy].map(({ api, id }) => api.getStandings({ id })),
    );
    expect(second.rows).toEqual(first.rows);
    expect(first.rows.reduce((sum, { points }) => sum + points, 0)).toBe(20);
    expect((await copy.snapshot()).status).toBe('finished');
    const { players } = await event.api.explainRound({
      id: event.id,
      round: 1,
      query: { player: 'p1' },
    });
    expect(players[0].reasons[0].text).toContain('to sit out');
  });

  it("ranks the early rounds again when a later correction annuls a leaver's games", async () => {
    const { api, id, play, enter } = await newEvent(server, 6, { system: 'round-robin' });
    for (const round of [1, 2]) await play(round, '1/2-1/2');
    const { boards } = await play(3, '1/2-1/2');
    await api.withdraw({ id, player: 'p1' });
    const firstOpponentsPoints = async () => {
      const { rows } = await api.getStandings({ id, query: { round: 1 } });
      return rows.find(({ player }) => player === 'p6').points;
    };
    expect(await firstOpponentsPoints()).toBe(0.5);
    const { board, white } = boards.find((it) => [it.white, it.black].includes('p1'));
    await enter(3, board, white === 'p1' ? '-/+' : '+/-');
    expect(await firstOpponentsPoints()).toBe(0);
  });

  it('is chosen and given up again before round 1, with the settings that go with it', async () => {
    const { api, id, snapshot } = await newEvent(server, 4);
    const { settings: swiss } = await snapshot();
    await api.changeSettings({ id, body: { system: 'round-robin' } });
    expect((await snapshot()).settings).toMatchObject({
      tiebreaks: ['DE', 'WIN', 'SB', 'KS'],
      points: { pairingBye: 0 },
    });
    await api.changeSettings({ id, body: { system: 'dutch' } });
    expect((await snapshot()).settings).toEqual(swiss);
  });

  it("follows a small field's entries from the draft to its publication", async () => {
    const { api, id, snapshot } = await newEvent(server, 4, { smallField: 'round-robin' });
    await api.pairDraft({ id, round: 1 });
    expect(await snapshot()).toMatchObject({ settings: { rounds: 3 }, plannedRounds: 5 });
    for (const name of ['Ada', 'Bo', 'Cy']) await api.addPlayer({ id, body: { name } });
    expect(await snapshot()).toMatchObject({
      settings: { system: 'dutch', rounds: 5 },
      plannedRounds: null,
    });
    expect((await refusal(api.publishDraft({ id, round: 1, body: {} }))).code).toBe('draft-stale');
  });
});
