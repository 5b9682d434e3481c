import { describe, expect, it } from 'vitest';
import { pair, parseTrf, writeTrf } from '../../../../engine/index.ts';
import { createApi, scores } from '../../../../shared/index.ts';
import { eventAt, newEvent, refusal, seatedIn } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

const pairingBye = ({ byes }) => byes.find(({ kind }) => kind === 'pairing')?.player;

async function imported(trf: string, query = {}) {
  const admin = createApi({ url: server.url, token: server.adminToken });
  const { id, arbiterToken } = await admin.importTournament({ body: trf, query });
  return eventAt(server, id, arbiterToken);
}

describe('pairing a round', () => {
  it('changes nothing on a repeat, and refuses a round that is asked for too early', async () => {
    const { id, api, snapshot, enter } = await newEvent(server, 8);
    const first = await api.pairRound({ id, round: 1 });
    const { seq } = await snapshot();
    expect(await api.pairRound({ id, round: 1 })).toEqual(first);
    expect((await snapshot()).seq).toBe(seq);
    await enter(1, 1, '1-0');
    await enter(1, 3, 'adjourned');
    expect(await refusal(api.pairRound({ id, round: 2 }))).toMatchObject({
      status: 409,
      detail: "Round 2 can't be paired: boards 2 and 4 have no result.",
    });
    expect((await refusal(api.pairRound({ id, round: 3 }))).detail).toMatch(/round 2 comes first/);
    expect((await refusal(api.pairRound({ id, round: 6 }))).detail).toMatch(/has 5 rounds/);
    expect((await refusal(enter(1, 5, '1-0'))).status).toBe(404);
  });

  it('stays open at a dead end, names the players, and can go on by hand or finish', async () => {
    const { id, api, play, snapshot, complete } = await newEvent(server, 4);
    expect((await api.getDesk({ id })).warnings[0]).toMatch(/4 players can play at most 3 rounds/);
    for (const round of [1, 2, 3]) await play(round, '1/2-1/2');
    const problem = await refusal(api.pairRound({ id, round: 4 }));
    expect(problem).toMatchObject({ status: 409, code: 'dead-end' });
    expect(problem.players).toEqual(['p1', 'p2', 'p3', 'p4']);
    expect(problem.detail).toMatch(/Player 1.*already met.*by hand, or finish/);
    expect((await snapshot()).status).toBe('playing');

    const body = { boards: [{ white: 'p1', black: 'p2' }], bye: null };
    const draft = await api.saveDraft({ id, round: 4, body });
    expect(draft).toMatchObject({ grade: 'breaks', unpaired: ['p3', 'p4'] });
    await api.publishDraft({ id, round: 4, body: { override: 'They agreed.' } });
    expect((await refusal(api.finish({ id }))).code).toBe('open-boards');
    await complete();
    await api.finish({ id });
    expect((await refusal(api.pairRound({ id, round: 5 }))).code).toBe('closed');
    await api.reopen({ id });
    expect((await snapshot()).status).toBe('playing');
  });

  it('gives no round, and a plain reason, when fewer than two players are left', async () => {
    const { id, api, play, snapshot } = await newEvent(server, 4);
    await play(1);
    for (const player of ['p1', 'p2', 'p3']) await api.withdraw({ id, player });
    expect((await refusal(api.pairRound({ id, round: 2 }))).detail).toMatch(/takes two players/);
    expect((await snapshot()).rounds).toHaveLength(1);
  });

  it('gives nobody a second bye, though the event is exported and imported each round', async () => {
    let event = await newEvent(server, 7);
    const byes: string[] = [];
    for (let round = 1; round <= 5; round++) {
      byes.push(pairingBye(await event.play(round, '0-1')));
      event = await imported(await event.api.exportTrf({ id: event.id }));
    }
    expect(new Set(byes).size).toBe(5);
    expect((await event.snapshot()).status).toBe('finished');
  });

  it('bars a second pairing bye whatever the first was worth', async () => {
    const points = { win: 1, draw: 0.5, loss: 0, pairingBye: 0.5 };
    const { play, snapshot } = await newEvent(server, 3, { points, rounds: 3 });
    const byes = [];
    for (const round of [1, 2, 3]) byes.push(pairingBye(await play(round, '1/2-1/2')));
    expect(byes.sort()).toEqual(['p1', 'p2', 'p3']);
    expect([...scores(await snapshot()).values()]).toEqual([1.5, 1.5, 1.5]);
  });

  it('pairs the coming round of a file without those who have a bye entered in it', async () => {
    const source = await newEvent(server, 9);
    await source.play(1);
    const { tournament } = parseTrf(await source.api.exportTrf({ id: source.id }));
    for (const [index, bye] of (['pairing', 'half', 'zero'] as const).entries()) {
      tournament.players[index].outcomes[1] = { kind: 'bye', bye };
    }
    const { play } = await imported(writeTrf(tournament));
    const round = await play(2);
    expect(seatedIn(round)).toEqual(['p4', 'p5', 'p6', 'p7', 'p8', 'p9']);
    expect(round.byes.map(({ kind }) => kind)).toEqual(['pairing', 'half', 'zero']);
  });

  it('keeps forbidden players and club-mates apart, and points at them in a dead end', async () => {
    const { id, api } = await newEvent(server, 4, { separateClubs: true });
    await api.setForbidden({ id, body: { groups: [{ players: ['p1', 'p3'] }] } });
    await api.editPlayer({ id, player: 'p1', body: { club: 'Rooks' } });
    await api.editPlayer({ id, player: 'p4', body: { club: 'ROOKS' } });
    expect((await api.pairDraft({ id, round: 1 })).boards[0]).toEqual({ white: 'p1', black: 'p2' });
    await api.editPlayer({ id, player: 'p2', body: { club: 'Rooks' } });
    expect((await refusal(api.pairRound({ id, round: 1 }))).detail).toMatch(/forbidden pair/);
  });

  it("accelerates by Baku's method, and keeps group A's last player after a late entry", async () => {
    const { id, api, play } = await newEvent(server, 8, { acceleration: 'baku', rounds: 7 });
    expect((await play(1)).boards[0]).toMatchObject({ white: 'p1', black: 'p3' });
    await api.addPlayer({ id, body: { name: 'Late', rating: 3100 } });
    const { tournament } = parseTrf(await api.exportTrf({ id }));
    expect(tournament.acceleration).toEqual({ method: 'baku', lastInGroupA: 5 });
  });

  it('goes on with a file that plans no rounds, and treats none as the last', async () => {
    const source = await newEvent(server, 8);
    await source.play(1);
    const { tournament } = parseTrf(await source.api.exportTrf({ id: source.id }));
    const { id, api, play, snapshot } = await imported(writeTrf({ ...tournament, rounds: null }));
    expect((await api.getDesk({ id })).warnings[0]).toMatch(/how many rounds/);
    const { boards } = await play(2);
    expect(boards[0].white).toBe(`p${pair(tournament).boards[0].white}`);
    expect((await snapshot()).status).toBe('playing');
    await api.changeSettings({ id, body: { rounds: 2 } });
    expect((await snapshot()).status).toBe('finished');
  });
});

describe('results', () => {
  it('tells an arbiter who would overwrite what another has entered', async () => {
    const { id, api, token } = await newEvent(server, 4);
    const [{ white, black }] = (await api.pairRound({ id, round: 1 })).boards;
    const enter = (name, body) =>
      createApi({ url: server.url, token, name }).setResult({ id, round: 1, board: 1, body });
    const { seq } = await enter('Zoë', { result: '1-0', expected: null, pair: { white, black } });
    expect(await enter('Max', { result: '1-0', expected: null })).toEqual({ seq });
    const problem = await refusal(enter('Max', { result: '0-1', expected: null }));
    expect(problem).toMatchObject({ code: 'overwrite', result: '1-0', by: 'Zoë' });
    await refusal(enter('Max', { result: '0-1', pair: { white: black, black: white } }));
    await enter('Max', { result: '0-1', expected: '1-0' });
    expect((await api.getHistory({ id, query: { limit: 1 } })).entries).toMatchObject([
      { who: 'Max', text: 'Round 1, board 1, Player 1 against Player 3: 0–1 (it was 1–0).' },
    ]);
  });

  it('withdraws who is absent without notice, until that is corrected or taken back', async () => {
    const { id, api, enter, statuses } = await newEvent(server, 4);
    await api.pairRound({ id, round: 1 });
    await enter(1, 1, '-/-');
    expect(await statuses()).toMatchObject({ p1: 'absent', p3: 'absent' });
    await enter(1, 1, '+/-');
    expect(await statuses()).toMatchObject({ p1: 'active', p3: 'absent' });
    await api.takeBackRound({ id, round: 1 });
    await api.changeSettings({ id, body: { withdrawAbsent: false } });
    await api.pairRound({ id, round: 1 });
    await enter(1, 1, '-/-');
    expect(new Set(Object.values(await statuses()))).toEqual(new Set(['active']));
  });

  it('keeps out who was absent again, when an earlier forfeit is corrected', async () => {
    const { id, api, play, enter, statuses } = await newEvent(server, 2);
    await play(1, '+/-');
    await api.rejoin({ id, player: 'p2' });
    await play(2, '-/-');
    await enter(1, 1, '1-0');
    expect((await statuses()).p2).toBe('absent');
  });

  it('lets a corrected result or colour affect only pairings yet to be made', async () => {
    const { id, api, play, enter, snapshot } = await newEvent(server, 8);
    await play(1);
    const second = await api.pairRound({ id, round: 2 });
    await enter(1, 1, '1/2-0');
    await api.correctColours({ id, round: 1, board: 1, body: { white: 'p5' } });
    const { rounds } = await snapshot();
    expect(rounds[0].boards[0]).toEqual({ board: 1, white: 'p5', black: 'p1', result: '0-1/2' });
    expect(rounds[1]).toEqual(second);
    expect((await refusal(enter(1, 2, null))).detail).toMatch(/adjourned/);
  });

  it('pairs an adjourned game as a draw, and finishes only when it is decided', async () => {
    const drawn = await newEvent(server, 8, { rounds: 2 });
    const adjourned = await newEvent(server, 8, { rounds: 2 });
    const seconds = [];
    for (const [event, result] of [
      [drawn, '1/2-1/2'],
      [adjourned, 'adjourned'],
    ] as const) {
      await event.api.pairRound({ id: event.id, round: 1 });
      await event.enter(1, 1, result);
      await event.complete();
      seconds.push((await event.play(2)).boards);
    }
    expect(seconds[1]).toEqual(seconds[0]);
    expect((await adjourned.snapshot()).status).toBe('playing');
    await adjourned.enter(1, 1, '0-1');
    expect((await adjourned.snapshot()).status).toBe('finished');
  });

  it("opens every tie-break value into its rounds' shares, after any round", async () => {
    const { id, api, play, enter } = await newEvent(server, 7, { tiebreaks: ['BH/C1', 'SB'] });
    for (const round of [1, 2, 3]) await play(round);
    await api.getStandings({ id, query: { round: 2 } });
    await enter(1, 1, '0-1');
    for (const round of [2, 3]) {
      const expected = scores(await api.getTournament({ id }), round);
      for (const row of (await api.getStandings({ id, query: { round } })).rows) {
        const card = await api.getPlayerCard({ id, player: row.player, query: { round } });
        const sum = ({ shares }) =>
          shares.reduce((all, it) => all + (it.counted ? it.value : 0), 0);
        expect(card.tiebreaks.map(sum)).toEqual(row.tiebreaks);
        expect(card.rounds.at(-1)).toMatchObject({
          score: expected.get(row.player),
          rank: row.rank,
        });
      }
    }
  });
});
