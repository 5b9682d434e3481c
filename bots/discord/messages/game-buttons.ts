/** The buttons with which a game is played and reported. */
import { ButtonStyle } from 'discord.js';
import type { Board, Claim, Round, Seat } from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import type { Button } from '../text/message.ts';
import { isOnLichess, isScoredByLichess, type Tournament, usableAccountOf } from '../tournament.ts';
import { accountButton } from './account.ts';

const { Primary, Secondary, Success, Danger } = ButtonStyle;

/** Discord makes every link button grey, so this is all the colour that Play can have. */
const PLAY_EMOJI = '▶️';

/** With `opponent`, they stop working if the pairing is changed. */
export function reportButtons({ id }: Tournament, { round }: Round, opponent = ''): Button[][] {
  const report = (claim: Claim): string => makeButtonId('report', id, round, claim, opponent);
  return [
    [
      { label: 'Won', id: report('win'), style: Success },
      { label: 'Drew', id: report('draw'), style: Primary },
      { label: 'Lost', id: report('loss'), style: Danger },
      { label: "Opponent didn't show", id: report('no-show'), style: Secondary },
    ],
  ];
}

export function takeBackButton({ id }: Tournament, round: number): Button {
  return { label: 'Take back', id: makeButtonId('take-back', id, round), style: Secondary };
}

/** A row of its own, or no row for a game that has no link to play by. */
export function playRow({ online, result }: Board): Button[][] {
  const isOpen = result === null && (online?.status === 'waiting' || online?.status === 'playing');
  return isOpen && online.url ? [[{ label: 'Play', emoji: PLAY_EMOJI, url: online.url }]] : [];
}

/** For one player. Where Lichess gives the result, reporting takes a press more, and no colour. */
export function gameButtons(tournament: Tournament, round: Round, seat: Seat): Button[][] {
  const { board, colour, opponent } = seat;
  if (board.online?.status === 'doubtful') return [];
  const [reports] = reportButtons(tournament, round, opponent);
  if (isScoredByLichess(tournament, board)) {
    const noShow = board.online?.status === 'waiting' ? reports.slice(-1) : [];
    return [...playRow(board), [...noShow, byHandButton(tournament, round, opponent)]];
  }
  const lacksAccount = isOnLichess(tournament) && !usableAccountOf(tournament, board[colour]);
  const account = lacksAccount ? [[accountButton(tournament, 'Give my Lichess name')]] : [];
  return [...playRow(board), reports, ...account];
}

/** For a post in the channel, where each press is answered for whoever made it. */
export function roundButtons(tournament: Tournament, round: Round): Button[][] {
  if (!isOnLichess(tournament)) return reportButtons(tournament, round);
  return [[playButton(tournament), byHandButton(tournament, round)]];
}

export function playButton({ id }: Tournament): Button {
  return { label: 'Play', id: makeButtonId('play', id), style: Success };
}

function byHandButton({ id }: Tournament, { round }: Round, opponent = ''): Button {
  const buttonId = makeButtonId('by-hand', id, round, opponent);
  return { label: 'Report a result', id: buttonId, style: Secondary };
}
