/** What one player is told about a round. */
import { channelMention, userMention } from 'discord.js';
import {
  type Board,
  formatPoints,
  isRoundRobin,
  type OnlineGame,
  type PlayerId,
  pairingScores,
  type Round,
  type Seat,
  seatOf,
} from '../../../shared/index.ts';
import { pointsText, smallPrint } from '../text/format.ts';
import { lines, type Message } from '../text/message.ts';
import { isOnLichess, type Tournament } from '../tournament.ts';
import { gameButtons } from './game-buttons.ts';
import { nameOf, pageLink, roundTitle } from './names.ts';
import { playLines } from './play.ts';
import { adjournedNote, forfeitedAhead } from './round.ts';
import { ANNULLED_NOTE } from './standings.ts';

const REPLACED: Record<NonNullable<OnlineGame['replaces']>, string> = {
  aborted: '**Your game was aborted**, so you play it again. The earlier link no longer counts.',
  expired: '**Your link has expired.** This replaces it.',
  changed:
    "**The clock, the colours or a player's account has changed.** The earlier link no longer counts.",
};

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
    changeLine(tournament, seat?.board, isChange),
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
    buttons: seat && !isFree ? gameButtons(tournament, round, seat) : [],
  };
}

function changeLine(
  tournament: Tournament,
  board: Board | undefined,
  isChange: boolean,
): string | null {
  const { replaces, status } = board?.online ?? {};
  if (replaces && (status === 'waiting' || status === 'ordered')) return REPLACED[replaces];
  if (!isChange) return null;
  const link = isOnLichess(tournament) ? ', and any link in it' : '';
  return `**Your pairing has changed.** This replaces the earlier one${link}.`;
}

function gameLines(tournament: Tournament, round: Round, player: PlayerId, seat: Seat): string {
  const { board, colour, opponent } = seat;
  const before = pairingScores(tournament, round.round);
  const [own, theirs] = [player, opponent].map((id) => before.get(id) ?? 0);
  const rating = tournament.playersById.get(opponent)?.rating;
  const user = tournament.membersByPlayer.get(opponent)?.user;
  return lines(
    `Board ${board.board}: you have **${colour === 'white' ? 'White' : 'Black'}** against ` +
      `**${nameOf(tournament, opponent)}**${rating ? ` (${rating})` : ''}.`,
    own === theirs
      ? `You both have ${pointsText(own)}.`
      : `You have ${pointsText(own)}, and they have ${formatPoints(theirs)}.`,
    adjournedNote(tournament, round, (id) => id === player || id === opponent),
    user && `To get in touch, tap ${userMention(user)}.`,
    playLines(tournament, round, seat),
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
