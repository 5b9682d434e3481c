import { hasRoundsLeft, seatOf } from '../../../shared/index.ts';
import type { ButtonHandler, Command, Reply, Request } from '../interactions/command.ts';
import { findTournament, ownPlayer, tournamentOfButton } from '../interactions/lookup.ts';
import { gameText, roundTitle } from '../messages/names.ts';
import { pairingMessage } from '../messages/pairing.ts';
import { claimsText } from '../messages/reports.ts';
import { statusText } from '../messages/status.ts';
import { lines } from '../text/message.ts';
import { findReport, type Tournament } from '../tournament.ts';
import { publishedRound } from './common-options.ts';

export const pairing: Command = {
  name: 'pairing',
  description: 'See your board, colour and opponent',
  run: async (request) => ownPairing(request, await findTournament(request)),
};

/** Under whichever post it is pressed, it gives the game that is to be played now. */
export const handlePlayButton: ButtonHandler = async (request, [id]) =>
  ownPairing(request, await tournamentOfButton(request, id));

function ownPairing(request: Request, tournament: Tournament): Reply {
  const player = ownPlayer(request, tournament);
  const round = publishedRound(tournament);
  const board = seatOf(round, player.id)?.board;
  const absence =
    player.status !== 'active' &&
    hasRoundsLeft(tournament) &&
    "You won't be paired again unless you use `/join`.";
  if (board?.result) {
    const game = `Board ${board.board}: ${gameText(tournament, board)}`;
    return lines(roundTitle(tournament, round.round), game, statusText(tournament), absence);
  }
  const message = pairingMessage(tournament, round, player.id);
  const report = board && findReport(tournament, round.round, board.board);
  const claims = report && `So far, ${claimsText(tournament, board, report)}.`;
  return { ...message, content: lines(claims, absence, message.content) };
}
