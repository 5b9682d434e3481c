/** The posts that ask an organiser for a result, which they give with one press. */
import { ButtonStyle } from 'discord.js';
import type { Board, Result, Round } from '../../../shared/index.ts';
import { CONFLICT_ACTION, makeButtonId } from '../buttons/ids.ts';
import { countdown } from '../text/format.ts';
import { type Button, lines, type Message } from '../text/message.ts';
import { findReport, type Tournament } from '../tournament.ts';
import { gameText, MAX_BUTTON_NAME, mentionsOf, organiserMention, shortName } from './names.ts';
import { claimsText } from './reports.ts';
import { AT_DEADLINE_TEXTS } from './status.ts';

const { Primary, Secondary } = ButtonStyle;

export function conflictPost(tournament: Tournament, round: Round, boardNumber: number): Message[] {
  const report = findReport(tournament, round.round, boardNumber);
  const board = round.boards[boardNumber - 1];
  if (report?.state !== 'conflict') return [];

  const { white, black, online } = board;
  const { atDeadline } = tournament.settings;
  const closesAt = report.closesAt ?? round.deadline;
  const fate = AT_DEADLINE_TEXTS[online?.doubt ? 'adjourn' : atDeadline];
  const isRunning = online?.status === 'playing';
  const content = lines(
    `Round ${round.round}, board ${boardNumber}: ${claimsText(tournament, board, report)}` +
      mentionsOf(tournament, [white, black]),
    isRunning
      ? `Lichess last showed this game running, and its result will count. ${organiserMention(tournament)}, pick one below only to overrule it.`
      : `${organiserMention(tournament)}, please pick the result below. If one of you slipped, report again with \`/report\`.`,
    closesAt !== null &&
      atDeadline !== 'wait' &&
      !isRunning &&
      `If it is still open ${countdown(closesAt)}, the game ${fate}.`,
  );
  return [{ content, buttons: resultButtons(tournament, round, board), ping: true }];
}

/** It blames nobody, and calls only the organiser. */
export function doubtfulPost(tournament: Tournament, round: Round, boardNumber: number): Message[] {
  const board: Board | undefined = round.boards[boardNumber - 1];
  if (board?.online?.status !== 'doubtful') return [];
  const { doubt, url } = board.online;
  const isTimed = round.deadline !== null && tournament.settings.atDeadline !== 'wait';
  const content = lines(
    `Round ${round.round}, board ${boardNumber}: ${gameText(tournament, board)} needs a decision. ${doubt}`,
    `${organiserMention(tournament)}, please ${url ? `[look at the game](<${url}>) and ` : ''}pick the result below.`,
    board.result === null &&
      isTimed &&
      'If it is still open at the deadline, it is adjourned, and the tournament goes on.',
  );
  return [{ content, buttons: resultButtons(tournament, round, board), ping: true }];
}

/** A result that the board already has is named in the ids, as one that a press may replace. */
function resultButtons(tournament: Tournament, { round }: Round, board: Board): Button[][] {
  const { white, black } = board;
  const replaced = board.result ? [board.result] : [];
  const button = (
    label: string,
    result: Result,
    style: typeof Primary | typeof Secondary,
  ): Button => ({
    label,
    style,
    id: makeButtonId(CONFLICT_ACTION, tournament.id, round, white, black, result, ...replaced),
  });
  const [first, second] = [white, black].map((id) => shortName(tournament, id, MAX_BUTTON_NAME));
  return [
    [
      button(`${first} won`, '1-0', Primary),
      button('Draw', '1/2-1/2', Primary),
      button(`${second} won`, '0-1', Primary),
    ],
    [
      button(`${second} forfeits`, '+/-', Secondary),
      button(`${first} forfeits`, '-/+', Secondary),
      button('Both forfeit', '-/-', Secondary),
    ],
  ];
}
