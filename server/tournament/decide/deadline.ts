/** What becomes of a game when its time is up. */
import { forfeitOfAbsent } from '../../../engine/board-result.ts';
import type { Event } from '../log/events.ts';
import type { BoardResult, Settings } from '../log/values.ts';
import { DRAW, reportOn } from '../report-state.ts';
import { type Game, isRunning, openGames, playerOf, type State } from '../state.ts';
import { changeResult, reportedResult } from './results.ts';

const AT_DEADLINE: Record<Settings['atDeadline'], BoardResult | null> = {
  'double-forfeit': { kind: 'forfeit', winner: null },
  draw: DRAW,
  adjourn: { kind: 'adjourned' },
  wait: null,
};

/**
 * A game is left open while its last report, or the withdrawal of one, can still be answered.
 * Reports that conflicted before the deadline have had their answer. A game on a site is left open
 * while it runs, or its link is new.
 */
export function closeRound(state: State, now: number): Event[] {
  const { reports, closings, timers } = state.inPlay;
  const deadline = state.rounds.at(-1)?.deadline ?? now;
  const isUp = (game: Game): boolean => {
    const said = reports[game.id];
    if (isRunning(game)) return false;
    if (!said) return (closings[game.id] ?? 0) <= now;
    if (said.at < deadline && reportOn(state, game)?.state === 'conflict') return true;
    return said.confirmsAt <= now && !timers[game.id]?.stoppedBy;
  };
  const results = openGames(state.rounds.at(-1))
    .filter(isUp)
    .flatMap((game) => closeGame(state, game));
  return [{ type: 'deadline-passed' }, ...results];
}

export function closeGame(state: State, game: Game): Event[] {
  const round = state.rounds.length;
  const report = reportOn(state, game);
  if (report?.state === 'pending') return reportedResult(state, game, report.result);
  const policy = AT_DEADLINE[state.settings.atDeadline];
  // It was played, and only an arbiter can say what it is worth. The other games go on meanwhile.
  if (game.online?.doubt) return changeResult(state, round, game, policy && AT_DEADLINE.adjourn);
  const forfeit = report ? null : forfeitOfWithdrawn(state, game);
  if (forfeit || !state.inPlay.reports[game.id]) {
    return changeResult(state, round, game, forfeit ?? policy);
  }
  // A game that was disputed, or whose report was taken back, was played: nobody counts as absent.
  return policy ? [{ type: 'result-set', round, game: game.id, result: policy }] : [];
}

/** A player who has left the tournament, with no word of their game, has forfeited it. */
function forfeitOfWithdrawn(state: State, game: Game): BoardResult | null {
  return forfeitOfAbsent((colour) => playerOf(state, game[colour]).status !== 'withdrawn');
}
