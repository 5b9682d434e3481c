/** Notices between being owed and being delivered. */
import { isOver } from '../../shared/progress.ts';
import type { Event } from './log/events.ts';
import type { MissedNotice } from './log/values.ts';
import { type Content, claimNoticeOn, type Notice } from './notices.ts';
import { onlineNewsHolds } from './online-notices.ts';
import { reportOn } from './report-state.ts';
import { addSeconds } from './settings.ts';
import { findGame, gameOfPlayer, linkedPlayers, openGames, type State } from './state.ts';
import type { Timer } from './timers.ts';

/**
 * A timer stands from `from` until these are delivered: a round's post and its reminder, or the
 * question to a report's opponent. Where a bot can't post, it can't answer a player either.
 */
export function noticesAwaited(
  state: State,
  { id, game, endsAt }: Timer,
): { notice: Content; from: number }[] {
  const round = state.rounds.length;
  const claim = game && claimNoticeOn(state, game);
  if (id !== 'deadline') return claim ? [{ notice: claim, from: 0 }] : [];
  return [
    { notice: { kind: 'round', round }, from: 0 },
    {
      notice: { kind: 'reminder', round },
      from: addSeconds(endsAt, -state.settings.reminderSeconds),
    },
  ];
}

/** Whether a notice that has waited is still true, and still has someone to go to. */
export function stillApplies(notice: Notice, state: State): boolean {
  const { kind, round: number = 0, to, about = to } = notice;
  if (about && !linkedPlayers(state, notice.integration).includes(about)) return false;
  if (kind === 'overview' || kind === 'round-withdrawn') return true;
  if (kind === 'finished' || kind === 'cancelled') return state.status === kind;
  if (state.status === 'cancelled') return false;
  if (kind === 'stalled') return !isOver(state) && Boolean(state.stalled ?? state.cutShortBy);
  if (kind === 'starting-soon') return state.rounds.length === 0 && state.called;
  if (kind === 'format') return state.rounds.length > 0;
  if (kind === 'paused' || kind === 'resumed') {
    return (state.pausedAt !== null) === (kind === 'paused');
  }
  if (kind === 'rescheduled' || kind === 'time-returned') {
    return !isOver(state) && state.publications.every(({ first }) => first < notice.seq);
  }
  if (kind === 'site-down' || kind === 'site-back') {
    return !isOver(state) && state.siteDown === (kind === 'site-down');
  }
  if (kind === 'announcement') return state.announcement !== null;
  const round = state.rounds[number - 1];
  if (!round || state.publications[number - 1].first > notice.seq) return false;
  if (kind === 'result' || kind === 'claim' || kind === 'conflict') {
    const game = notice.game && findGame(round, notice.game);
    if (!game || kind === 'result') return Boolean(game);
    return reportOn(state, game)?.state === (kind === 'claim' ? 'pending' : 'conflict');
  }
  if (kind === 'replay' || kind === 'doubtful') {
    const game = notice.game && findGame(round, notice.game);
    return Boolean(game && onlineNewsHolds(notice, game));
  }
  if (kind === 'report-withdrawn' || kind === 'opponent-left') {
    const game = notice.game && findGame(round, notice.game);
    return Boolean(game && (game.result === null) === (kind === 'report-withdrawn'));
  }
  if (kind === 'reminder' && to) return gameOfPlayer(round, to)?.result === null;
  if (kind === 'reminder' || kind === 'overdue') return openGames(round).length > 0;
  return kind !== 'standings' || openGames(round).length === 0;
}

/** A notice could not be delivered. Of a player's own, only a pairing is worth the arbiter's time. */
export function missNotice(state: State, notice: Notice, cause: MissedNotice['cause']): Event[] {
  const { integration, kind, to: player = null, round = null } = notice;
  if (player && kind !== 'pairing') return [];
  const isKnown = state.missedNotices.some(
    (it) => it.integration === integration && it.player === player && it.round === round,
  );
  return isKnown ? [] : [{ type: 'notice-missed', missed: { integration, player, round, cause } }];
}
