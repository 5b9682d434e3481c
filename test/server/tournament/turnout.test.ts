import { describe, expect, it } from 'vitest';
import { requestBye } from '../../../server/tournament/decide/byes.ts';
import {
  addAtDesk,
  editPlayers,
  rejoin,
  withdraw,
} from '../../../server/tournament/decide/entries.ts';
import { setResult } from '../../../server/tournament/decide/results.ts';
import { changeSettings } from '../../../server/tournament/decide/settings.ts';
import { standingsOf } from '../../../server/tournament/views/standings.ts';
import { formatName, openBoards, scores } from '../../../shared/index.ts';
import { night, started } from './night.ts';

const CLUB = { smallField: 'round-robin', atDeadEnd: 'finish' };

/** White wins every game of so many rounds, and the next round is paired. */
async function play(event, rounds = 99) {
  for (let count = 0; count < rounds && event.snapshot.status === 'playing'; count++) {
    for (const { board } of openBoards(event.snapshot.rounds.at(-1))) event.enter(board, '1-0');
    await event.wait(60);
  }
}

/** How often each pair that has met did so. */
function meetings({ snapshot }) {
  const counts = new Map<string, number>();
  for (const { white, black } of snapshot.rounds.flatMap(({ boards }) => boards)) {
    const pair = [white, black].sort().join();
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
  }
  return [...counts.values()];
}

const arrive = (event, count = 1) =>
  event.record(
    addAtDesk(
      event.state,
      Array.from({ length: count }, (_, i) => ({ name: `Late ${i}`, rating: 2900 })),
    ),
  );

describe('a small field', () => {
  it.each([
    [2, 1, 'Match', 1, 1],
    [2, 5, 'Match', 5, 5],
    [3, 5, 'All-play-all', 3, 1],
    [3, 6, 'Double all-play-all', 6, 2],
    [4, 5, 'All-play-all', 3, 1],
    [4, 9, 'Double all-play-all', 6, 2],
    [5, 4, 'All-play-all', 5, 1],
    [6, 5, 'All-play-all', 5, 1],
  ])('of %i with %i rounds plays a %s of %i', async (players, planned, name, rounds, times) => {
    const event = night(players, { ...CLUB, rounds: planned });
    await event.wait(10);
    expect(event.news().slice(0, 2)).toEqual(['format', 'round']);
    await play(event);
    const { snapshot } = event;
    expect([formatName(snapshot), snapshot.rounds.length]).toEqual([name, rounds]);
    expect(snapshot).toMatchObject({
      status: 'finished',
      plannedRounds: planned,
      endedEarly: null,
    });
    const pairs = (players * (players - 1)) / 2;
    expect(meetings(event)).toEqual(Array(pairs).fill(times));
    expect([...scores(snapshot).values()].reduce((a, b) => a + b)).toBe(pairs * times);
  });

  it.each([
    [7, CLUB],
    [4, {}],
  ])('of %i stays a Swiss with the settings %j', async (players, settings) => {
    const { snapshot } = await started(players, settings);
    expect(snapshot).toMatchObject({
      settings: { system: 'dutch', rounds: 5 },
      plannedRounds: null,
    });
  });

  it("follows the organiser's new number of rounds", async () => {
    const event = await started(4, CLUB);
    event.record(changeSettings(event.state, { rounds: 7 }));
    expect(changeSettings(event.state, { rounds: 7 })).toEqual([]);
    await play(event);
    expect([event.snapshot.rounds.length, meetings(event)]).toEqual([6, Array(6).fill(2)]);
  });
});

describe('a latecomer to a small field', () => {
  it('plays everyone, where the planned rounds hold that', async () => {
    const event = await started(4, CLUB);
    arrive(event);
    expect(event.news()).toEqual(['format']);
    await play(event);
    expect([event.snapshot.rounds.length, meetings(event)]).toEqual([5, Array(10).fill(1)]);
    expect(event.snapshot.pointSystem.byes.pairing).toBe(0);
  });

  it("is let in during the table's last round, and costs nobody a chance to score", async () => {
    const event = await started(4, CLUB);
    await play(event, 2);
    arrive(event);
    await play(event);
    const { rounds, status, pointSystem } = event.snapshot;
    expect([status, rounds.length, pointSystem.byes.pairing]).toEqual(['finished', 5, 1]);
    for (const { boards, byes } of rounds.slice(3)) {
      expect([boards[0].white, boards[0].black]).toContain('p5');
      expect(byes.map(({ kind }) => kind)).toEqual(['pairing', 'pairing', 'pairing']);
    }
  });

  it('makes it the Swiss that was planned, once enough have come', async () => {
    const event = await started(3, { ...CLUB, tiebreaks: ['BH', 'WIN'] });
    expect(event.snapshot.settings.tiebreaks).toEqual(['WIN']);
    arrive(event, 7);
    await play(event);
    expect(event.snapshot).toMatchObject({
      status: 'finished',
      plannedRounds: null,
      settings: { system: 'dutch', rounds: 5, tiebreaks: ['BH', 'WIN'], points: { pairingBye: 1 } },
    });
  });
});

describe('a round robin that the organiser chose', () => {
  const table = (players, settings = {}) =>
    started(players, { system: 'round-robin', ...settings });

  it('takes its rounds from the table, keeps its numbers, and closes its entries', async () => {
    const event = await table(8, { rounds: 2 });
    expect(event.snapshot.settings).toMatchObject({
      rounds: 7,
      tiebreaks: ['DE', 'WIN', 'SB', 'KS'],
    });
    expect(() => arrive(event)).toThrow('The round robin has begun');
    event.record(editPlayers(event.state, [{ id: 'p8', rating: 2999 }]));
    await play(event, 1);
    const games = event.snapshot.rounds[1].boards.map(({ white, black }) => `${white}-${black}`);
    expect(games).toEqual(['p8-p5', 'p6-p4', 'p7-p3', 'p1-p2']);
  });

  it('refuses Buchholz, a bye with points, and more players than its rounds can hold', async () => {
    const event = await table(4);
    expect(() => changeSettings(event.state, { tiebreaks: ['BH'] })).toThrow("can't use Buchholz");
    const bye = { player: 'p1', round: 2, kind: 'half' } as const;
    expect(() => requestBye(event.state, bye, true)).toThrow('only a zero-point bye');
    expect((await table(101)).snapshot.stalled).toContain('more than 99 rounds');
  });

  it.each([
    [1, true, 6],
    [2, undefined, 10],
  ])(
    "forfeits a leaver's games, which count after %i of 4: %s",
    async (played, annulled, total) => {
      const event = await table(5);
      await play(event, played - 1);
      event.record(withdraw(event.state, 'p2'));
      await play(event);
      const games = event.snapshot.rounds.flatMap(({ boards }) => boards);
      expect(games.filter(({ result }) => result?.includes('+'))).toHaveLength(4 - played);
      const { rows } = standingsOf(event.state);
      expect(rows.find(({ player }) => player === 'p2').annulled).toBe(annulled);
      expect(rows.reduce((sum, { points }) => sum + points, 0)).toBe(total);
      for (const { player, points } of rows)
        expect(scores(event.snapshot).get(player)).toBe(points);
    },
  );

  it('passes at once over a round in which nobody can play', async () => {
    const event = await table(3);
    event.record(withdraw(event.state, 'p1'));
    await play(event, 1);
    expect([event.snapshot.status, event.snapshot.rounds.length]).toEqual(['finished', 3]);
  });
});

describe('an automatic tournament that should finish', () => {
  const finishing = { atDeadEnd: 'finish' };

  it('does so at a dead end, with a plain sentence', async () => {
    const event = await started(4, finishing);
    await play(event);
    expect(event.snapshot).toMatchObject({ status: 'finished', stalled: null });
    expect(event.snapshot.endedEarly).toMatch(/^Round [23] was the last, because the rules allow/);
    expect(event.news().slice(-2)).toEqual(['standings', 'finished']);
  });

  it('first waits for an adjourned game', async () => {
    const event = await started(2, finishing);
    event.enter(1, 'adjourned');
    await event.wait(600);
    expect([event.snapshot.status, event.news().at(-1)]).toEqual(['playing', 'stalled']);
    event.record(setResult(event.state, { round: 1, board: 1 }, { result: '1-0' }));
    expect(event.snapshot.status).toBe('finished');
  });

  it('starts by itself, after a break, once two are due', async () => {
    const event = night(1, CLUB);
    await event.wait(1000);
    expect(event.snapshot.waitsUntil).toBeGreaterThan(event.now);
    arrive(event);
    expect(event.snapshot).toMatchObject({ stalled: null, waitsUntil: null });
    await event.wait(59);
    expect(event.snapshot.rounds).toEqual([]);
    await event.wait(1);
    expect(event.snapshot.rounds).toHaveLength(1);
  });

  it('is called off half a day after a start to which nobody came', async () => {
    const event = night(1, CLUB);
    await event.wait(10 + 12 * 3600);
    expect(event.snapshot).toMatchObject({
      status: 'cancelled',
      endedEarly: 'Fewer than two players came.',
    });
  });

  it('gives dropped players a while to return, which coming and going does not prolong', async () => {
    const event = await started(4, finishing);
    await event.wait(600 + 60);
    const { waitsUntil } = event.snapshot;
    expect(waitsUntil).toBe(event.now + 300_000);
    await event.wait(200);
    for (const player of ['p1', 'p2']) event.record(rejoin(event.state, player));
    event.record(withdraw(event.state, 'p2'));
    await event.wait(99);
    expect(event.snapshot).toMatchObject({ status: 'playing', waitsUntil });
    await event.wait(1);
    expect(event.snapshot.endedEarly).toContain('fewer than two players were left');
  });
});

describe('without the settings for small fields', () => {
  it('a tournament that lacks players waits for its arbiter', async () => {
    const event = night(1);
    await event.wait(10);
    arrive(event);
    await event.wait(100_000);
    expect(event.snapshot).toMatchObject({ status: 'entries', stalled: expect.any(String) });
  });
});

describe('the call before round 1', () => {
  it('comes once, and again if the start is put off', async () => {
    const event = night(2, { callSeconds: 300 });
    const calls = () => event.news().filter((kind) => kind === 'starting-soon');
    event.schedule({ startsAt: event.now + 900_000 });
    await event.wait(599);
    expect(calls()).toHaveLength(0);
    await event.wait(200);
    expect(calls()).toHaveLength(1);
    event.schedule({ startsAt: event.now + 400_000 });
    await event.wait(399);
    expect(calls()).toHaveLength(1);
  });
});
