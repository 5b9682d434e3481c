import { FORMAT_VERSION } from '../store/store.ts';
import { refitFormat } from './decide/format.ts';
import { refitLinks } from './decide/links.ts';
import { reschedule } from './decide/schedule.ts';
import { fold } from './fold/fold.ts';
import { type Event, LogEntry } from './log/events.ts';
import type { Actor } from './log/values.ts';
import type { State } from './state.ts';

/** An entry that is ready for the log, and the state that it leads to. */
export interface Executed {
  entry: LogEntry;
  state: State;
}

/** Makes an entry of a command's events, and of the format, times and links that follow from them. */
export function execute(before: State, events: Event[], by: Actor, at: number): Executed {
  const apply = (all: Event[]): Executed => {
    // The schema drops any field that it does not know, so none of the API's can slip into a log.
    const entry = LogEntry.parse({ format: FORMAT_VERSION, at, by, events: all });
    return { entry, state: fold(before, entry) };
  };
  const followedBy = (done: Executed, more: Event[]): Executed =>
    more.length === 0 ? done : apply([...done.entry.events, ...more]);
  const decided = apply(events);
  const fitted = followedBy(decided, refitFormat(before, decided.state));
  const timed = followedBy(fitted, reschedule(before, fitted.state, events, at));
  return followedBy(timed, refitLinks(before, timed.state, events, at));
}
