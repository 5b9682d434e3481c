import { pino } from 'pino';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { explain } from '../../../engine/index.ts';
import { EngineThread } from '../../../server/service/engine-thread.ts';
import { EngineThreads } from '../../../server/service/engine-threads.ts';
import { saveDraft } from '../../../server/tournament/decide/drafts.ts';
import { runSchedule } from '../../../server/tournament/decide/schedule.ts';
import { toEngine } from '../../../server/tournament/to-engine.ts';
import { newEvent } from '../../support/event.ts';
import { startTestServer } from '../../support/server.ts';
import { InMemoryTournament } from '../tournament/in-memory.ts';

const worker = new URL('crashing-worker.mjs', import.meta.url);
const LARGE = 250;
const named = (name, players = LARGE) => new InMemoryTournament(players, { name }).state;
const codeOf = (job) => job.catch(({ code }) => code);

function newEngine(options = {}) {
  const logger = pino({ level: 'silent' });
  const engine = new EngineThreads({ logger, worker, ...options });
  onTestFinished(() => engine.close());
  return { engine, errors: vi.spyOn(logger, 'error') };
}

describe('behind two slow pairings', () => {
  it('a small round is paired, and a large one is busy, which is no failure', async () => {
    const { engine, errors } = newEngine({ maxWaitMs: 100 });
    const slow = [1, 2].map(() => codeOf(engine.pair(named('hang'))));
    const { state, now } = new InMemoryTournament(LARGE, { automatic: true, startsAt: 1 });
    const byHand = { boards: [{ white: 'p1', black: 'p2' }], bye: null };
    const waiting = [
      runSchedule({ ...state, startsAt: now }, now, engine.pair),
      saveDraft(state, 1, byHand, engine.pair),
    ];
    expect(await Promise.all(waiting.map(codeOf))).toEqual(['busy', 'busy']);
    expect((await engine.pair(named('Club', 10))).boards).toHaveLength(1);
    await engine.close();
    expect(await Promise.all(slow)).toEqual(['busy', 'busy']);
    expect(errors).not.toHaveBeenCalled();
  });

  it('a large round has the whole limit when its turn comes', async () => {
    const { engine } = newEngine({ pairingTimeLimitMs: 400 });
    const jobs = ['hang', 'hang', 'Open'].map((name) => codeOf(engine.pair(named(name))));
    expect(await Promise.all(jobs)).toEqual([
      'pairing-failed',
      'pairing-failed',
      expect.objectContaining({ bye: null }),
    ]);
  });
});

describe('asking why', () => {
  it("waits for no other event's crowd, and an arbiter goes first", async () => {
    const { engine } = newEngine();
    const crowd = codeOf(engine.explain(named('hang'), 1, [1], false));
    const order = [];
    const ask = (who, state) =>
      engine.explain(state, 1, [1], who === 'arbiter').then(() => order.push(who));
    const club = named('Club', 10);
    await Promise.all([ask('first', club), ask('second', club), ask('arbiter', named('Open'))]);
    expect(order).toEqual(['first', 'arbiter', 'second']);
    await engine.close();
    await crowd;
  });

  it('about 300 players at once solves the round once, and answers them all', async () => {
    const server = await startTestServer();
    onTestFinished(server.close);
    const { id, api } = await newEvent(server, 300);
    await api.pairRound({ id, round: 1 });
    const run = vi.spyOn(EngineThread.prototype, 'run');
    onTestFinished(() => run.mockRestore());
    const why = async (_, index) => {
      const path = `tournaments/${id}/rounds/1/explanation?player=p${index + 1}`;
      const { players } = await (await fetch(`${server.url}/api/v1/${path}`)).json();
      return players[0].reasons.map(({ text }) => text);
    };
    const answers = await Promise.all(Array.from({ length: 300 }, why));
    const { players } = explain(toEngine(named('Open', 300)), { round: 1 });
    expect(answers).toEqual(players.map(({ reasons }) => reasons.map(({ text }) => text)));
    expect(run.mock.calls.filter(([job]) => job.tournament)).toHaveLength(1);
  });
});
