import type { Round, Snapshot } from '../../../shared/types.ts';
import type { Event, LogEntry } from '../events.ts';
import type { InPlay, State } from '../state.ts';

/** What each type of event does to the state. */
export type Folds<Events extends Event> = {
  [Type in Events['type']]: (
    state: State,
    event: Extract<Events, { type: Type }>,
    entry: Pick<LogEntry, 'at' | 'by'>,
  ) => State;
};

export function withPublic(state: State, fields: Partial<Snapshot>): State {
  return { ...state, snapshot: { ...state.snapshot, ...fields } };
}

export function withRound(state: State, round: number, fields: Partial<Round>): State {
  const { rounds } = state.snapshot;
  return withPublic(state, { rounds: rounds.with(round - 1, { ...rounds[round - 1], ...fields }) });
}

export function withInPlay(state: State, fields: Partial<InPlay>): State {
  return { ...state, inPlay: { ...state.inPlay, ...fields } };
}
