import { type TrfFormat, writeTrf } from '../../../engine/index.ts';
import type { State } from '../state.ts';
import { toEngine } from '../to-engine.ts';

export function trfOf(state: State, format: TrfFormat, isPrivate: boolean): string {
  return writeTrf(toEngine(isPrivate ? state : withoutPrivateFacts(state)), { format });
}

/** FIDE ids stay, as they do in every public list. The byes of past rounds are in the rounds. */
function withoutPrivateFacts(state: State): State {
  const details = [...state.details].map(
    ([id, { fideId }]) => [id, { fideId, birthDate: null, sex: null }] as const,
  );
  return { ...state, details: new Map(details), forbidden: [], requestedByes: [] };
}
