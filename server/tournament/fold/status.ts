import { isFinal, type State } from '../state.ts';

/** It follows from the rest and no fold reads it, so it is worked out when the state is wanted. */
export function withStatus(state: State): State {
  const status = statusOf(state);
  return status === state.status ? state : { ...state, status };
}

function statusOf({ ended, rounds, settings }: State): State['status'] {
  if (ended) return ended;
  if (rounds.length === 0) return 'entries';
  if (rounds.length < settings.rounds) return 'playing';
  const unfinished = rounds.findLast(({ games }) => games.some(({ result }) => !isFinal(result)));
  return unfinished ? 'playing' : 'finished';
}
