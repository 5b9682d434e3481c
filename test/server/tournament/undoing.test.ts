import { describe, expect, it } from 'vitest';
import { withdraw } from '../../../server/tournament/decide/entries.ts';
import { forfeitOnLeaving } from '../../../server/tournament/decide/reports.ts';
import { waitingReportViews } from '../../../server/tournament/views/desk.ts';
import { stillApplies } from '../../../server/tournament/waiting-notices.ts';
import { started } from './night.ts';

const statuses = (event) => event.snapshot.players.map(({ status }) => status);

describe('taking a report back', () => {
  it('reopens a lost game, tells the opponent, and holds the next round', async () => {
    const event = await started(2);
    event.claim('p1', 'loss');
    await event.wait(59);
    event.news();
    event.takeBack('p1');
    event.takeBack('p1');
    expect([event.results(), event.news()]).toEqual([[null], ['report-withdrawn p2', 'result']]);
    await event.wait(100);
    expect(event.snapshot.rounds).toHaveLength(1);
  });

  it("leaves the opponent's own report standing, with a new time to object", async () => {
    const event = await started(4);
    event.claim('p1', 'win');
    event.claim('p3', 'loss');
    await event.wait(100);
    event.takeBack('p3');
    await event.wait(29);
    expect(waitingReportViews(event.state)).toMatchObject([{ white: 'win', black: null }]);
    await event.wait(1);
    expect(event.results()).toEqual(['1-0', null]);
  });

  it('drops a confirmation with the report that it confirmed, and brings back a no-show', async () => {
    const event = await started(4);
    event.claim('p1', 'no-show');
    event.claim('p3', 'loss');
    expect(statuses(event)[2]).toBe('absent');
    event.takeBack('p1');
    expect([event.results(), waitingReportViews(event.state)]).toEqual([[null, null], []]);
    expect(statuses(event)[2]).toBe('active');
  });

  it("is refused for another's report, an arbiter's result, and a round that is past", async () => {
    const event = await started(4);
    event.claim('p1', 'loss');
    expect(() => event.takeBack('p3')).toThrow(/not from a report of yours/);
    event.claim('p2', 'win');
    event.enter(2, '0-1');
    expect(() => event.takeBack('p2')).toThrow(/not from a report of yours/);
    await event.wait(60);
    expect(() => event.takeBack('p1', 1)).toThrow(/next round is paired/);
  });

  it('works for ten minutes after the last round', async () => {
    const event = await started(2, { rounds: 1 });
    event.claim('p1', 'loss');
    await event.wait(600);
    event.takeBack('p1');
    expect(event.snapshot.status).toBe('playing');
    event.claim('p2', 'loss');
    await event.wait(601);
    expect(() => event.takeBack('p2')).toThrow(/tournament is over/);
  });

  it('just before the deadline leaves the opponent time, and drops neither player', async () => {
    const event = await started(4);
    event.claim('p1', 'loss');
    event.enter(2, '1-0');
    event.schedule({ startsAt: event.now + 9_000_000 });
    await event.wait(599);
    event.takeBack('p1');
    await event.wait(29);
    expect(event.results()).toEqual([null, '1-0']);
    await event.wait(1);
    expect([event.results(), new Set(statuses(event))]).toEqual([
      ['-/-', '1-0'],
      new Set(['active']),
    ]);
  });

  it("can't be repeated to hold a round up", async () => {
    const event = await started(2);
    await event.wait(590);
    const moves = [() => event.claim('p1', 'win'), () => event.takeBack('p1')];
    for (let count = 0; count < 5; count++) {
      moves[count % 2]();
      await event.wait(20);
    }
    expect(() => event.takeBack('p1')).toThrow(/too often/);
    expect(() => event.claim('p1', 'draw')).toThrow(/too often/);
    await event.wait(10);
    expect(event.results()).toEqual(['1-0']);
  });
});

describe('the time to object', () => {
  it('runs in full past the deadline, and nobody is told that time is up', async () => {
    const event = await started(2);
    await event.wait(599);
    event.claim('p1', 'win');
    event.news();
    await event.wait(29);
    expect([event.results(), event.news()]).toEqual([[null], []]);
    await event.wait(1);
    expect(event.results()).toEqual(['1-0']);
  });

  it('ends a conflict that arises after the deadline too', async () => {
    const event = await started(2);
    await event.wait(599);
    event.claim('p1', 'win');
    await event.wait(20);
    event.claim('p2', 'dispute');
    expect(waitingReportViews(event.state)).toMatchObject([{ closesAt: event.now + 30_000 }]);
    await event.wait(30);
    expect([event.results(), statuses(event)]).toEqual([['-/-'], ['active', 'active']]);
  });

  it('gives that time to an objection that comes in before the schedule has acted', async () => {
    const event = await started(2);
    await event.wait(599);
    event.claim('p1', 'win');
    event.now += 1100;
    event.claim('p2', 'dispute');
    await event.wait(29);
    expect(event.results()).toEqual([null]);
  });
});

describe("an arbiter's clearing of a board", () => {
  it('drops a report that waits, also in a pause', async () => {
    const event = await started(2);
    event.claim('p1', 'win');
    const [question] = event.notices;
    event.schedule({ paused: true });
    event.enter(1, null);
    await event.wait(90);
    expect([event.results(), stillApplies(question, event.state)]).toEqual([[null], false]);
  });
});

describe('a no-show', () => {
  it("can't be reported in a round's first minutes, unless the opponent has left", async () => {
    const event = await started(4, { noShowSeconds: 180 });
    await event.wait(30);
    expect(() => event.claim('p1', 'no-show')).toThrow('If Player 3 has not come in 3 minutes');
    event.record(withdraw(event.state, 'p2'));
    event.claim('p4', 'no-show');
    await event.wait(150);
    event.claim('p1', 'no-show');
    await event.wait(30);
    expect(event.results()).toEqual(['+/-', '+/-']);
  });
});

describe('a player who leaves in mid-round', () => {
  const leave = (event, player) =>
    event.record([
      ...withdraw(event.state, player),
      ...forfeitOnLeaving(event.state, player, event.now),
    ]);

  it('forfeits, which the opponent is told and the player can take back', async () => {
    const event = await started(4);
    leave(event, 'p1');
    expect([event.results(), event.news()]).toEqual([
      ['-/+', null],
      ['opponent-left p3', 'result'],
    ]);
    event.takeBack('p1');
    event.claim('p3', 'loss');
    expect([event.results(), statuses(event)[0]]).toEqual([['1-0', null], 'withdrawn']);
  });

  it('keeps a result that they have reported', async () => {
    const event = await started(4);
    event.claim('p1', 'win');
    leave(event, 'p1');
    await event.wait(30);
    expect(event.results()).toEqual(['1-0', null]);
  });
});
