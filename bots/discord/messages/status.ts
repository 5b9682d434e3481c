/** What kind of tournament it is, where it stands, and what comes next. */
import {
  counted,
  formatName,
  isRoundRobin,
  openBoards,
  type Settings,
} from '../../../shared/index.ts';
import { formatDuration } from '../input/duration.ts';
import { timestamp } from '../text/format.ts';
import type { Tournament } from '../tournament.ts';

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
  const { roundSeconds, waitForDeadline, atDeadline, automatic, breakSeconds } = settings;
  const sentences = [
    roundSeconds &&
      `A round lasts ${waitForDeadline ? '' : 'up to '}${formatDuration(roundSeconds)}.`,
    roundSeconds && `A game with no result by then ${AT_DEADLINE_TEXTS[atDeadline]}.`,
    automatic && breakSeconds && `The break between rounds is ${formatDuration(breakSeconds)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}
