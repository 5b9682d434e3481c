import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { SOCKET_LIMITS } from '../../../server/live/subscriptions.ts';
import { createClient } from '../../../shared/index.ts';
import { newEvent } from '../../support/event.ts';
import { metric } from '../../support/metrics.ts';
import { useTestServer } from '../../support/suite-server.ts';

const server = useTestServer();
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
const withoutSeq = ({ seq: _, ...view }) => view;

function connect() {
  const client = createClient({ url: server.url });
  onTestFinished(client.close);
  const notices = [];
  client.connection().on('view', (notice) => notices.push(notice));
  function follow(request) {
    const held: any = {};
    const watcher = {
      onChange: (view) => Object.assign(held, { view: withoutSeq(view) }),
      onProblem: (problem) => Object.assign(held, { problem }),
    };
    held.stop = client[request.player ? 'watchCard' : 'watchStandings'](request, watcher);
    return held;
  }
  return { client, notices, follow };
}

describe('a view that is watched', () => {
  it('follows results, corrections, entries and settings, for early and late comers', async () => {
    const { id, api, play, enter } = await newEvent(server, 8);
    await play(1);
    const requests = [{}, { round: 1 }, { player: 'p3' }, { player: 'p3', round: 1 }];
    const all = [];
    for (const change of [
      () => api.pairRound({ id, round: 2 }),
      () => enter(2, 1, '0-1'),
      () => enter(1, 3, '1/2-1/2'),
      () => api.addPlayer({ id, body: { name: 'Late', rating: 3100 } }),
      () => api.changeSettings({ id, body: { tiebreaks: ['SB'] } }),
    ]) {
      await change();
      const { follow } = connect();
      all.push(...requests.map((it) => ({ ...it, held: follow({ tournament: id, ...it }) })));
      for (const { player, round, held } of all) {
        const query = { round };
        const wanted = await (player
          ? api.getPlayerCard({ id, player, query })
          : api.getStandings({ id, query }));
        await eventually(() => expect(held.view).toEqual(withoutSeq(wanted)));
      }
    }
  });

  it('is pushed only when it changes, and standings only in part', async () => {
    const { id, api, play, enter } = await newEvent(server, 40);
    await play(1);
    await api.pairRound({ id, round: 2 });
    const { follow, notices } = connect();
    const [last, first] = [follow({ tournament: id }), follow({ tournament: id, round: 1 })];
    await eventually(() => expect(last.view && first.view).toBeDefined());
    await api.announce({ id, body: { text: 'Quiet, please.' } });
    await enter(2, 1, '1-0');
    await eventually(() => expect(notices).not.toEqual([]));
    expect(notices).toEqual([{ tournament: id, change: expect.anything() }]);
    expect(notices[0].change.rows.length).toBeLessThan(10);
  });

  it('comes by itself when its round does, and is let go of with its last watcher', async () => {
    const { id, api } = await newEvent(server, 4);
    const { follow } = connect();
    const [held, twin] = [
      follow({ tournament: id, round: 1 }),
      follow({ tournament: id, round: 1 }),
    ];
    await eventually(() => expect(held.problem?.detail).toBe('Round 1 has not been published.'));
    twin.stop();
    await api.pairRound({ id, round: 1 });
    await eventually(() => expect(held.view?.rows).toHaveLength(4));
    held.stop();
    await eventually(async () =>
      expect(await metric(server.url, 'upfloat_watched_tournaments')).toBe(0),
    );
  });

  it('is refused when it makes no sense, or is one too many', async () => {
    const { id: tournament } = await newEvent(server, SOCKET_LIMITS.views + 1);
    const socket = connect().client.connection();
    const ask = (request) => socket.emitWithAck('watchView', { tournament, ...request });
    expect(await ask({ round: 'one' })).toMatchObject({ code: 'invalid' });
    expect(await ask({ player: 'p0' })).toMatchObject({ code: 'not-found' });
    const players = Array.from({ length: SOCKET_LIMITS.views + 1 }, (_, n) => `p${n + 1}`);
    const answers = await Promise.all(players.map((player) => ask({ player })));
    expect(answers.filter((it) => 'code' in it)).toMatchObject([{ code: 'too-large' }]);
  });
});
