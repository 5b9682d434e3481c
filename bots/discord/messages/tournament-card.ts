import { ButtonStyle } from 'discord.js';
import {
  counted,
  hasRoundsLeft,
  isOver,
  isRoundRobin,
  listed,
  takesEntries,
} from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import { pointsText, smallPrint } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { isEntered, isOnLichess, type Tournament } from '../tournament.ts';
import { nameOf, organiserMention, pageLink, titleOf } from './names.ts';
import { formatText, gamesText, statusText, timingText } from './status.ts';

const MAX_NAMES_LENGTH = 700;

/** The one message by which members enter. It is edited as the tournament goes on. */
export function tournamentCard(tournament: Tournament): Message {
  const { settings, binding, pointSystem } = tournament;
  const content = lines(
    titleOf(tournament),
    formatText(tournament) +
      (binding.organiser ? ` Organised by ${organiserMention(tournament)}.` : ''),
    !isOver(tournament) && gamesText(settings),
    statusText(tournament),
    !isOver(tournament) && timingText(settings),
    '',
    entriesText(tournament),
    tournament.status === 'entries' &&
      settings.checkIn &&
      'Press **Check in** when you are here: only those who have are paired.',
    hasRoundsLeft(tournament) &&
      smallPrint(
        'Players get a DM each round; `/notify` turns that off. ' +
          (isOnLichess(tournament) ? 'Ratings come from Lichess.' : '`/join` takes your rating.'),
      ),
    smallPrint(
      (isRoundRobin(settings)
        ? ''
        : `Dutch system, ${settings.rules} rules · a bye is worth ${pointsText(pointSystem.byes.pairing)} · `) +
        pageLink(tournament, 'Live page'),
    ),
  );
  const isOpen = hasRoundsLeft(tournament) || takesEntries(tournament);
  return { content, buttons: isOpen ? [entryButtons(tournament)] : [] };
}

function entriesText(tournament: Tournament): string {
  const entered = isOver(tournament) ? tournament.players : tournament.players.filter(isEntered);
  if (entered.length === 0) return '**0 players** so far.';

  const names = entered.map(({ id }) => nameOf(tournament, id));
  let shown = 1;
  while (shown < names.length && names.slice(0, shown + 1).join().length < MAX_NAMES_LENGTH)
    shown++;
  const present = entered.filter(({ status }) => status === 'active').length;
  const isCheckingIn = tournament.settings.checkIn && tournament.status === 'entries';
  const checkedIn = isCheckingIn ? `, ${present} checked in` : '';
  return `**${counted(entered.length, 'player')}${checkedIn}:** ${listed(names, shown)}`;
}

export function joinButton(tournament: Tournament): Button {
  const site = isOnLichess(tournament) ? ['lichess'] : [];
  return {
    label: 'Join',
    id: makeButtonId('join', tournament.id, ...site),
    style: ButtonStyle.Success,
  };
}

export function entryButtons(tournament: Tournament): Button[] {
  const { id, settings } = tournament;
  const checkIn: Button = {
    label: 'Check in',
    id: makeButtonId('check-in', id),
    style: ButtonStyle.Primary,
  };
  return [
    joinButton(tournament),
    ...(settings.checkIn ? [checkIn] : []),
    { label: 'Leave', id: makeButtonId('leave', id), style: ButtonStyle.Secondary },
  ];
}
