import { describe, expect, it } from 'vitest';
import { withdraw } from '../../../server/tournament/decide/entries.ts';
import { pairRound, takeBack } from '../../../server/tournament/decide/rounds.ts';
import { dueAt } from '../../../server/tournament/decide/schedule.ts';
import { changeSettings } from '../../../server/tournament/decide/settings.ts';
import { PairingRefusal } from '../../../server/tournament/pairing-refusal.ts';
import { waitingReports } from '../../../server/tournament/report-state.ts';
import { stillApplies } from '../../../server/tournament/waiting-notices.ts';
import { pairer } from './in-memory.ts';
import { night, started } from './night.ts';

describe("players' reports", () => {
  it.each([
    [[['p1', 'loss']], '0-1'],
    [[['p3', 'loss']], '1-0'],
    [[['p1', 'win']], null],
    [
      [
        ['p1', 'win'],
        ['p3', 'loss'],
      ],
      '1-0',
    ],
    [
      [
        ['p3', 'draw'],
        ['p1', 'draw'],
      ],
      '1/2-1/2',
    ],
    [
      [
        ['p3', 'no-show'],
        ['p1', 'loss'],
      ],
      '-/+',
    ],
    [
      [
        ['p1', 'win'],
        ['p3', 'draw'],
      ],
      null,
    ],
    [
      [
        ['p1', 'win'],
        ['p3', 'draw'],
        ['p1', 'draw'],
      ],
      '1/2-1/2',
    ],
  ])('%j give %s at once', async (claims, result) => {
    const event = await started(4);
    for (const [player, claim] of claims) event.claim(player, claim);
    expect(event.results()).toEqual([result, null]);
  });

  it('count when the opponent has not objected in time, and a repeat restarts no clock', async () => {
    const event = await started(4);
    event.claim('p3', 'win');
    event.claim('p4', 'no-show');
    expect(event.news()).toEqual(['claim p1', 'claim p2']);
    await event.wait(29);
    event.claim('p3', 'win');
    expect(event.results()).toEqual([null, null]);
    await event.wait(1);
    expect(event.results()).toEqual(['0-1', '+/-']);
    expect(event.snapshot.players[1].status).toBe('absent');
  });

  it('go to the organiser when they conflict, whose result ends the matter', async () => {
    const event = await started(4);
    expect(() => event.claim('p3', 'dispute')).toThrow(/reported nothing/);
    event.claim('p1', 'win');
    event.claim('p3', 'dispute');
    const [claim, conflict] = event.notices;
    expect([claim, conflict].map((it) => stillApplies(it, event.state))).toEqual([false, true]);
    await event.wait(200);
    expect(waitingReports(event.state)).toMatchObject([{ game: { board: 1 }, state: 'conflict' }]);
    event.enter(1, '0-1');
    expect([waitingReports(event.state), stillApplies(conflict, event.state)]).toEqual([[], false]);
    event.claim('p3', 'win');
    expect(() => event.claim('p1', 'win')).toThrow(/recorded as 0–1/);
  });
});

describe('the schedule', () => {
  it('starts on time, breaks after the last result, and ends with the podium', async () => {
    const event = night(3, { rounds: 2 });
    await event.wait(9);
    expect(event.news()).toEqual([]);
    await event.wait(1);
    expect(event.news()).toEqual(['round', 'pairing p1', 'pairing p2', 'pairing p3']);
    await event.wait(100);
    event.enter(1, '1-0');
    expect(event.news()).toEqual(['result', 'standings']);
    await event.wait(59);
    expect(event.snapshot.rounds).toHaveLength(1);
    await event.wait(1);
    event.news();
    event.enter(1, '1-0');
    expect([event.news(), dueAt(event.state)]).toEqual([['result', 'finished'], null]);
    event.enter(1, '0-1');
    expect(event.notices).toMatchObject([
      { kind: 'result', changed: true },
      { kind: 'finished', changed: true },
    ]);
  });

  it('counts down to an announced start in a hall, and times the round from it', async () => {
    const event = night(2, { automatic: false });
    event.record(await pairRound(event.state, 1, pairer));
    const { startsAt, rounds } = event.snapshot;
    expect([startsAt, rounds[0].deadline]).toEqual([event.now + 10_000, event.now + 610_000]);
  });

  it('keeps a league to its weeks, however early the games end', async () => {
    const event = await started(2, { waitForDeadline: true });
    event.enter(1, '1-0');
    expect(event.snapshot.startsAt).toBe(event.now + 660_000);
  });

  it('reminds once, and only those with an open game', async () => {
    const event = await started(4);
    event.enter(1, '1-0');
    await event.wait(499);
    expect(event.news()).toEqual(['result']);
    await event.wait(100);
    expect(event.news()).toEqual(['reminder', 'reminder p4', 'reminder p2']);
  });

  it.each([
    ['double-forfeit', '-/-', ['p4', 'p8']],
    ['draw', '1/2-1/2', []],
    ['adjourn', 'adjourned', []],
    ['wait', null, []],
  ])('ends conflicts and silence by the policy %s', async (atDeadline, result, absent) => {
    const event = await started(8, { atDeadline });
    event.claim('p1', 'win');
    event.claim('p5', 'win');
    event.claim('p2', 'win');
    event.record(withdraw(event.state, 'p3'));
    await event.wait(600);
    expect(event.results()).toEqual([result, '0-1', '-/+', result]);
    const withdrawn = event.snapshot.players.filter(({ status }) => status === 'absent');
    expect(withdrawn.map(({ id }) => id)).toEqual(absent);
    expect(event.news().at(-1)).toBe(result ? 'standings' : 'result');
  });

  it('closes a round whose players have both left, even if it otherwise waits', async () => {
    const event = await started(4, { atDeadline: 'wait' });
    for (const player of ['p1', 'p3']) event.record(withdraw(event.state, player));
    await event.wait(600);
    expect(event.results()).toEqual(['-/-', null]);
    expect(event.news()).toContain('overdue');
  });

  it('stands still while paused, and gives the players that time back', async () => {
    const event = await started(4);
    await event.wait(100);
    event.schedule({ paused: true });
    await event.wait(5000);
    event.schedule({ paused: false });
    await event.wait(499);
    expect(event.results()).toEqual([null, null]);
    await event.wait(1);
    expect(event.results()).toEqual(['-/-', '-/-']);
  });

  it('pauses when a round is taken back, and announces the next pairing as a change', async () => {
    const event = night(2);
    await event.wait(10);
    const first = event.notices.filter(({ kind }) => kind !== 'overview');
    event.record(takeBack(event.state, 1));
    await event.wait(5000);
    expect(event.snapshot).toMatchObject({ rounds: [], paused: true });
    event.news();
    event.schedule({ paused: false });
    await event.wait(60);
    expect(event.notices.filter(({ changed }) => changed)).toHaveLength(3);
    expect(first.some((notice) => stillApplies(notice, event.state))).toBe(false);
  });

  it('pairs no round and messages no player once fewer than two are left', async () => {
    const event = await started(2);
    event.enter(1, '-/-');
    event.news();
    await event.wait(5000);
    expect(event.snapshot).toMatchObject({
      rounds: { length: 1 },
      stalled: expect.stringContaining('takes two players'),
    });
    expect([event.news(), dueAt(event.state)]).toEqual([['stalled'], null]);
    event.record(changeSettings(event.state, { automatic: false }));
    expect(event.snapshot.stalled).toBeNull();
  });

  it('tries a failing engine three times, then stops and shows the cause', async () => {
    const event = night(4);
    let attempts = 0;
    await event.wait(5000, async () => {
      attempts++;
      throw new PairingRefusal(event.state, { code: 'crash', round: 1, error: 'Out of memory' });
    });
    expect([attempts, event.news()]).toEqual([3, ['stalled']]);
    expect(event.snapshot).toMatchObject({
      rounds: [],
      stalled: expect.stringContaining('(Out of memory)'),
    });
    event.schedule({ paused: false });
    await event.wait(0);
    expect(event.snapshot).toMatchObject({ rounds: { length: 1 }, stalled: null });
  });
});
