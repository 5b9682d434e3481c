import { roundsCounted, tiebreaksOf } from '../../../engine/standings/standings.ts';
import { mapInSteps, type Steps } from '../../../engine/steps.ts';
import { type TrfFormat, trfLines } from '../../../engine/trf/write.ts';
import type { State } from '../state.ts';
import { toEngineInSteps } from '../to-engine.ts';
import { placesAfter } from './rankings.ts';

export function* trfOf(state: State, format: TrfFormat, isPrivate: boolean): Steps<Uint8Array[]> {
  const tournament = yield* toEngineInSteps(isPrivate ? state : withoutPrivateFacts(state));
  // A file ranks by the system's tie-breaks where none are set, and leaves out rounds entered ahead.
  const round = roundsCounted(tournament);
  const isRankedAlike =
    round === state.rounds.length &&
    tiebreaksOf(tournament, {}).join() === state.settings.tiebreaks.join();
  const ranks = isRankedAlike ? (yield* placesAfter(state, round)).ranks : undefined;
  const lines = yield* trfLines(tournament, format, ranks);
  return yield* mapInSteps(lines, 1, (line) => Buffer.from(line));
}

/** FIDE ids stay, as they do in every public list. The byes of past rounds are in the rounds. */
function withoutPrivateFacts(state: State): State {
  const details = [...state.details].map(
    ([id, { fideId }]) => [id, { fideId, birthDate: null, sex: null }] as const,
  );
  return { ...state, details: new Map(details), forbidden: [], requestedByes: [] };
}
