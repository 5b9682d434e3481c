import { emptyState, fold } from './fold/fold.ts';
import type { EventOf, LogEntry } from './log/events.ts';
import { type StoredEntry, upgrade } from './log/upgrade.ts';
import type { State } from './state.ts';

/** The state that a stored log gives. */
export function replay(id: string, log: readonly StoredEntry[]): State {
  let state = emptyState(id);
  while (state.seq < log.length) {
    const { entry, count } = nextStep(log, state);
    state = { ...fold(state, entry), seq: state.seq + count };
  }
  return state;
}

/**
 * The next entry, or a run of additions joined into one. Each addition renumbers the field, so
 * thousands in a row would take seconds to fold one by one.
 */
function nextStep(log: readonly StoredEntry[], state: State): { entry: LogEntry; count: number } {
  const entry = upgrade(log[state.seq], state);
  const first = additionIn(entry);
  if (!first) return { entry, count: 1 };
  const run = [first];
  while (state.seq + run.length < log.length) {
    const next = additionIn(upgrade(log[state.seq + run.length], state));
    if (next?.status !== first.status) break;
    run.push(next);
  }
  const joined = { ...first, players: run.flatMap(({ players }) => players) };
  return { entry: { ...entry, events: [joined] }, count: run.length };
}

function additionIn({ events }: LogEntry): EventOf<'players-added'> | null {
  return events.length === 1 && events[0].type === 'players-added' ? events[0] : null;
}
