import { report, withdrawReport } from '../../../server/tournament/decide/reports.ts';
import { setResult } from '../../../server/tournament/decide/results.ts';
import { setSchedule } from '../../../server/tournament/decide/schedule.ts';
import { InMemoryTournament } from './in-memory.ts';

const TIMES = { roundSeconds: 600, reminderSeconds: 100, confirmSeconds: 30, breakSeconds: 60 };

/** An automatic event whose players an integration can reach, due to start in ten seconds. */
export function night(players: number, settings = {}) {
  const event = new InMemoryTournament(players, { automatic: true, ...TIMES, ...settings });
  const helpers = {
    schedule: (change) => event.record(setSchedule(event.state, change, event.now)),
    claim: (player, claim) => {
      const round = event.snapshot.rounds.length;
      event.record(report(event.state, { player, round, claim }, event.now));
    },
    takeBack: (player, round = event.snapshot.rounds.length) => {
      event.record(withdrawReport(event.state, { player, round }, event.now));
    },
    enter: (board, result) => {
      const round = event.snapshot.rounds.length;
      event.record(setResult(event.state, { round, board }, { result }));
    },
    results: () => event.snapshot.rounds.at(-1)?.boards.map(({ result }) => result),
    /** The notices since it was last asked, but for the overview's. */
    news: () =>
      event.notices
        .splice(0)
        .filter(({ kind }) => kind !== 'overview')
        .map(({ kind, to }) => (to ? `${kind} ${to}` : kind)),
  };
  event.record([{ type: 'integration-added', integration: 'chat', notified: true }]);
  for (const { id } of event.snapshot.players) {
    event.record([{ type: 'link-changed', integration: 'chat', player: id, linked: true }]);
  }
  helpers.schedule({ startsAt: event.now + 10_000 });
  helpers.news();
  return Object.assign(event, helpers);
}

/** Round 1 is under way. With four players, p1 has White against p3, and p4 against p2. */
export async function started(players: number, settings = {}) {
  const event = night(players, settings);
  await event.wait(10);
  event.news();
  return event;
}
