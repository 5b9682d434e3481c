import { describe, expect, it } from 'vitest';
import { createApi, type Pairs } from '../../../../shared/index.ts';
import { newEvent, refusal, seatedIn } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

/** `pairs('1-3 4-2', 5)`: p1 has White against p3, p4 against p2, and p5 the bye. */
function pairs(boards: string, bye?: number): Pairs {
  const games = boards.split(' ').map((game) => game.split('-').map((number) => `p${number}`));
  return { boards: games.map(([white, black]) => ({ white, black })), bye: bye ? `p${bye}` : null };
}

describe('a draft', () => {
  it('is seen only by arbiters until it is published', async () => {
    const { id, api } = await newEvent(server, 5);
    const before = await createApi({ url: server.url }).getTournament({ id });
    const draft = await api.pairDraft({ id, round: 1 });
    expect(draft).toMatchObject({ ...pairs('1-3 4-2', 5), grade: null, stale: false });
    expect((await api.getDesk({ id })).draft).toEqual(draft);
    expect(await api.getTournament({ id })).toEqual({ ...before, seq: before.seq + 1 });
    expect(await api.exportTrf({ id })).not.toMatch(/\d [wb] /);
    const round = await api.publishDraft({ id, round: 1, body: {} });
    expect(round.boards).toMatchObject(draft.boards);
    expect(await api.publishDraft({ id, round: 1, body: {} })).toEqual(round);
    expect((await api.getDesk({ id })).draft).toBeNull();
  });

  it('grades each change', async () => {
    const { id, api } = await newEvent(server, 5);
    const save = (body: Pairs) => api.saveDraft({ id, round: 1, body });
    expect((await save(pairs('4-2 1-3', 5))).grade).toBe('harmless');
    expect((await save(pairs('3-1 4-2', 5))).findings).toMatchObject([
      { grade: 'departs', text: 'Board 1: the system gives Player 1 White.' },
    ]);
    expect((await save(pairs('1-3 5-2', 4))).findings.map(({ text }) => text)).toEqual([
      'Board 2: the system gives Player 5 the bye, and Player 2 a game with Player 4.',
      'The bye: the system gives Player 4 a game with Player 2.',
    ]);
    expect((await save(pairs('1-3', 5))).findings[0].text).toMatch(
      /Left out.*Player 2 and Player 4/,
    );
    expect((await save(pairs('1-3 4-2', 5))).grade).toBeNull();
    expect((await refusal(save(pairs('1-3 4-1')))).detail).toBe('Player 1 is paired twice.');
    await api.withdraw({ id, player: 'p5' });
    expect((await refusal(save(pairs('1-5')))).detail).toMatch(/Player 5 is not due/);
  });

  it('breaks an absolute criterion only with an override, which the log keeps', async () => {
    const { id, api, play, history } = await newEvent(server, 4);
    await play(1);
    await api.saveDraft({ id, round: 2, body: pairs('3-1 2-4') });
    const problem = await refusal(api.publishDraft({ id, round: 2, body: {} }));
    expect(problem).toMatchObject({
      code: 'needs-override',
      detail: expect.stringContaining('Player 3'),
    });
    await api.publishDraft({ id, round: 2, body: { override: 'A return match.' } });
    expect((await history())[0]).toMatch(/^Published round 2.*Overridden: A return match\.$/);
  });

  it('goes stale when what it rests on changes, and only then', async () => {
    const { id, api, play, enter } = await newEvent(server, 6);
    const draft = async () => (await api.getDesk({ id })).draft;
    await play(1);
    await api.pairDraft({ id, round: 2 });
    await api.editPlayer({ id, player: 'p1', body: { name: 'Renamed' } });
    await api.requestBye({ id, player: 'p1', round: 3, body: { kind: 'half' } });
    expect((await draft())?.stale).toBe(false);
    await enter(1, 1, '0-1');
    expect((await refusal(api.publishDraft({ id, round: 2, body: {} }))).code).toBe('draft-stale');
    await enter(1, 1, '1-0');
    expect((await draft())?.stale).toBe(false);
    await api.withdraw({ id, player: 'p1' });
    expect(await draft()).toMatchObject({
      stale: true,
      boards: { length: 2 },
      unpaired: { length: 1 },
    });
    await api.discardDraft({ id, round: 2 });
    expect(await draft()).toBeNull();
  });
});

describe('a published round', () => {
  it('stays as it is without a reason, unless it is illegal', async () => {
    const { id, api, play } = await newEvent(server, 4);
    await play(1);
    await api.saveDraft({ id, round: 2, body: pairs('3-1 2-4') });
    await api.publishDraft({ id, round: 2, body: { override: 'A slip.' } });
    const amend = (body) => api.amendRound({ id, round: 2, body });
    expect((await refusal(amend(pairs('1-3 2-4')))).code).toBe('needs-override');
    expect((await amend(pairs('4-1 3-2'))).boards).toMatchObject(pairs('4-1 3-2').boards);
    expect((await refusal(amend(pairs('2-1 3-4')))).detail).toMatch(/this one is legal/);
  });

  it('can seat a late entrant against the bye, and keeps its results', async () => {
    const { id, api, enter } = await newEvent(server, 5, { lateEntryBye: 'half' });
    await api.pairRound({ id, round: 1 });
    await enter(1, 1, '1-0');
    await api.addPlayer({ id, body: { name: 'Late' } });
    const amend = (boards) =>
      api.amendRound({ id, round: 1, body: { ...pairs(boards), override: 'All agree.' } });
    expect((await refusal(amend('1-6 4-2 5-3'))).boards).toEqual([1]);
    const round = await amend('1-3 4-2 5-6');
    expect(seatedIn(round)).toHaveLength(6);
    expect([round.boards[0].result, round.byes]).toEqual(['1-0', []]);
  });

  it('gives back the bye of a player who is seated after all', async () => {
    const { id, api } = await newEvent(server, 4);
    await api.requestBye({ id, player: 'p4', round: 1, body: { kind: 'half' } });
    await api.pairRound({ id, round: 1 });
    expect(await api.exportTrf({ id, query: { format: 'trf06' } })).toContain('0000 - =');
    await api.amendRound({ id, round: 1, body: { ...pairs('1-2 3-4'), override: 'She came.' } });
    await api.requestBye({ id, player: 'p4', round: 2, body: { kind: 'half' } });
    expect((await api.getDesk({ id })).entries.p4.byes).toEqual([{ round: 2, kind: 'half' }]);
  });

  it('can be taken back if it is the last, and its requested byes still hold', async () => {
    const { id, api, play, snapshot } = await newEvent(server, 7);
    await api.requestBye({ id, player: 'p2', round: 2, body: { kind: 'half' } });
    await play(1);
    const { boards, byes } = await play(2);
    expect((await refusal(api.takeBackRound({ id, round: 1 }))).detail).toMatch(/Only the last/);
    expect((await refusal(api.changeSettings({ id, body: { rounds: 1 } }))).status).toBe(409);
    await api.takeBackRound({ id, round: 2 });
    await api.takeBackRound({ id, round: 2 });
    expect((await snapshot()).rounds).toHaveLength(1);
    expect(await api.pairRound({ id, round: 2 })).toMatchObject({ boards, byes });
  });
});
