import { counted } from '../../../engine/english.ts';
import { deadEndSentence } from '../../../engine/obstacle-sentences.ts';
import { DELIVERY_FAILURES, type DeliveryFailure } from '../../../shared/delivery-failures.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type * as Wire from '../../../shared/types.ts';
import type { MissedNotice, PairingFailure } from '../log/values.ts';
import type { State } from '../state.ts';
import { numberedName } from './names.ts';

const AFTER_ENGINE_FAILURE = 'Nothing has changed. Try again, or pair by hand.';

/** Why a round could not be paired, and what to do about it. */
export function describeFailure(state: State, failure: PairingFailure): string {
  switch (failure.code) {
    case 'dead-end':
      return `${describeDeadEnd(state, failure)} Pair the round by hand, or finish the tournament.`;
    case 'too-few-players': {
      const { round, toPair, notCheckedIn } = failure;
      const cause = `it takes two players, and ${toPair === 0 ? 'none' : 'only one'} is due to play`;
      const hint = notCheckedIn ? ` Still to check in: ${counted(notCheckedIn, 'player')}.` : '';
      return `Round ${round} can't be paired: ${cause}.${hint}`;
    }
    case 'too-many-players': {
      const cause = `${failure.players} players need more than ${LIMITS.rounds} rounds to all play all`;
      return `Round ${failure.round} can't be paired: ${cause}. Choose the Swiss system.`;
    }
    case 'timeout':
    case 'crash':
      return `Round ${failure.round} was not paired: ${engineFault(failure)}. ${AFTER_ENGINE_FAILURE}`;
    case 'text':
      return failure.text;
  }
}

/** Why the schedule gave up on the remaining rounds, for the players. */
export function describeCut({
  cutShortBy,
  rounds,
}: Pick<State, 'cutShortBy' | 'rounds'>): string | null {
  if (!cutShortBy) return null;
  if (rounds.length === 0) return 'Fewer than two players came.';
  const cause =
    cutShortBy === 'dead-end'
      ? 'the rules allow no further pairing of these players'
      : 'fewer than two players were left';
  return `Round ${rounds.length} was the last, because ${cause}.`;
}

export type DeadEnd = Extract<PairingFailure, { code: 'dead-end' }>;

export function describeDeadEnd(state: State, { round, players, causes }: DeadEnd): string {
  const names = players.map((id) => numberedName(state, id));
  return deadEndSentence(round, names, causes);
}

export type EngineFailure = Extract<PairingFailure, { code: 'timeout' | 'crash' }>;

export function engineFault(failure: EngineFailure): string {
  return failure.code === 'timeout'
    ? `the engine ran past its limit of ${failure.seconds} s`
    : `the engine failed (${failure.error})`;
}

export function describeMissed({ player, round, cause }: MissedNotice): Wire.Missed {
  const reason = 'text' in cause ? cause.text : DELIVERY_FAILURES[cause.code as DeliveryFailure];
  return { player, round, reason };
}
