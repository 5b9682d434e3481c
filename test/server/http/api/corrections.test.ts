import { describe, expect, it } from 'vitest';
import { createApi, pairingScores, scores } from '../../../../shared/index.ts';
import { eventAt, newEvent, refusal, seatedIn } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';
import { playerLine, trf } from '../../../support/trf.ts';

const server = useTestServer();
const admin = () => createApi({ url: server.url, token: server.adminToken });

type Event = ReturnType<typeof eventAt>;

async function imported(body: string | Uint8Array, query = {}) {
  const { id, arbiterToken, warnings } = await admin().importTournament({ body, query });
  return { ...eventAt(server, id, arbiterToken), warnings };
}

/** From the standings, with which the scores that pages work out must agree. */
async function pointsOf({ api, id, snapshot }: Event, player: string) {
  const points = (await api.getStandings({ id })).rows.find((it) => it.player === player)?.points;
  expect(scores(await snapshot()).get(player)).toBe(points);
  return points;
}

describe('a bye in a paired round', () => {
  const SEVEN = trf(['4w1', '5b1', '6w1', '1b0', '2w0', '3b0', 'Z'], '142 5');
  const give = ({ api, id }: Event, player: string, kind, round = 1) =>
    api.requestBye({ id, player, round, body: { kind, override: true } });

  it('is given, corrected and taken away, and changes only pairings to come', async () => {
    const event = await imported(SEVEN);
    const { api, id } = event;
    const { boards } = (await event.snapshot()).rounds[0];
    await api.pairDraft({ id, round: 2 });
    for (const [kind, points] of Object.entries({ full: 1, zero: 0, half: 0.5 })) {
      await give(event, 'p7', kind);
      expect(await pointsOf(event, 'p7')).toBe(points);
    }
    expect(await give(event, 'p7', 'half')).toEqual({ seq: (await event.snapshot()).seq });
    expect((await event.history())[0]).toBe(
      'Round 1, Player 7: a half-point bye (it was a zero-point bye).',
    );
    expect((await event.snapshot()).rounds[0].boards).toEqual(boards);
    expect((await api.getDesk({ id })).draft?.stale).toBe(true);
    expect(await api.exportTrf({ id })).toMatch(/Player 7 .* 0\.5 .*0000 - H/);
    const another = api.requestBye({ id, player: 'p7', round: 3, body: { kind: 'half' } });
    expect((await refusal(another)).code).toBe('bye-limit');
  });

  it('takes an arbiter and an override', async () => {
    const { api, id } = await imported(SEVEN);
    await api.changeSettings({ id, body: { playersAskByes: true } });
    const where = { id, player: 'p7', round: 1 };
    const own = createApi({ url: server.url, token: (await api.issuePlayerToken(where)).token });
    const asked = own.requestBye({ ...where, body: { kind: 'half', override: true } });
    expect((await refusal(asked)).status).toBe(403);
    for (const caller of [own, api]) {
      const { detail } = await refusal(caller.requestBye({ ...where, body: { kind: 'half' } }));
      expect(detail).toContain('already paired');
    }
  });

  it('is not for a player with a game or the pairing bye, nor in a round robin', async () => {
    const event = await imported(trf(['2w1', '1b0', 'U'], '142 3'));
    expect((await refusal(give(event, 'p1', 'half'))).detail).toContain('has a game in round 1');
    expect((await refusal(give(event, 'p3', 'zero'))).detail).toContain('had the pairing bye');
    const table = await newEvent(server, 3, { system: 'round-robin' });
    const [{ player }] = (await table.play(1)).byes;
    expect((await refusal(give(table, player, 'half'))).detail).toContain('no byes to correct');
  });

  it('holds when its round is taken back, and can be corrected after the end', async () => {
    const event = await newEvent(server, 4, { rounds: 1 });
    const { api, id } = event;
    await api.withdraw({ id, player: 'p4' });
    await api.pairRound({ id, round: 1 });
    await api.rejoin({ id, player: 'p4' });
    await give(event, 'p4', 'half');
    await api.takeBackRound({ id, round: 1 });
    expect(seatedIn(await event.play(1))).not.toContain('p4');
    expect([(await event.snapshot()).status, await pointsOf(event, 'p4')]).toEqual([
      'finished',
      0.5,
    ]);
    await give(event, 'p4', 'full');
    expect(await pointsOf(event, 'p4')).toBe(1);
  });
});

describe('penalty and bonus points', () => {
  it('count in every view and for the next pairing, and go through a TRF', async () => {
    const event = await newEvent(server, 6);
    const { api, id } = event;
    await event.play(1);
    await api.pairDraft({ id, round: 2 });
    const body = { round: 1, points: -1.5, reason: 'A phone rang.' };
    await api.adjustPoints({ id, player: 'p1', body });
    expect(await pointsOf(event, 'p1')).toBe(-0.5);
    expect((await event.history())[0]).toBe(
      'Player 1 has a penalty of 1.5 points in round 1. Reason: A phone rang.',
    );
    const snapshot = await event.snapshot();
    expect(JSON.stringify(snapshot)).not.toContain('phone');
    expect([1, 2].map((round) => pairingScores(snapshot, round).get('p1'))).toEqual([0, -0.5]);
    expect((await api.getDesk({ id })).draft?.stale).toBe(true);
    const last = (await api.getCrosstable({ id })).rows[5];
    expect(last).toMatchObject({ player: 'p1', adjustment: -1.5 });
    expect(await api.getPlayerCard({ id, player: 'p1' })).toMatchObject({
      adjustments: [{ round: 1, points: -1.5 }],
      rounds: [{ score: -0.5, cell: { points: 1 } }],
    });
    const table = await api.exportCsv({ id, query: { table: 'crosstable' } });
    expect(table).toMatch(/,Penalty or bonus\r?\n.*,-1\.5\s*$/s);

    const copy = await imported(await api.exportTrf({ id }));
    expect([copy.warnings, await pointsOf(copy, 'p1')]).toEqual([[], -0.5]);
    const { boards } = await api.pairRound({ id, round: 2 });
    expect(seatedIn({ boards: boards.slice(2) })).toContain('p1');
    expect((await copy.api.pairRound({ id: copy.id, round: 2 })).boards).toEqual(boards);

    await api.adjustPoints({ id, player: 'p1', body: { round: 1, points: 0 } });
    expect(await pointsOf(event, 'p1')).toBe(1);
  });

  it.each([
    [{ round: 6, points: 1 }, 404],
    [{ round: 1, points: 100 }, 400],
    [{ round: 1, points: 0.001 }, 400],
  ])('are refused as %j', async (body, status) => {
    const { api, id } = await newEvent(server, 2);
    expect((await refusal(api.adjustPoints({ id, player: 'p1', body }))).status).toBe(status);
  });
});

describe('an imported file', () => {
  it('keeps points behind a tie-break', async () => {
    const six = ['4w1 2b1', '5b1 1w0', '6w1 5b=', '1b0 6w1', '2w0 3w=', '3b0 4b0'];
    const { api, id } = await imported(trf(six, '212 BPG,PTS'));
    const { rows } = await api.getStandings({ id });
    expect(rows.map(({ player }) => player).join()).toBe('p6,p1,p3,p2,p4,p5');
    await api.changeSettings({ id, body: { tiebreaks: ['BPG', 'PTS', 'SB'] } });
    expect(await api.exportTrf({ id })).toContain('212 BPG,PTS,SB');
  });

  it('is read in the code page that its names show, or in the one chosen', async () => {
    const lines = ['Ëîñåâ, Ãëåá', 'Þäèíà, Âåðà'].map((name, at) =>
      playerLine(at + 1, '', { name }),
    );
    const file = Buffer.from(lines.join('\n'), 'latin1');
    const told = await imported(file);
    expect((await told.snapshot()).players[0].name).toBe('Лосев, Глеб');
    expect(told.warnings).toEqual([expect.stringContaining('read as Windows-1251')]);
    const chosen = await imported(file, { encoding: 'windows-1253' });
    expect((await chosen.snapshot()).players[0].name).toBe('Λξρεβ, Γλεα');
  });
});
