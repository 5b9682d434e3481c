/** Reporting a result: the buttons, the question to the opponent, and a conflict. */
import { ButtonStyle } from 'discord.js';
import {
  type Board,
  type Claim,
  isRoundRobin,
  listed,
  type PlayerId,
  type Report,
  type Result,
  type Round,
  seatOf,
} from '../../../shared/index.ts';
import { CONFLICT_ACTION, makeButtonId } from '../buttons/ids.ts';
import { countdown } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { findReport, type Tournament } from '../tournament.ts';
import { mentionsOf, nameOf, organiserMention, shortName, titleOf } from './names.ts';
import { ANNULLED_NOTE } from './standings.ts';
import { AT_DEADLINE_TEXTS } from './status.ts';

const { Primary, Secondary, Success, Danger } = ButtonStyle;

/** Of a name on a button, whose label holds 80 characters. */
const MAX_NAME = 60;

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

export function takeBackButton({ id }: Tournament, round: number): Button {
  return { label: 'Take back', id: makeButtonId('take-back', id, round), style: Secondary };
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
      label: `Round ${each.round} against ${shortName(tournament, opponent, MAX_NAME)}`,
      id: makeButtonId('report', tournament.id, each.round, claim, opponent),
      style: Secondary,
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
  const next = report?.[seat.colour]
    ? report.confirmsAt && `Yours counts ${countdown(report.confirmsAt)}, unless they object.`
    : !report && 'The game has no result now. How did it end?';
  return {
    content: lines(
      `${titleOf(tournament)}, round ${round.round}: ` +
        `**${nameOf(tournament, seat.opponent)}** has taken back their report.`,
      next || null,
    ),
    buttons: report ? [] : reportButtons(tournament, round, seat.opponent),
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
      hasMoreTime && 'I was offline for a while, so you have that time back.',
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
  const [first, second] = [white, black].map((player) => shortName(tournament, player, MAX_NAME));
  const closesAt = report.closesAt ?? round.deadline;
  const content = lines(
    `Round ${round.round}, board ${boardNumber}: ${claimsText(tournament, board, report)}` +
      mentionsOf(tournament, [white, black]),
    `${organiserMention(tournament)}, please pick the result below. If one of you slipped, report again with \`/report\`.`,
    closesAt !== null &&
      atDeadline !== 'wait' &&
      `If it is still open ${countdown(closesAt)}, the game ${AT_DEADLINE_TEXTS[atDeadline]}.`,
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
