import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { readBackup } from './backup.ts';
import type { Store, StoredRecord, StoredTournament } from './store.ts';

/**
 * `restored`: it was missing, or its log stopped short of the backup's. `present`: its log holds
 * all that the backup's does. `different`: the two logs have diverged, and it was left as it is.
 */
export type Outcome = 'restored' | 'present' | 'different';

/** A restored tournament's record of the time from its backup to its return, which nobody played. */
export const RESTORED_KEY = 'restored';
export interface Restored {
  from: number;
  to: number;
}

/**
 * A restored tournament's record of the shortest length to which its log was ever restored. A client
 * that knows a later version may know it from another history.
 */
export const RESTORED_TO_KEY = 'restored-to';

export interface CheckedBackup {
  readonly path: string;
  readonly madeAt: number;
  /** Each tournament, with the records of collections that are about it. */
  readonly tournaments: ReadonlyMap<string, readonly StoredRecord[]>;
  readonly otherRecords: readonly StoredRecord[];
}

/** Reads the whole of a backup, so that a damaged one is refused before anything is written. */
export async function checkBackup(path: string): Promise<CheckedBackup> {
  const tournaments = new Map<string, StoredRecord[]>();
  const otherRecords: StoredRecord[] = [];
  let madeAt = 0;
  const noteTime = ({ at }: { at?: Date }): void => {
    madeAt = at?.getTime() ?? 0;
  };
  for await (const item of readBackup(path, noteTime)) {
    if (item.kind === 'tournament') {
      tournaments.set(item.id, []);
    } else {
      const subject = item.key.split('/').find((part) => tournaments.has(part));
      (tournaments.get(subject ?? '') ?? otherRecords).push(item);
    }
  }
  return { path, madeAt, tournaments, otherRecords };
}

/**
 * Adds to the store what it lacks of a backup. It never takes an entry from a log, so it is safe
 * beside a running server, and safe to run again after an interruption.
 */
export async function restoreBackup(
  store: Store,
  { path, madeAt, tournaments, otherRecords }: CheckedBackup,
  report: (tournament: string, outcome: Outcome) => void,
): Promise<void> {
  for (const { collection, key, value } of otherRecords) {
    await store.writeRecords({ collection }, [{ key, value, expected: null }]);
    await letOthersWrite();
  }
  for await (const item of readBackup(path)) {
    if (item.kind !== 'tournament') continue;
    const away: Restored = { from: madeAt, to: Date.now() };
    const noted = item.dueAt === null ? [] : [{ key: RESTORED_KEY, value: away }];
    const saved = { ...item, records: [...item.records, ...noted] };
    report(item.id, await restoreTournament(store, saved, tournaments.get(item.id) ?? []));
    await letOthersWrite();
  }
}

/** Records about a tournament come back only with it, or notices sent since would be owed again. */
async function restoreTournament(
  store: Store,
  saved: StoredTournament,
  relatedRecords: readonly StoredRecord[],
): Promise<Outcome> {
  const { id, entries, listing, dueAt } = saved;
  const stored = (await store.read(id)) ?? [];
  if (!isDeepStrictEqual(stored.slice(0, entries.length), entries.slice(0, stored.length))) {
    return 'different';
  }
  if (stored.length >= entries.length) return 'present';

  const outdated = await store.records({ tournament: id });
  const earlier = [
    outdated.get(RESTORED_TO_KEY),
    saved.records.find(({ key }) => key === RESTORED_TO_KEY)?.value,
  ];
  const restoredTo = Math.min(entries.length, ...earlier.filter((it) => typeof it === 'number'));
  const applied = await store.append(id, {
    expectedVersion: stored.length,
    entries: entries.slice(stored.length),
    records: [
      ...[...outdated.keys()].map((key) => ({ key, value: null })),
      ...saved.records,
      { key: RESTORED_TO_KEY, value: restoredTo },
      ...relatedRecords,
    ],
    listing,
    dueAt,
  });
  return applied ? 'restored' : restoreTournament(store, saved, relatedRecords);
}

/** SQLite's write lock has no queue: without a gap, a running server might never get it. */
function letOthersWrite(): Promise<void> {
  return sleep(1);
}
