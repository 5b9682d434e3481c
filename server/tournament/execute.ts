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

const checkedEvents = new WeakSet<Event>();

/** The schema drops any field that it does not know, so none of the API's can slip into a log. */
export function checked(event: Event): Event {
  return checkedEvents.has(event) ? event : markChecked(LogEntry.shape.events.element.parse(event));
}

/** For the copy of an event that another thread has checked: a large import takes seconds. */
export function markChecked(event: Event): Event {
  checkedEvents.add(event);
  return event;
}

/** Makes an entry of a command's events, and of the format, times and links that follow from them. */
export function execute(before: State, events: Event[], by: Actor, at: number): Executed {
  const heading = LogEntry.parse({ format: FORMAT_VERSION, at, by, events: [] });
  const apply = (all: Event[]): Executed => {
    const entry = { ...heading, events: all.map(checked) };
    return { entry, state: fold(before, entry) };
  };
  const followedBy = (done: Executed, more: Event[]): Executed =>
    more.length === 0 ? done : apply([...done.entry.events, ...more]);
  const decided = apply(events);
  const fitted = followedBy(decided, refitFormat(before, decided.state));
  const timed = followedBy(fitted, reschedule(before, fitted.state, events, at));
  return followedBy(timed, refitLinks(before, timed.state, events, at));
}
