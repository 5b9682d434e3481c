import type { PairingFailure } from './log/values.ts';
import { Refusal } from './refusal.ts';
import { describeFailure } from './sentences/failures.ts';
import type { State } from './state.ts';

const REFUSAL_CODES: Partial<Record<PairingFailure['code'], Refusal['code']>> = {
  'dead-end': 'dead-end',
  'too-few-players': 'too-few-players',
  'too-many-players': 'conflict',
};

/** A round could not be paired. It keeps the facts, which an automatic round writes to the log. */
export class PairingRefusal extends Refusal {
  readonly failure: PairingFailure;

  constructor(state: State, failure: PairingFailure) {
    const { code } = failure;
    super(
      REFUSAL_CODES[code] ?? 'pairing-failed',
      describeFailure(state, failure),
      code === 'dead-end' ? { players: failure.players } : {},
    );
    this.failure = failure;
  }
}
