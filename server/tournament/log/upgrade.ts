import { FORMAT_VERSION } from '../../store/store.ts';
import type { State } from '../state.ts';
import type { Event, LogEntry } from './events.ts';
import { type Format1Entry, type Format1Setting, fromFormat1 } from './format-1.ts';
import type { Settings } from './values.ts';

/**
 * Every setting that came after format 1, with the value that makes an older tournament behave as
 * it did. A new setting does not compile until it is here.
 */
const LATER_SETTINGS: Omit<Settings, Format1Setting> = {
  system: 'dutch',
  smallField: 'keep',
  noShowSeconds: 0,
  callSeconds: 0,
  atDeadEnd: 'wait',
  play: null,
  barMarked: false,
  requireProof: false,
  moveDelaySeconds: 0,
};

/** An entry as the store holds it. Format 1 did not name itself. */
export type StoredEntry = Format1Entry | LogEntry;

/**
 * A stored entry of any release, in today's format. The store keeps it as it was written.
 * `before` is the state that the entries before it give.
 */
export function upgrade(stored: StoredEntry, before: State): LogEntry {
  const { at, by, events } = 'format' in stored ? stored : fromFormat1(stored, before);
  return { format: FORMAT_VERSION, at, by, events: events.map(withLaterSettings) };
}

function withLaterSettings(event: Event): Event {
  if (event.type !== 'created') return event;
  return { ...event, settings: { ...LATER_SETTINGS, ...event.settings } };
}
