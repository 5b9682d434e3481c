import { ButtonStyle } from 'discord.js';
import {
  counted,
  hasRoundsLeft,
  isOver,
  listed,
  openBoards,
  type Settings,
} from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import { formatDuration } from '../input/duration.ts';
import { pointsText, smallPrint, timestamp } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { isEntered, type Tournament } from '../tournament.ts';
import { nameOf, organiserMention, pageLink, titleOf } from './names.ts';

const MAX_NAMES_LENGTH = 700;

export const AT_DEADLINE_TEXTS: Record<Settings['atDeadline'], string> = {
  'double-forfeit': 'is forfeited by both players',
  draw: 'is a draw',
  adjourn: 'is adjourned',
  wait: 'waits for the organiser',
};

/** The one message by which members enter. It is edited as the tournament goes on. */
export function tournamentCard(tournament: Tournament): Message {
  const { settings, binding, pointSystem } = tournament;
  const content = lines(
    titleOf(tournament),
    `Swiss, ${counted(settings.rounds, 'round')}.` +
      (binding.organiser ? ` Organised by ${organiserMention(tournament)}.` : ''),
    statusText(tournament),
    !isOver(tournament) && timingText(settings),
    '',
    entriesText(tournament),
    tournament.status === 'entries' &&
      settings.checkIn &&
      'Press **Check in** when you are here: only those who have are paired.',
    hasRoundsLeft(tournament) &&
      smallPrint(
        'Players get a DM each round; `/notify` turns that off. `/join` takes your rating.',
      ),
    smallPrint(
      `Dutch system, ${settings.rules} rules · a bye is worth ${pointsText(pointSystem.byes.pairing)}` +
        ` · ${pageLink(tournament, 'Live page')}`,
    ),
  );
  return { content, buttons: hasRoundsLeft(tournament) ? [entryButtons(tournament)] : [] };
}

/** Where the tournament stands, and what comes next. */
export function statusText(tournament: Tournament): string {
  const { status, rounds, paused } = tournament;
  if (status === 'cancelled') return 'It was cancelled.';
  if (status === 'finished') return `It finished after ${counted(rounds.length, 'round')}.`;
  if (openBoards(rounds.at(-1)).length === 0) return nextRoundText(tournament);
  return `Round ${rounds.length} is being played.${paused ? ' The schedule is paused.' : ''}`;
}

export function nextRoundText({ rounds, startsAt, paused, settings }: Tournament): string {
  const next = `Round ${rounds.length + 1}`;
  if (paused) return `The schedule is paused. ${next} starts when the organiser resumes it.`;
  if (startsAt && settings.automatic) return `${next} starts at ${timestamp(startsAt)}.`;
  return `${next} starts when the organiser pairs it.`;
}

function timingText(settings: Settings): string | null {
  const { roundSeconds, waitForDeadline, atDeadline, automatic, breakSeconds } = settings;
  const sentences = [
    roundSeconds &&
      `A round lasts ${waitForDeadline ? '' : 'up to '}${formatDuration(roundSeconds)}.`,
    roundSeconds && `A game with no result by then ${AT_DEADLINE_TEXTS[atDeadline]}.`,
    automatic && breakSeconds && `The break between rounds is ${formatDuration(breakSeconds)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}

function entriesText(tournament: Tournament): string {
  const entered = isOver(tournament) ? tournament.players : tournament.players.filter(isEntered);
  if (entered.length === 0) return '**0 players** so far.';

  const names = entered.map(({ id }) => nameOf(tournament, id));
  let shown = 1;
  while (shown < names.length && names.slice(0, shown + 1).join().length < MAX_NAMES_LENGTH)
    shown++;
  const present = entered.filter(({ status }) => status === 'active').length;
  const checkedIn = tournament.settings.checkIn ? `, ${present} checked in` : '';
  return `**${counted(entered.length, 'player')}${checkedIn}:** ${listed(names, shown)}`;
}

function entryButtons({ id, settings }: Tournament): Button[] {
  const checkIn: Button = {
    label: 'Check in',
    id: makeButtonId('check-in', id),
    style: ButtonStyle.Primary,
  };
  return [
    { label: 'Join', id: makeButtonId('join', id), style: ButtonStyle.Success },
    ...(settings.checkIn ? [checkIn] : []),
    { label: 'Leave', id: makeButtonId('leave', id), style: ButtonStyle.Secondary },
  ];
}
