import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Histories } from '../../../server/service/histories.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { replay } from '../../../server/tournament/replay.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { longLog } from '../../support/long-log.ts';
import { historyOf } from '../tournament/history.ts';

const ID = 'long';

async function storeWith(entries) {
  const folder = temporaryFolder();
  const store = openSqliteStore(folder.path);
  onTestFinished(() => store.close().then(folder.remove));
  await store.append(ID, { expectedVersion: 0, entries });
  const read = vi.spyOn(store, 'read');
  /** How many entries each read has brought since the last call. */
  const reads = () => read.mock.settledResults.splice(0).map(({ value }) => value.length);
  return { store, histories: new Histories(store), reads };
}

const sum = (counts) => counts.reduce((total, count) => total + count, 0);

describe('the history', () => {
  it('of a long log is read in slices, once, and is whole across its pages', async () => {
    const log = longLog(1150);
    expect(log.length).toBeGreaterThan(10_000);
    const { histories, reads } = await storeWith(log);
    const state = replay(ID, log);
    let hasHadTurn = false;
    setImmediate(() => {
      hasHadTurn = true;
    });
    const pages = await Promise.all([1, 2, 3].map(() => histories.page(state, 1)));
    expect(hasHadTurn).toBe(true);
    expect(pages.map(({ next }) => next)).toEqual(Array(3).fill(log.length));
    const first = reads();
    expect(Math.max(...first)).toBeLessThan(1000);
    expect(sum(first)).toBeLessThan(log.length * 1.01);

    const lines = [];
    for (let before = Infinity; before !== null; ) {
      const { entries, next } = await histories.page(state, 500, before);
      lines.push(...entries);
      before = next;
    }
    const all = historyOf(log);
    expect(lines.reverse()).toEqual(all);
    expect((await histories.page(state, 500, 10_002)).entries.at(-1)).toEqual(all[9501]);
    expect(await histories.page(state, 5, 1)).toEqual({ entries: [], next: null });
  });

  it('reads only what is new when it is polled', async () => {
    const log = longLog(10);
    const all = historyOf(log);
    const { store, histories, reads } = await storeWith(log.slice(0, 50));
    await histories.page(replay(ID, log.slice(0, 50)), 1);
    reads();
    for (let seq = 51; seq <= log.length; seq++) {
      await store.append(ID, { expectedVersion: seq - 1, entries: [log[seq - 1]] });
      const state = replay(ID, log.slice(0, seq));
      expect((await histories.page(state, 2)).entries).toEqual([all[seq - 1], all[seq - 2]]);
      await histories.page(state, 100);
      expect(reads()).toEqual([2]);
    }
  });

  it.each([40, 60, 80])(
    'follows a restored backup that has grown to %i entries',
    async (length) => {
      const log = longLog(10).slice(0, 60);
      const { store, histories } = await storeWith(log);
      await histories.page(replay(ID, log), 500);
      const entries = longLog(10, 2)
        .slice(0, length)
        .map((it) => ({ ...it, at: it.at + 1000 }));
      await store.remove(ID);
      await store.append(ID, { expectedVersion: 0, entries });
      const page = await histories.page(replay(ID, entries), 500);
      expect(page.entries).toEqual(historyOf(entries).reverse());
    },
  );
});
