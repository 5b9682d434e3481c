/** The times that run against players. Each decides something when it ends. */
import { isOver } from '../../shared/progress.ts';
import type { GameId, TimerId } from './log/values.ts';
import { reportedGames, reportOn } from './report-state.ts';
import {
  type Game,
  type GameReports,
  isRunning,
  openGames,
  type State,
  type TimerAccount,
} from './state.ts';

export interface Timer extends TimerAccount {
  id: TimerId;
  endsAt: number;
  /** How long it ran for at first. */
  seconds: number;
  /** The one that it closes, if it is about a single game. */
  game?: Game;
}

export function timersOf(state: State): Timer[] {
  if (isOver(state)) return [];
  const { settings, rounds, inPlay, pausedAt } = state;
  const round = rounds.at(-1);
  const timer = (id: TimerId, endsAt: number, seconds: number, game?: Game): Timer => {
    const account = inPlay.timers[id] ?? { countedTo: round?.publishedAt ?? 0, stoppedBy: null };
    return { id, endsAt, seconds, game, ...account };
  };
  const timers = reportedGames(state)
    .filter((game) => areReportsTimed(state, game))
    .map((game) => {
      const { confirmsAt } = inPlay.reports[game.id] as GameReports;
      return timer(game.id, confirmsAt, settings.confirmSeconds, game);
    });
  if (pausedAt !== null) return timers;
  if (round?.deadline && !inPlay.deadlinePassed && openGames(round).length > 0) {
    const seconds = settings.roundSeconds ?? (round.deadline - round.publishedAt) / 1000;
    timers.push(timer('deadline', round.deadline, seconds));
  }
  for (const game of isPastDeadline(state) ? openGames(round) : []) {
    const closesAt = inPlay.closings[game.id];
    if (!closesAt || inPlay.reports[game.id]) continue;
    timers.push(timer(closingTimer(game.id), closesAt, secondsToBegin(state), game));
  }
  const waitsUntil = endOfWait(state);
  if (waitsUntil !== null) timers.push(timer('players', waitsUntil, waitSeconds(state)));
  return timers;
}

/** One player's word does not end a running game, unless the site can't tell how it ends. */
function areReportsTimed(state: State, game: Game): boolean {
  const isPending = reportOn(state, game)?.state === 'pending';
  return isRunning(game) ? isPending && state.siteDown : isPending || isPastDeadline(state);
}

const CLOSING = 'closing/';
const DEFAULT_SECONDS_TO_BEGIN = 300;

export const closingTimer = (game: GameId): TimerId => CLOSING + game;

export function gameOfClosingTimer(timer: TimerId): GameId | null {
  return timer.startsWith(CLOSING) ? timer.slice(CLOSING.length) : null;
}

/** How long players have to take up a link, however late it comes. */
export function secondsToBegin({ settings }: State): number {
  const { noShowSeconds, roundSeconds } = settings;
  return Math.min(noShowSeconds || DEFAULT_SECONDS_TO_BEGIN, (roundSeconds ?? Infinity) / 2);
}

/** Whether a game that its players don't settle in time is decided for them. */
function isPastDeadline({ settings, rounds, inPlay, pausedAt }: State): boolean {
  const hasPassed = inPlay.deadlinePassed && Boolean(rounds.at(-1)?.deadline);
  return hasPassed && pausedAt === null && settings.atDeadline !== 'wait';
}

/** Null unless the tournament is waiting for players, and will end without them. */
export function endOfWait({ stalled, settings, waitsUntil }: State): number | null {
  return stalled?.code === 'too-few-players' && settings.atDeadEnd === 'finish' ? waitsUntil : null;
}

/** Long enough for the whole evening, and over before the next one needs the channel. */
const FIRST_WAIT_SECONDS = 12 * 3600;

/** How long a tournament waits for a second player before it ends. */
export function waitSeconds({ settings, rounds }: State): number {
  const roundSeconds = settings.roundSeconds ?? 0;
  if (rounds.length === 0) return Math.max(FIRST_WAIT_SECONDS, roundSeconds);
  return Math.max(5 * settings.breakSeconds, roundSeconds / 3);
}
