import { emptyState, Folding } from './fold/fold.ts';
import { type StoredEntry, upgrade } from './log/upgrade.ts';
import type { State } from './state.ts';

/** The state that a stored log gives. */
export function replay(id: string, log: readonly StoredEntry[]): State {
  const folding = new Folding(emptyState(id));
  for (const stored of log) folding.add(upgrade(stored, folding.rough));
  return folding.finish();
}
