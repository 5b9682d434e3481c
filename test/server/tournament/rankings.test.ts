import { expect, it } from 'vitest';
import { generate } from '../../../engine/index.ts';
import { execute } from '../../../server/tournament/execute.ts';
import { emptyState } from '../../../server/tournament/fold/fold.ts';
import { fromEngine } from '../../../server/tournament/from-engine.ts';
import { countRankings } from '../../../server/tournament/views/rankings.ts';
import { playerCardOf, standingsOf } from '../../../server/tournament/views/standings.ts';

const stateOf = (log) =>
  log.reduce(
    (state, events) => execute(state, events, { role: 'admin' }, 0).state,
    emptyState('t'),
  );
const imported = fromEngine(generate({ players: 21, rounds: 5, seed: 3, forfeits: 0.1 }));
const cleared = (state, round) => [
  { type: 'result-set', round, game: state.rounds[round - 1].games[0].id, result: null },
];
const views = (state) =>
  [0, 1, 2, 3, 4, 5].map((round) => [standingsOf(state, round), playerCardOf(state, 'p1', round)]);

it('a result ranks no earlier round again whose standings are being followed', () => {
  const before = stateOf([imported]);
  const followed = [2, 3, 4].map((round) => standingsOf(before, round).rows);
  const { state } = execute(before, cleared(before, 5) as any, { role: 'admin' }, 0);
  const count = countRankings();
  for (const [at, rows] of followed.entries()) expect(standingsOf(state, at + 2).rows).toBe(rows);
  expect(countRankings()).toBe(count);
});

it('what is kept from version to version is what a fresh start would give', () => {
  const log: unknown[] = [imported];
  let state = stateOf(log);
  for (const events of [
    cleared(state, 5),
    cleared(state, 2),
    [{ type: 'status-changed', players: ['p2'], status: 'withdrawn' }],
    [
      {
        type: 'points-adjusted',
        player: 'p1',
        adjustment: { round: 1, points: -1 },
        reason: 'Late',
      },
    ],
    [{ type: 'settings-changed', change: { tiebreaks: ['ARO', 'FB'] } }],
    [{ type: 'settings-changed', change: { rounds: 6 } }],
    [{ type: 'settings-changed', change: { points: { win: 3, draw: 1, loss: 0, pairingBye: 3 } } }],
    [
      {
        type: 'players-edited',
        edits: [{ player: 'p3', change: { rating: 900 }, renumber: true }],
      },
    ],
  ]) {
    const [older, held] = [state, views(state)];
    log.push(events);
    state = execute(state, events as any, { role: 'admin' }, 0).state;
    expect(views(state)).toEqual(views(stateOf(log)));
    expect(views(older)).toEqual(held);
  }
});
