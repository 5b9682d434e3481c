/** What anyone may see. What a change leaves alone keeps its identity here too. */
import { makeResult } from '../../../shared/results.ts';
import type * as Wire from '../../../shared/types.ts';
import { describeCut, describeFailure } from '../sentences/failures.ts';
import type { Game, Round, State } from '../state.ts';
import { endOfWait } from '../timers.ts';

/** Makes a view once for each object, and keeps it for as long as the object lives. */
function memoised<Source extends object, View>(
  make: (source: Source) => View,
): (source: Source) => View {
  const views = new WeakMap<Source, View>();
  return (source) => {
    if (!views.has(source)) views.set(source, make(source));
    return views.get(source) as View;
  };
}

const boardView = memoised(
  ({ board, white, black, result }: Game): Wire.Board => ({
    board,
    white,
    black,
    result: makeResult(result),
  }),
);

export const roundView = memoised(
  ({ number, games, byes, publishedAt, deadline }: Round): Wire.Round => ({
    round: number,
    boards: games.map(boardView),
    byes,
    publishedAt,
    deadline,
  }),
);

export const snapshotOf = memoised(
  (state: State): Wire.Snapshot => ({
    id: state.id,
    seq: state.seq,
    name: state.name,
    createdAt: state.createdAt,
    status: state.status,
    settings: state.settings,
    pointSystem: state.pointSystem,
    announcement: state.announcement,
    startsAt: state.startsAt,
    paused: state.pausedAt !== null,
    stalled: state.stalled && describeFailure(state, state.stalled),
    waitsUntil: endOfWait(state),
    endedEarly: describeCut(state),
    plannedRounds: state.planned?.rounds ?? null,
    players: state.players,
    rounds: state.rounds.map(roundView),
  }),
);
