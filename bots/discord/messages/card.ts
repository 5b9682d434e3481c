import { ButtonStyle } from 'discord.js';
import type { Settings } from '../../../shared/index.ts';
import { buttonId } from '../buttons/ids.ts';
import { inWords } from '../input/duration.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { aside, count, listOf, moment, points } from '../text/phrases.ts';
import { hasRoundsLeft, isEntered, isOver, type Tournament } from '../tournament.ts';
import { nameOf, organiserOf, pageLink, titleOf } from './names.ts';

const NAMES_LENGTH = 700;

export const AT_DEADLINE: Record<Settings['atDeadline'], string> = {
  'double-forfeit': 'is forfeited by both players',
  draw: 'is a draw',
  adjourn: 'is adjourned',
  wait: 'waits for the organiser',
};

/** The one message by which members enter. It is edited as the tournament goes on. */
export function card(tournament: Tournament): Message {
  const { settings, binding, pointSystem } = tournament;
  const content = lines(
    titleOf(tournament),
    `Swiss, ${count(settings.rounds, 'round')}.` +
      (binding.organiser ? ` Organised by ${organiserOf(tournament)}.` : ''),
    stateOf(tournament),
    !isOver(tournament) && timingOf(settings),
    '',
    entriesOf(tournament),
    tournament.status === 'entries' &&
      settings.checkIn &&
      'Press **Check in** when you are here: only those who have are paired.',
    hasRoundsLeft(tournament) &&
      aside('Players get a DM each round; `/notify` turns that off. `/join` takes your rating.'),
    aside(
      `Dutch system, ${settings.rules} rules · a bye is worth ${points(pointSystem.byes.pairing)}` +
        ` · ${pageLink(tournament, 'Live page')}`,
    ),
  );
  return { content, buttons: hasRoundsLeft(tournament) ? [entryButtons(tournament)] : [] };
}

/** Where the tournament stands, and what comes next. */
export function stateOf(tournament: Tournament): string {
  const { status, rounds, paused } = tournament;
  if (status === 'cancelled') return 'It was cancelled.';
  if (status === 'finished') return `It finished after ${count(rounds.length, 'round')}.`;
  const isPlaying = rounds.at(-1)?.boards.some(({ result }) => result === null);
  if (!isPlaying) return nextRoundOf(tournament);
  return `Round ${rounds.length} is being played.${paused ? ' The schedule is paused.' : ''}`;
}

export function nextRoundOf({ rounds, startsAt, paused, settings }: Tournament): string {
  const next = `Round ${rounds.length + 1}`;
  if (paused) return `The schedule is paused. ${next} starts when the organiser resumes it.`;
  if (startsAt && settings.automatic) return `${next} starts at ${moment(startsAt)}.`;
  return `${next} starts when the organiser pairs it.`;
}

function timingOf(settings: Settings): string | null {
  const { roundSeconds, waitForDeadline, atDeadline, automatic, breakSeconds } = settings;
  const sentences = [
    roundSeconds && `A round lasts ${waitForDeadline ? '' : 'up to '}${inWords(roundSeconds)}.`,
    roundSeconds && `A game with no result by then ${AT_DEADLINE[atDeadline]}.`,
    automatic && breakSeconds && `The break between rounds is ${inWords(breakSeconds)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}

function entriesOf(tournament: Tournament): string {
  const entered = isOver(tournament) ? tournament.players : tournament.players.filter(isEntered);
  if (entered.length === 0) return '**0 players** so far.';

  const names: string[] = [];
  for (const { id } of entered) {
    if (names.join().length < NAMES_LENGTH) names.push(nameOf(tournament, id));
  }
  if (names.length < entered.length) names.push(`${entered.length - names.length} more`);
  const present = entered.filter(({ status }) => status === 'active').length;
  const checkedIn = tournament.settings.checkIn ? `, ${present} checked in` : '';
  return `**${count(entered.length, 'player')}${checkedIn}:** ${listOf(names)}`;
}

function entryButtons({ id, settings }: Tournament): Button[] {
  const checkIn: Button = {
    label: 'Check in',
    id: buttonId('check-in', id),
    style: ButtonStyle.Primary,
  };
  return [
    { label: 'Join', id: buttonId('join', id), style: ButtonStyle.Success },
    ...(settings.checkIn ? [checkIn] : []),
    { label: 'Leave', id: buttonId('leave', id), style: ButtonStyle.Secondary },
  ];
}
