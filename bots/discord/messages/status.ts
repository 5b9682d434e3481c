/** What kind of tournament it is, where it stands, and what comes next. */
import {
  counted,
  formatClock,
  formatName,
  isRoundRobin,
  openBoards,
  type Settings,
  SITE_NAMES,
} from '../../../shared/index.ts';
import { formatDuration } from '../input/duration.ts';
import { timestamp } from '../text/format.ts';
import { isOnLichess, type Tournament } from '../tournament.ts';

export const AT_DEADLINE_TEXTS: Record<Settings['atDeadline'], string> = {
  'double-forfeit': 'is forfeited by both players',
  draw: 'is a draw',
  adjourn: 'is adjourned',
  wait: 'waits for the organiser',
};

/** @example 'Swiss, 5 rounds. If 6 or fewer come, everyone plays everyone instead.' */
export function formatText(tournament: Tournament): string {
  const { settings, status } = tournament;
  const name = formatName(tournament);
  if (status === 'entries' && isRoundRobin(settings) && tournament.plannedRounds === null) {
    return `${name}. The number of rounds follows from the number of players.`;
  }
  const mayChange = status === 'entries' && settings.smallField === 'round-robin';
  if (!mayChange) return `${name}, ${counted(settings.rounds, 'round')}.`;
  const rounds = tournament.plannedRounds ?? settings.rounds;
  return `Swiss, ${counted(rounds, 'round')}. If ${rounds + 1} or fewer come, everyone plays everyone instead.`;
}

/** @example '10+5, unrated' */
export function clockText({ play }: Settings): string {
  return play ? `${formatClock(play)}, ${play.rated ? 'rated' : 'unrated'}` : '';
}

export function playText(settings: Settings): string | null {
  const { play } = settings;
  return play && `The games are ${clockText(settings)}, on ${SITE_NAMES[play.site]}.`;
}

/** What is played and where, how results come, and who may enter. */
export function gamesText(settings: Settings): string | null {
  if (!settings.play) return null;
  if (!isOnLichess({ settings })) {
    return `${playText(settings)} White challenges, and the players report the result.`;
  }
  const sentences = [
    playText(settings),
    'Each player gets a link, and results come by themselves.',
    settings.requireProof && 'To join, a member signs in to Lichess.',
    settings.barMarked && "Accounts that Lichess has closed or marked can't enter.",
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Follows a mention of the deadline. */
export function atDeadlineText(settings: Settings): string {
  const exception = isOnLichess({ settings }) ? ', unless it is running on Lichess' : '';
  return `A game with no result by then ${AT_DEADLINE_TEXTS[settings.atDeadline]}${exception}.`;
}

export function statusText(tournament: Tournament): string {
  const { status, rounds, paused, endedEarly } = tournament;
  if (status === 'cancelled') return `It was cancelled.${endedEarly ? ` ${endedEarly}` : ''}`;
  if (status === 'finished') return `It finished after ${counted(rounds.length, 'round')}.`;
  if (openBoards(rounds.at(-1)).length === 0) return nextRoundText(tournament);
  return `Round ${rounds.length} is being played.${paused ? ' The schedule is paused.' : ''}`;
}

/** As `statusText`, with the deadline of a round in play. */
export function scheduleText(tournament: Tournament): string {
  const round = tournament.rounds.at(-1);
  const isTimed = round?.deadline && openBoards(round).length > 0 && !tournament.paused;
  return isTimed
    ? `Round ${round.round} now ends at ${timestamp(round.deadline as number)}.`
    : statusText(tournament);
}

export function nextRoundText(tournament: Tournament): string {
  const { rounds, startsAt, paused, settings, stalled, waitsUntil } = tournament;
  const next = `Round ${rounds.length + 1}`;
  if (rounds.length === settings.rounds)
    return 'It finishes when every adjourned game has a result.';
  if (paused) return `The schedule is paused. ${next} starts when the organiser resumes it.`;
  if (waitsUntil) return `${next} is waiting for players, and starts by itself once two are in.`;
  if (stalled) return `${next} could not be paired, and is waiting for the organiser.`;
  if (!startsAt || !settings.automatic) return `${next} starts when the organiser pairs it.`;
  return startsAt > Date.now()
    ? `${next} starts at ${timestamp(startsAt)}.`
    : `${next} is about to start.`;
}

export function timingText(settings: Settings): string | null {
  const { roundSeconds, waitForDeadline, automatic, breakSeconds } = settings;
  const sentences = [
    roundSeconds &&
      `A round lasts ${waitForDeadline ? '' : 'up to '}${formatDuration(roundSeconds)}.`,
    roundSeconds && atDeadlineText(settings),
    automatic && breakSeconds && `The break between rounds is ${formatDuration(breakSeconds)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}
