/** Reporting a result: what the two players are told of it. */
import { ButtonStyle } from 'discord.js';
import {
  type Board,
  type Claim,
  isRoundRobin,
  listed,
  type PlayerId,
  type Report,
  type Round,
  type Seat,
  seatOf,
} from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import { countdown } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import {
  findReport,
  isRunningOnLichess,
  isScoredByLichess,
  type Tournament,
} from '../tournament.ts';
import { gameButtons, playRow, takeBackButton } from './game-buttons.ts';
import { gameText, MAX_BUTTON_NAME, nameOf, shortName, titleOf } from './names.ts';
import { ANNULLED_NOTE } from './standings.ts';

export const LICHESS_DECIDES =
  'The game is still running on Lichess, and its result comes by itself.';

export const CLAIM_TEXTS: Record<Claim, string> = {
  win: 'reports a win',
  draw: 'reports a draw',
  loss: 'reports a loss',
  'no-show': 'reports a no-show',
  dispute: 'objects',
};

/** The answer to a player who has reported. `seat` is as it was before. */
export function reportedMessage(tournament: Tournament, seat: Seat, report: Report): Message {
  const { state, result, confirmsAt } = report;
  const game = gameText(tournament, { ...seat.board, result });
  const opponent = nameOf(tournament, seat.opponent);
  const isRunning = isRunningOnLichess(tournament, seat.board);
  const otherwise =
    confirmsAt && !isRunning ? `, or ${countdown(confirmsAt)} if they don't object` : '';
  const outcome = {
    recorded: `Recorded: ${game}.`,
    pending: `Reported: ${game}. It counts when ${opponent} confirms it${otherwise}.`,
    conflict: `You and ${opponent} disagree, so I have asked the organiser for the result.`,
  }[state];
  const play = state === 'pending' && report[seat.colour] === 'no-show' ? playRow(seat.board) : [];
  return {
    content: lines(
      outcome,
      isRunning && 'Your game is still running on Lichess, and its result there will replace this.',
      play.length > 0 && 'If they come before then and the game begins, your report is dropped.',
    ),
    buttons: [...play, [takeBackButton(tournament, report.round)]],
  };
}

/** For a report that may be meant for the round before this one. */
export function whichGameQuestion(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
  claim: Claim,
): Message {
  const buttons = [tournament.rounds[round.round - 2], round].map((each): Button => {
    const opponent = seatOf(each, player)?.opponent ?? '';
    return {
      label: `Round ${each.round} against ${shortName(tournament, opponent, MAX_BUTTON_NAME)}`,
      id: makeButtonId('report', tournament.id, each.round, claim, opponent),
      style: ButtonStyle.Secondary,
    };
  });
  return {
    content: `Round ${round.round} has only just been paired. Which game do you mean?`,
    buttons: [buttons],
  };
}

export function withdrawnMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
): Message | null {
  const seat = seatOf(round, player);
  if (!seat || seat.board.result) return null;
  const report = findReport(tournament, round.round, seat.board.board);
  const ask = isScoredByLichess(tournament, seat.board)
    ? 'Press **Play** for your game.'
    : 'The game has no result now. How did it end?';
  const next = report?.[seat.colour]
    ? report.confirmsAt && `Yours counts ${countdown(report.confirmsAt)}, unless they object.`
    : !report && ask;
  return {
    content: lines(
      `${titleOf(tournament)}, round ${round.round}: ` +
        `**${nameOf(tournament, seat.opponent)}** has taken back their report.`,
      isRunningOnLichess(tournament, seat.board) ? LICHESS_DECIDES : next || null,
    ),
    buttons: report ? [] : gameButtons(tournament, round, seat),
  };
}

export function opponentLeftMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
): Message | null {
  const seat = seatOf(round, player);
  if (!seat?.board.result) return null;
  const content = lines(
    `${titleOf(tournament)}, round ${round.round}: ` +
      `**${nameOf(tournament, seat.opponent)}** has left the tournament, so you win by forfeit.`,
    'If you did play the game, ask the organiser to enter its result.',
    isRoundRobin(tournament.settings) && ANNULLED_NOTE,
  );
  return { content };
}

/** @example 'Ada reports a win and Boris objects' */
export function claimsText(tournament: Tournament, board: Board, report: Report): string {
  const claims = (['white', 'black'] as const).flatMap((colour) => {
    const claim = report[colour];
    // On Lichess, it may have been made for the player who waited, who then said nothing.
    if (claim === 'no-show' && board.online) {
      return `${nameOf(tournament, board[colour === 'white' ? 'black' : 'white'])} is reported absent`;
    }
    return claim ? `${nameOf(tournament, board[colour])} ${CLAIM_TEXTS[claim]}` : [];
  });
  return listed(claims);
}
