import type { PairingFailure } from './log/values.ts';
import { Refusal } from './refusal.ts';
import { describeFailure } from './sentences/failures.ts';
import type { State } from './state.ts';

/** A round could not be paired. It keeps the facts, which an automatic round writes to the log. */
export class PairingRefusal extends Refusal {
  readonly failure: PairingFailure;

  constructor(state: State, failure: PairingFailure) {
    const { code } = failure;
    super(
      code === 'dead-end' || code === 'too-few-players' ? code : 'pairing-failed',
      describeFailure(state, failure),
      code === 'dead-end' ? { players: failure.players } : {},
    );
    this.failure = failure;
  }
}
