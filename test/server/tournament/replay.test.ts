import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byInitialOrder } from '../../../engine/index.ts';
import { emptyState, Folding, fold } from '../../../server/tournament/fold/fold.ts';
import { Roster } from '../../../server/tournament/fold/roster.ts';
import { LogEntry } from '../../../server/tournament/log/events.ts';
import { replay } from '../../../server/tournament/replay.ts';
import { findPlayer } from '../../../server/tournament/state.ts';
import { longLog } from '../../support/long-log.ts';
import { historyOf } from './history.ts';

describe.each([1, 2, 3])('a log of everything, shuffled by seed %i', (seed) => {
  const log = longLog(20, seed).map((entry) => LogEntry.parse(entry));

  it('replays to each state that folding one by one gives, drafts included', () => {
    let state = emptyState('long');
    for (const entry of log) {
      state = fold(state, entry);
      const replayed = replay('long', log.slice(0, state.seq));
      deepStrictEqual(replayed, state);
      expect(replayed.players.every((it) => findPlayer(replayed, it.id) === it)).toBe(true);
    }
  });

  it('changes neither an entry, nor a state that was given out', () => {
    const folding = new Folding(emptyState('long'));
    const kept = [[log, structuredClone(log)]];
    for (const [index, entry] of log.entries()) {
      folding.add(entry);
      if (index % 7 > 0) continue;
      const state = folding.finish();
      kept.push([state, structuredClone(state)]);
      fold(state, log[index + 1] ?? { ...entry, events: [] });
    }
    for (const [now, then] of kept) deepStrictEqual(now, then);
  });

  it('has the same history as when each line is worded from a finished state', () => {
    expect(historyOf(log)).toEqual(historyOf(log, true));
  });
});

it('an entrant goes ahead of the first of lower rank, however out of order the list is', () => {
  const changes = fc.array(
    fc.tuple(fc.constantFrom('insert', 'insert', 'replace', 'move', 'remove'), fc.nat(), fc.nat(6)),
    { minLength: 30, maxLength: 60 },
  );
  const property = fc.property(fc.noBias(changes), (list) => {
    const roster = new Roster([]);
    let plain = [];
    for (const [index, [change, pick, rating]] of list.entries()) {
      const id = change === 'insert' ? `p${index}` : plain[pick % plain.length]?.id;
      if (!id) continue;
      const player = { id, name: 'Same', rating, title: null, status: 'active' };
      roster[change](change === 'replace' ? player : [player]);
      if (change === 'replace') plain = plain.map((it) => (it.id === id ? player : it));
      else plain = plain.filter((it) => it.id !== id);
      if (change === 'insert' || change === 'move') {
        const place = plain.findIndex((it) => byInitialOrder(player, it) < 0);
        plain.splice(place < 0 ? plain.length : place, 0, player);
      }
      if (pick % 3 > 0) continue;
      roster.flush();
      deepStrictEqual(
        roster.players.map(({ id, rating }) => [id, rating]),
        plain.map(({ id, rating }) => [id, rating]),
      );
    }
  });
  fc.assert(property, { seed: 15, numRuns: 300 });
});
