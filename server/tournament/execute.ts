import { reschedule } from './decide/schedule.ts';
import type { Actor, Event, LogEntry } from './events.ts';
import { fold } from './fold/fold.ts';
import type { State } from './state.ts';

/** A command's events as an entry of the log, with what follows from them, and the new state. */
export function execute(
  before: State,
  events: Event[],
  by: Actor,
  at: number,
): { entry: LogEntry; state: State } {
  const entry = { at, by, events };
  const state = fold(before, entry);
  const consequences = reschedule(before, state, events, at);
  if (consequences.length === 0) return { entry, state };
  const whole = { at, by, events: [...events, ...consequences] };
  return { entry: whole, state: fold(before, whole) };
}
