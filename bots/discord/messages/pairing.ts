/** What one player is told about a round. */
import { channelMention, userMention } from 'discord.js';
import {
  formatPoints,
  isRoundRobin,
  type PlayerId,
  pairingScores,
  type Round,
  type Seat,
  seatOf,
} from '../../../shared/index.ts';
import { accountsFor } from '../input/account.ts';
import { escapeText } from '../text/escape.ts';
import { pointsText, smallPrint, timestamp } from '../text/format.ts';
import { lines, type Message } from '../text/message.ts';
import { findReport, type Tournament } from '../tournament.ts';
import { nameOf, pageLink, roundTitle } from './names.ts';
import { reportButtons } from './reports.ts';
import { adjournedNote, deadlineWarning, forfeitedAhead } from './round.ts';
import { ANNULLED_NOTE } from './standings.ts';

export function pairingMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
  isChange = false,
): Message {
  const seat = seatOf(round, player);
  const isFree = seat && forfeitedAhead(tournament, seat.board).includes(seat.opponent);
  const content = lines(
    roundTitle(tournament, round.round),
    isChange && '**Your pairing has changed.** This replaces the earlier one.',
    isFree &&
      `**${nameOf(tournament, seat.opponent)}** is not playing, so you win this round by forfeit.`,
    isFree && tournament.playersById.get(seat.opponent)?.status !== 'active' && ANNULLED_NOTE,
    seat && !isFree && gameLines(tournament, round, player, seat),
    !seat && byeLine(tournament, round, player),
    smallPrint(
      `In ${channelMention(tournament.binding.channel)} · ${pageLink(tournament, 'Live page')}` +
        ' · `/notify` turns DMs on or off',
    ),
  );

  return {
    content,
    buttons: seat && !isFree ? reportButtons(tournament, round, seat.opponent) : [],
  };
}

export function reminderMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
): Message | null {
  const seat = seatOf(round, player);
  if (!seat || seat.board.result || !round.deadline) return null;
  if (findReport(tournament, round.round, seat.board.board)?.[seat.colour]) return null;
  return {
    content: lines(
      deadlineWarning(tournament, round, round.deadline),
      `How did your game against **${nameOf(tournament, seat.opponent)}** end?`,
    ),
    buttons: reportButtons(tournament, round, seat.opponent),
  };
}

function gameLines(tournament: Tournament, round: Round, player: PlayerId, seat: Seat): string {
  const { board, colour, opponent } = seat;
  const before = pairingScores(tournament, round.round);
  const [own, theirs] = [player, opponent].map((id) => before.get(id) ?? 0);
  const rating = tournament.playersById.get(opponent)?.rating;
  const { user, username } = tournament.membersByPlayer.get(opponent) ?? {};
  const [account] = accountsFor(username ?? '');
  return lines(
    `Board ${board.board}: you have **${colour === 'white' ? 'White' : 'Black'}** against ` +
      `**${nameOf(tournament, opponent)}**${rating ? ` (${rating})` : ''}.`,
    own === theirs
      ? `You both have ${pointsText(own)}.`
      : `You have ${pointsText(own)}, and they have ${formatPoints(theirs)}.`,
    adjournedNote(tournament, round, (id) => id === player || id === opponent),
    user && `To get in touch, tap ${userMention(user)}.`,
    account &&
      `[Challenge them on ${account.site}](<${account.challengeUrl}>), ` +
        `where they are ${escapeText(account.name)}.`,
    round.deadline
      ? `Report your result by ${timestamp(round.deadline, round.publishedAt)}.`
      : 'Report your result when the game is over.',
  );
}

function byeLine(tournament: Tournament, round: Round, player: PlayerId): string {
  const kind = round.byes.find((bye) => bye.player === player)?.kind ?? 'zero';
  if (kind === 'zero') return 'You are not paired in this round.';
  if (isRoundRobin(tournament.settings) && tournament.pointSystem.byes[kind] === 0) {
    return 'You have **no game** this round: it is your turn to sit out.';
  }
  const worth = pointsText(tournament.pointSystem.byes[kind]);
  const total = pointsText(pairingScores(tournament, round.round + 1).get(player) ?? 0);
  const what = kind === 'pairing' ? 'You have the **bye** this round' : 'You sit this round out';
  return lines(
    `${what}: no game, and it is worth ${worth}. You now have ${total}.`,
    adjournedNote(tournament, round, (id) => id === player),
  );
}
