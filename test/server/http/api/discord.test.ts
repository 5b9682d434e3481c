import { afterEach, describe, expect, it, vi } from 'vitest';
import { createApi, type Notice } from '../../../../shared/index.ts';
import { eventAt, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

const bot = () => createApi({ url: server.url, token: server.botToken });
/** Longer than a number can hold. */
const user = (index: number) => `90000000000000000000${index}`;
const ORGANISER = user(0);
const made: string[] = [];

async function clubNight(members: number, channel = `channel-${made.length}`) {
  const binding = { guild: '1', channel, organiser: ORGANISER };
  const { id } = await bot().createTournament({ body: { name: 'Blitz', rounds: 3, binding } });
  made.push(id);
  const join = (index: number) =>
    bot().joinMember({
      id,
      user: user(index),
      body: { name: `Member ${index}`, rating: 2000 - index },
    });
  for (let index = 1; index <= members; index++) await join(index);
  return { ...eventAt(server, id, server.botToken), join, channel };
}

async function lease(lane, more = {}) {
  return (await bot().leaseNotices({ body: { lane, limit: 100, seconds: 600, ...more } })).notices;
}

async function settle(notices: Notice[], outcome, more = {}) {
  const settlements = notices.map(({ id, attempt }) => ({ id, attempt, outcome, ...more }));
  return (await bot().settleNotices({ body: { notices: settlements } })).lost;
}

/** Sends all that a lane owes, and says what that was. */
async function drain(lane) {
  const notices = await lease(lane);
  await settle(notices, 'sent');
  return notices.map(({ kind, player, changed }) =>
    [kind, player, changed && 'changed'].filter(Boolean).join(' '),
  );
}

async function cleanUp() {
  vi.useRealTimers();
  // One test has deleted its own.
  await Promise.allSettled(made.splice(0).map((id) => bot().deleteTournament({ id })));
}

describe('members', () => {
  afterEach(cleanUp);

  it('make one entry of a double click while the organiser adds the same member', async () => {
    const { join, snapshot, id, api, play } = await clubNight(2);
    const outcomes = (await Promise.all([3, 3, 3].map(join))).map(({ outcome }) => outcome);
    expect(outcomes.sort()).toEqual(['already', 'already', 'joined']);
    expect((await snapshot()).players).toHaveLength(3);
    await api.removePlayer({ id, player: 'p3' });
    expect(await join(3)).toEqual({ id: 'p4', outcome: 'joined' });
    await play(1);
    await api.withdraw({ id, player: 'p1' });
    expect(await join(1)).toEqual({ id: 'p1', outcome: 'returned' });
  });

  it('share a channel with one unfinished tournament at most', async () => {
    const outcomes = await Promise.allSettled([clubNight(0, 'hall'), clubNight(0, 'hall')]);
    expect(outcomes.map((it: any) => it.reason?.code).sort()).toEqual(['channel-busy', undefined]);
    await bot().cancel({ id: made[0] });
    const { id } = await clubNight(0, 'hall');
    expect(await bot().getChannel({ channel: 'hall' })).toEqual({ tournament: id });
  });

  const REVIVALS = {
    'reopening it': ({ id, api }) => api.reopen({ id }),
    'adding a round': ({ id, api }) => api.changeSettings({ id, body: { rounds: 2 } }),
    'clearing a result': ({ enter }) => enter(1, 1, null),
    'adjourning a game': ({ enter }) => enter(1, 1, 'adjourned'),
    'taking a round back': ({ id, api }) => api.takeBackRound({ id, round: 1 }),
  };

  it.each(Object.keys(REVIVALS))(
    'get no second live tournament in a channel by %s',
    async (way) => {
      const first = await clubNight(2, 'hall');
      await first.api.changeSettings({ id: first.id, body: { rounds: 1 } });
      await (way === 'reopening it' ? first.api.cancel({ id: first.id }) : first.play(1));
      const second = await clubNight(0, 'hall');
      const before = await first.snapshot();
      expect((await refusal(REVIVALS[way](first))).code).toBe('channel-busy');
      expect(await first.snapshot()).toEqual(before);

      await second.api.cancel({ id: second.id });
      await REVIVALS[way](first);
      expect(await bot().getChannel({ channel: 'hall' })).toEqual({ tournament: first.id });
      expect((await refusal(second.api.reopen({ id: second.id }))).code).toBe('channel-busy');
    },
  );

  it('get one live tournament of two that are reopened at once', async () => {
    const ids: string[] = [];
    for (const _ of [1, 2]) {
      ids.push((await clubNight(0, 'hall')).id);
      await bot().cancel({ id: ids.at(-1) });
    }
    const outcomes = await Promise.allSettled(ids.map((id) => bot().reopen({ id })));
    expect(outcomes.map((it: any) => it.reason?.code).sort()).toEqual(['channel-busy', undefined]);
  });

  it('can be forgotten, with their games kept and their messages dropped', async () => {
    const { id, api, play, snapshot } = await clubNight(2);
    await bot().changeMember({ user: user(1), body: { username: 'lichess:one' } });
    await play(1);
    const before = await snapshot();
    expect(JSON.stringify([before, await api.getHistory({ id })])).not.toContain(user(1));
    for (const who of [user(1), ORGANISER]) await bot().forgetMember({ user: who });
    expect(await bot().getMember({ user: user(1) })).toMatchObject({ username: null, entries: [] });
    expect(await api.getDiscordView({ id })).toMatchObject({
      binding: { organiser: null },
      members: [{ player: 'p2', user: user(2) }],
    });
    expect(await snapshot()).toEqual({ ...before, seq: before.seq + 1 });
    await drain('channel');
    expect(await drain('direct')).toEqual(['pairing p2']);
  });

  it('keep no trace of a deleted tournament', async () => {
    const { id, api, play, snapshot, channel } = await clubNight(2);
    await play(1);
    await api.deleteTournament({ id });
    expect((await refusal(snapshot())).status).toBe(404);
    expect((await bot().getMember({ user: user(1) })).entries).toEqual([]);
    expect(await bot().getChannel({ channel })).toEqual({ tournament: null });
    expect([await lease('channel'), await lease('direct')]).toEqual([[], []]);
  });
});

describe('notices', () => {
  afterEach(cleanUp);

  it('go to the channel first, then once to each member who is paired', async () => {
    const { id, api } = await clubNight(4);
    await api.withdraw({ id, player: 'p2' });
    await api.addPlayer({ id, body: { name: 'Guest', rating: 2500 } });
    await api.pairRound({ id, round: 1 });
    expect(await lease('direct')).toEqual([]);
    const waiting = lease('direct', { waitSeconds: 25 });
    expect(await drain('channel')).toEqual(['round', 'card']);
    const notices = await waiting;
    expect(notices.map(({ player }) => player).sort()).toEqual(['p1', 'p3', 'p4']);
    await settle(notices, 'sent', { dmChannel: '55' });
    expect(await settle(notices, 'sent')).toEqual([]);
    expect([await drain('channel'), await drain('direct')]).toEqual([[], []]);
    expect((await bot().getMember({ user: user(1) })).dmChannel).toBe('55');
  });

  it('are never held by two bots, and pass on with their progress when a lease runs out', async () => {
    const { id, api } = await clubNight(2);
    await api.pairRound({ id, round: 1 });
    const [none, held] = (await Promise.all([lease('channel'), lease('channel')])).sort();
    expect([none, held.length]).toEqual([[], 2]);
    await settle(held, 'working', { progress: 2 });
    await api.announce({ id, body: { text: 'Later news waits its turn.' } });
    expect(await lease('channel')).toEqual([]);
    vi.setSystemTime(Date.now() + 601_000);
    const taken = await lease('channel');
    expect(taken).toMatchObject([{ id: held[0].id, attempt: 2, progress: 2 }, {}, { attempt: 1 }]);
    expect(await settle(held, 'working')).toEqual(held.map((notice) => notice.id));
  });

  it('stay owed if the card changed while it was being sent', async () => {
    const { id, api, join } = await clubNight(1);
    const card = await lease('channel');
    await join(2);
    expect(await lease('channel')).toEqual([]);
    await settle(card, 'sent', { card: '77' });
    expect(await drain('channel')).toEqual(['card']);
    expect((await api.getDiscordView({ id })).card).toBe('77');
  });

  it('tell of a change only those whom it concerns, and say who was missed', async () => {
    const { id, api } = await clubNight(4);
    const { boards } = await api.pairRound({ id, round: 1 });
    await drain('channel');
    const [first, second, ...rest] = await lease('direct');
    await settle([first], 'undeliverable', { reason: 'Their DMs are closed.' });
    await settle([second], 'retry', { afterSeconds: 600 });
    await settle(rest, 'sent');
    expect((await api.getDesk({ id })).missed).toEqual([
      { player: 'p1', round: 1, reason: 'Their DMs are closed.' },
    ]);
    const swapped = [boards[0], { white: 'p2', black: 'p4' }];
    await api.amendRound({
      id,
      round: 1,
      body: { boards: swapped, bye: null, override: 'Agreed.' },
    });
    expect(await drain('channel')).toEqual(['missed p1', 'round changed']);
    expect(await drain('direct')).toEqual(['pairing p4 changed', 'pairing p2 changed']);
  });

  it('follow their game to another board, as its report does', async () => {
    const { id, api, enter } = await clubNight(6);
    const { boards } = await api.pairRound({ id, round: 1 });
    await drain('channel');
    await enter(1, 1, '1-0');
    await api.report({ id, round: 1, player: boards[1].white, body: { claim: 'win' } });
    const moved = [boards[1], boards[2], boards[0]];
    await api.amendRound({ id, round: 1, body: { boards: moved, bye: null, override: 'Light.' } });
    const notices = [...(await lease('channel')), ...(await lease('direct'))];
    expect(notices.filter(({ board }) => board)).toMatchObject([
      { kind: 'result', board: 3 },
      { kind: 'claim', board: 1, player: boards[1].black },
    ]);
    expect(await api.getDesk({ id })).toMatchObject({
      reports: [{ board: 1, white: 'win', state: 'pending' }],
      enteredBy: { 3: 'The Discord bot' },
    });

    moved[0] = { white: boards[1].black, black: boards[1].white, board: 1, result: null };
    await api.amendRound({ id, round: 1, body: { boards: moved, bye: null, override: 'Swap.' } });
    expect((await api.getDesk({ id })).reports).toEqual([]);
  });

  it("say why they were missed in the words of the bot's code", async () => {
    const { id, api, history } = await clubNight(2);
    await api.pairRound({ id, round: 1 });
    await drain('channel');
    await settle((await lease('direct')).slice(0, 1), 'undeliverable', { cause: 'dms-closed' });
    expect((await history())[0]).toBe('Could not reach Member 1 on Discord: DMs are closed');
  });

  it('are shared out among tournaments', async () => {
    const events = [await clubNight(6), await clubNight(2)];
    for (const { id, api } of events) await api.pairRound({ id, round: 1 });
    await drain('channel');
    const notices = await lease('direct', { limit: 4 });
    expect(notices.filter(({ tournament }) => tournament === events[1].id)).toHaveLength(2);
  });
});
