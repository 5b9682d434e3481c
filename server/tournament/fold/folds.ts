import type { Event, LogEntry } from '../log/events.ts';
import type { InPlay, Round, State } from '../state.ts';

/** What each type of event does to the state. */
export type Folds<Events extends Event> = {
  [Type in Events['type']]: (
    state: State,
    event: Extract<Events, { type: Type }>,
    entry: Pick<LogEntry, 'at' | 'by'>,
  ) => State;
};

export function withRound(state: State, number: number, fields: Partial<Round>): State {
  const { rounds } = state;
  return { ...state, rounds: rounds.with(number - 1, { ...rounds[number - 1], ...fields }) };
}

export function withInPlay(state: State, fields: Partial<InPlay>): State {
  return { ...state, inPlay: { ...state.inPlay, ...fields } };
}
