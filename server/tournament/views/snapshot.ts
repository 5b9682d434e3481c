/** What anyone may see. What a change leaves alone keeps its identity here too. */
import { isOver } from '../../../shared/progress.ts';
import { makeResult } from '../../../shared/results.ts';
import type * as Wire from '../../../shared/types.ts';
import { describeCut, describeFailure } from '../sentences/failures.ts';
import { DOUBTS } from '../sentences/online.ts';
import type { Game, OnlineGame, Round, State } from '../state.ts';
import { endOfWait } from '../timers.ts';
import { memoised } from './memoised.ts';

function onlineView({ status, link, cause, doubt }: OnlineGame): Wire.OnlineGame {
  return {
    status: status === 'idle' ? 'waiting' : status,
    url: link?.url ?? null,
    ...(cause !== 'paired' && cause !== 'corrected' && { replaces: cause }),
    ...(doubt && { doubt: DOUBTS[doubt] }),
  };
}

const boardView = memoised(
  ({ board, white, black, result, online }: Game): Wire.Board => ({
    board,
    white,
    black,
    result: makeResult(result),
    ...(online && { online: onlineView(online) }),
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
    siteDown: state.siteDown && state.settings.play?.site === 'lichess' && !isOver(state),
    plannedRounds: state.planned?.rounds ?? null,
    players: state.players,
    rounds: state.rounds.map(roundView),
  }),
);
