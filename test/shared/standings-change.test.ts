import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changeSettings } from '../../server/tournament/decide/settings.ts';
import { Refusal } from '../../server/tournament/refusal.ts';
import { crosstableOf, standingsOf } from '../../server/tournament/views/standings.ts';
import { applyStandingsChange, cellsOf } from '../../shared/index.ts';
import { standingsChangeBetween } from '../../shared/standings-change.ts';
import { InMemoryTournament } from '../server/tournament/in-memory.ts';
import { COMMANDS, steps } from '../server/tournament/random-commands.ts';

const TIEBREAKS = [[], ['BH/C1', 'BH', 'SB'], ['DE', 'WIN'], ['WIN', 'PTS']] as const;

it('standings by changes, and cells from the snapshot, are those of the server', async () => {
  const kinds = { change: 0, whole: 0 };
  const property = fc.asyncProperty(fc.integer({ min: 3, max: 14 }), steps, async (size, list) => {
    const event = new InMemoryTournament(size);
    event.record(changeSettings(event.state, { tiebreaks: [...TIEBREAKS[size % 4]] }));
    let held = standingsOf(event.state);
    for (const { name, picks } of list) {
      const events = await Promise.resolve()
        .then(() => COMMANDS[name](event, picks)(event.state))
        .catch((error) => (error instanceof Refusal ? [] : Promise.reject(error)));
      if (events.length === 0) continue;
      event.record(events);
      const standings = standingsOf(event.state);
      const change = standingsChangeBetween(held, standings);
      if (name === 'result' && standings.round === held.round) kinds[change ? 'change' : 'whole']++;
      held = change ? applyStandingsChange(held, JSON.parse(JSON.stringify(change))) : standings;
      const rows = held.rows.map((row) => ({
        ...row,
        cells: cellsOf(event.snapshot, row.player, held.round),
      }));
      expect({ ...held, rows }).toEqual(crosstableOf(event.state));
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 60, endOnFailure: true });
  expect(kinds.change).toBeGreaterThan(20);
  expect(kinds.whole).toBe(0);
});

it('a result among 300 players sends the few rows that it gives new values', async () => {
  const event = new InMemoryTournament(300);
  for (const round of [1, 2, 3, 4]) {
    event.record(await COMMANDS.pair(event, [0])(event.state));
    if (round < 4) event.record(await COMMANDS.complete(event, [round])(event.state));
  }
  const before = standingsOf(event.state);
  event.record(await COMMANDS.result(event, [1, 70, 1])(event.state));
  const after = standingsOf(event.state);
  const moved = after.rows.filter(({ player }, index) => player !== before.rows[index].player);
  expect(moved.length).toBeGreaterThan(40);
  expect(standingsChangeBetween(before, after)?.rows.length).toBeLessThan(20);
});
