/** Reporting a result: the buttons, the question to the opponent, and a conflict. */
import { ButtonStyle } from 'discord.js';
import {
  type Board,
  type Claim,
  listed,
  type PlayerId,
  type Report,
  type Result,
  type Round,
  seatOf,
} from '../../../shared/index.ts';
import { CONFLICT_ACTION, makeButtonId } from '../buttons/ids.ts';
import { truncate } from '../text/escape.ts';
import { countdown } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { findReport, type Tournament } from '../tournament.ts';
import { mentionsOf, nameOf, organiserMention, rawName, titleOf } from './names.ts';
import { AT_DEADLINE_TEXTS } from './tournament-card.ts';

const { Primary, Secondary, Success, Danger } = ButtonStyle;

const CLAIM_TEXTS: Record<Claim, string> = {
  win: 'reports a win',
  draw: 'reports a draw',
  loss: 'reports a loss',
  'no-show': 'reports a no-show',
  dispute: 'objects',
};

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

/** Asks a player to confirm their opponent's report, if it still waits for them. */
export function claimMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
): Message | null {
  const seat = seatOf(round, player);
  const report = seat && findReport(tournament, round.round, seat.board.board);
  const claim = report?.[seat?.colour === 'white' ? 'black' : 'white'];
  if (!seat || report?.state !== 'pending' || !claim) return null;

  const answer = (reply: Claim): string =>
    makeButtonId('report', tournament.id, round.round, reply, seat.opponent);
  const what =
    claim === 'no-show' ? "reports that you didn't show up" : `${CLAIM_TEXTS[claim]} against you`;
  const buttons: Button[] = [
    { label: 'Confirm', id: answer(claim === 'draw' ? 'draw' : 'loss'), style: Success },
    { label: 'Object', id: answer('dispute'), style: Danger },
  ];
  return {
    content: lines(
      `${titleOf(tournament)}, round ${round.round}: ` +
        `**${nameOf(tournament, seat.opponent)}** ${what}.`,
      report.confirmsAt !== null && `Unless you object, it counts ${countdown(report.confirmsAt)}.`,
    ),
    buttons: [buttons],
  };
}

export function conflictPost(tournament: Tournament, round: Round, boardNumber: number): Message[] {
  const report = findReport(tournament, round.round, boardNumber);
  const board = round.boards[boardNumber - 1];
  if (report?.state !== 'conflict') return [];

  const { white, black } = board;
  const { atDeadline } = tournament.settings;
  const resultButton = (label: string, result: Result, style: Button['style']): Button => ({
    label,
    style,
    id: makeButtonId(CONFLICT_ACTION, tournament.id, round.round, white, black, result),
  });
  const [first, second] = [white, black].map((player) => truncate(rawName(tournament, player), 30));
  const content = lines(
    `Round ${round.round}, board ${boardNumber}: ${claimsText(tournament, board, report)}` +
      mentionsOf(tournament, [white, black]),
    `${organiserMention(tournament)}, please pick the result below. If one of you slipped, just report again.`,
    round.deadline !== null &&
      atDeadline !== 'wait' &&
      `If it is still open ${countdown(round.deadline)}, the game ${AT_DEADLINE_TEXTS[atDeadline]}.`,
  );
  const buttons = [
    [
      resultButton(`${first} won`, '1-0', Primary),
      resultButton('Draw', '1/2-1/2', Primary),
      resultButton(`${second} won`, '0-1', Primary),
    ],
    [
      resultButton(`${second} forfeits`, '+/-', Secondary),
      resultButton(`${first} forfeits`, '-/+', Secondary),
      resultButton('Both forfeit', '-/-', Secondary),
    ],
  ];
  return [{ content, buttons, ping: true }];
}

/** @example 'Ada reports a win and Boris objects' */
export function claimsText(tournament: Tournament, board: Board, report: Report): string {
  const claims = (['white', 'black'] as const).flatMap((colour) => {
    const claim = report[colour];
    return claim ? `${nameOf(tournament, board[colour])} ${CLAIM_TEXTS[claim]}` : [];
  });
  return listed(claims);
}
