import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../store/store.ts';
import { emptyState, Folding } from '../tournament/fold/fold.ts';
import type { LogEntry } from '../tournament/log/events.ts';
import { type StoredEntry, upgrade } from '../tournament/log/upgrade.ts';
import type { State } from '../tournament/state.ts';

/** Entries to read and fold before other requests get a turn: a few milliseconds' work. */
const SLICE = 500;

/** How far a log has been folded. */
export interface Replayed {
  state: State;
  /** By this the store's entry of that `seq` is known to be the same one. */
  lastEntryAt: number;
}

export function unread(id: string): Replayed {
  return { state: emptyState(id), lastEntryAt: 0 };
}

/**
 * Folds the store's log on to the entry `upTo`, or to its end, and shows `look` each entry before
 * it is added. Null if the log is gone, or is no longer the one that was folded so far.
 */
export async function replayStored(
  store: Store,
  from: Replayed,
  upTo = Infinity,
  look?: (entry: LogEntry, before: Folding) => void,
): Promise<Replayed | null> {
  const folding = new Folding(from.state);
  let { lastEntryAt } = from;
  for (;;) {
    const { id, seq } = folding.rough;
    const overlap = seq > 0 ? 1 : 0;
    const count = overlap + Math.min(SLICE, Math.max(0, upTo - seq));
    const read = (await store.read(id, seq - overlap, count)) as StoredEntry[] | null;
    if (!read || (overlap && read[0]?.at !== lastEntryAt)) return null;
    for (const stored of read.slice(overlap)) {
      const entry = upgrade(stored, folding.rough);
      look?.(entry, folding);
      folding.add(entry);
      lastEntryAt = entry.at;
    }
    if (read.length < overlap + SLICE) return { state: folding.finish(), lastEntryAt };
    await nextTurn();
  }
}
