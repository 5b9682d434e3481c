import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { readBackup } from './backup.ts';
import type { Store, StoredTournament } from './store.ts';

/**
 * `restored`: it was missing, or its log stopped short of the backup's. `present`: its log holds
 * all that the backup's does. `different`: the two went separate ways, and it was left as it is.
 */
export type Outcome = 'restored' | 'present' | 'different';

/** Reads the whole of a backup, so that a damaged one is refused before anything is written. */
export async function checkBackup(path: string): Promise<number> {
  let tournaments = 0;
  for await (const { kind } of readBackup(path)) if (kind === 'tournament') tournaments++;
  return tournaments;
}

/**
 * Adds to the store what it lacks of a checked backup. It never takes an entry from a log, so it
 * is safe beside a running server, and safe to run again after an interruption.
 */
export async function restoreBackup(
  store: Store,
  path: string,
  report: (tournament: string, outcome: Outcome) => void,
): Promise<void> {
  for await (const item of readBackup(path)) {
    if (item.kind === 'tournament') {
      report(item.id, await restoreTournament(store, item));
    } else {
      const { collection, key, value } = item;
      await store.writeRecords({ collection }, [{ key, value, expected: null }]);
    }
    // SQLite's write lock has no queue: without a gap, a running server might never get it.
    await sleep(1);
  }
}

async function restoreTournament(store: Store, saved: StoredTournament): Promise<Outcome> {
  const { id, entries, listing, dueAt } = saved;
  const held = (await store.read(id)) ?? [];
  if (!isDeepStrictEqual(held.slice(0, entries.length), entries.slice(0, held.length))) {
    return 'different';
  }
  if (held.length >= entries.length) return 'present';

  const outdated = [...(await store.records({ tournament: id })).keys()];
  const applied = await store.append(id, {
    expectedVersion: held.length,
    entries: entries.slice(held.length),
    records: [...outdated.map((key) => ({ key, value: null })), ...saved.records],
    listing,
    dueAt,
  });
  return applied ? 'restored' : restoreTournament(store, saved);
}
