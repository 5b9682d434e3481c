/** What an automatic tournament does when a round can't be paired. */
import type { Event, EventOf } from '../log/events.ts';
import { PairingRefusal } from '../pairing-refusal.ts';
import { addSeconds } from '../settings.ts';
import { isFinal, type State } from '../state.ts';
import { waitSeconds } from '../timers.ts';
import { withFormatFitted } from './format.ts';
import { playersReady } from './rounds.ts';

const PAIRING_ATTEMPTS = 3;
const RETRY_SECONDS = 2;

/** A dead end stops the schedule at once; a failure of the engine, after a few attempts. */
export function onPairingFailure(state: State, error: unknown, now: number): Event[] {
  if (!(error instanceof PairingRefusal)) throw error;
  const { failure } = error;
  const finishes = state.settings.atDeadEnd === 'finish';
  const hasBegun = state.rounds.length > 0;
  const failed = { type: 'pairing-failed', failure, retryAt: null } as const;
  if (finishes && hasBegun && failure.code === 'dead-end') {
    return [failed, ...cutShort(state, failure.code)];
  }
  if (finishes && failure.code === 'too-few-players') {
    // To join and leave again in the break must not put the end off.
    const waitsUntil = (hasBegun && state.waitsUntil) || addSeconds(now, waitSeconds(state));
    return [{ ...failed, waitsUntil }];
  }
  const isTransient = error.code === 'pairing-failed' && state.failures + 1 < PAIRING_ATTEMPTS;
  const retryAt = isTransient ? addSeconds(now, RETRY_SECONDS * state.failures) : null;
  return [{ ...failed, retryAt }];
}

/** With an adjourned game, the tournament finishes when that does. */
export function cutShort({ rounds }: State, cause: EventOf<'cut-short'>['cause']): Event[] {
  const cut: Event = { type: 'cut-short', cause };
  if (rounds.length === 0) return [cut, { type: 'ended', as: 'cancelled' }];
  const isComplete = rounds.every(({ games }) => games.every(({ result }) => isFinal(result)));
  if (isComplete) return [cut, { type: 'ended', as: 'finished' }];
  return [{ type: 'settings-changed', change: { rounds: rounds.length } }, cut];
}

/**
 * A wait for players ends when two are due, or when a new start is set. The round then follows a
 * break, in which others can still come. A tournament with neither setting for small fields waits
 * for its arbiter instead.
 */
export function endWait(before: State, state: State, now: number): Event[] {
  const { settings, stalled, startsAt } = state;
  const restarts = settings.atDeadEnd === 'finish' || settings.smallField === 'round-robin';
  if (!restarts || stalled?.code !== 'too-few-players' || stalled !== before.stalled) return [];
  if (startsAt !== before.startsAt) return [{ type: 'wait-ended' }];
  if (playersReady(withFormatFitted(state).state) < 2) return [];
  const change = { startsAt: addSeconds(now, settings.breakSeconds) };
  return [{ type: 'wait-ended' }, { type: 'schedule-changed', change }];
}
