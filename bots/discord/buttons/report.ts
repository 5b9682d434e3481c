import { type Player, type Round, seatOf } from '../../../shared/index.ts';
import { publishedRound } from '../commands/common-options.ts';
import { CLAIM_NAMES, openSeat, submitReport, takeBack } from '../commands/report.ts';
import { UserError } from '../errors.ts';
import type { ButtonHandler } from '../interactions/command.ts';
import { ownPlayer, tournamentOfButton } from '../interactions/lookup.ts';
import { playRow, reportButtons } from '../messages/game-buttons.ts';
import { nameOf } from '../messages/names.ts';
import { smallPrint } from '../text/format.ts';
import { lines } from '../text/message.ts';
import { isScoredByLichess, type Tournament } from '../tournament.ts';

const NOT_YOURS =
  "That button isn't for a game of yours, or its pairing has changed. `/pairing` shows your game.";

export const handleTakeBackButton: ButtonHandler = async (request, [id, number]) => {
  const tournament = await tournamentOfButton(request, id);
  const round = publishedRound(tournament, Number(number));
  return takeBack(request, tournament, ownPlayer(request, tournament), round);
};

export const handleReportButton: ButtonHandler = async (
  request,
  [id, number, claimName, opponent],
) => {
  const tournament = await tournamentOfButton(request, id);
  const player = ownPlayer(request, tournament);
  const round = roundOfButton(tournament, player, number, opponent);
  const claim = CLAIM_NAMES.find((each) => each === claimName);
  if (!claim) throw new UserError(NOT_YOURS);
  return submitReport(request, tournament, { player, round, claim });
};

/** Where Lichess gives most results, the buttons to report one wait behind this one. */
export const handleByHandButton: ButtonHandler = async (request, [id, number, opponent]) => {
  const tournament = await tournamentOfButton(request, id);
  const player = ownPlayer(request, tournament);
  const round = roundOfButton(tournament, player, number, opponent);
  const seat = openSeat(tournament, round, player);
  return {
    content: lines(
      `How did your game against **${nameOf(tournament, seat.opponent)}** end?`,
      isScoredByLichess(tournament, seat.board) &&
        smallPrint('A game that you began with **Play** needs no report.'),
    ),
    buttons: [...reportButtons(tournament, round, seat.opponent), ...playRow(seat.board)],
  };
};

function roundOfButton(
  tournament: Tournament,
  player: Player,
  number: string,
  opponent?: string,
): Round {
  const round = tournament.rounds[Number(number) - 1];
  if (round && (!opponent || seatOf(round, player.id)?.opponent === opponent)) return round;
  throw new UserError(NOT_YOURS);
}
