import { ButtonStyle } from 'discord.js';
import { type Claim, type PlayerId, type Round, seatOf } from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import { countdown } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { findReport, isRunningOnLichess, type Tournament } from '../tournament.ts';
import { playRow } from './game-buttons.ts';
import { nameOf, titleOf } from './names.ts';
import { CLAIM_TEXTS, LICHESS_DECIDES } from './reports.ts';

const { Secondary, Success, Danger } = ButtonStyle;

/** Asks a player to confirm their opponent's report, if it still waits for them. */
export function claimMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
  hasMoreTime = false,
): Message | null {
  const seat = seatOf(round, player);
  const report = seat && findReport(tournament, round.round, seat.board.board);
  const claim = report?.[seat?.colour === 'white' ? 'black' : 'white'];
  if (!seat || report?.state !== 'pending' || !claim) return null;

  const answer = (reply: Claim): string =>
    makeButtonId('report', tournament.id, round.round, reply, seat.opponent);
  const heading = `${titleOf(tournament)}, round ${round.round}: `;
  const opponent = `**${nameOf(tournament, seat.opponent)}**`;
  const offline = hasMoreTime && 'I was offline for a while, so you have that time back.';
  const when = report.confirmsAt !== null && countdown(report.confirmsAt);
  const play =
    claim === 'no-show' && seat.board.online?.status === 'waiting' && playRow(seat.board);
  if (play) {
    const content = lines(
      `${heading}${opponent} is waiting for you on Lichess.`,
      offline,
      `Press **Play** and make your first move, or you lose by forfeit ${when || 'soon'}.`,
    );
    const others: Button[] = [
      { label: "I can't play", id: answer('loss'), style: Secondary },
      { label: 'Object', id: answer('dispute'), style: Secondary },
    ];
    return { content, buttons: [...play, others] };
  }

  const what =
    claim === 'no-show' ? "reports that you didn't show up" : `${CLAIM_TEXTS[claim]} against you`;
  const buttons: Button[] = [
    { label: 'Confirm', id: answer(claim === 'draw' ? 'draw' : 'loss'), style: Success },
    { label: 'Object', id: answer('dispute'), style: Danger },
  ];
  const otherwise = isRunningOnLichess(tournament, seat.board)
    ? `${LICHESS_DECIDES} You need not answer.`
    : when && `Unless you object, it counts ${when}.`;
  return {
    content: lines(`${heading}${opponent} ${what}.`, offline, otherwise),
    buttons: [buttons],
  };
}
