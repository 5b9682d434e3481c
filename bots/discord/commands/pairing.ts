import { seatOf } from '../../../shared/index.ts';
import type { Command } from '../interactions/command.ts';
import { findTournament, ownPlayer } from '../interactions/lookup.ts';
import { stateOf } from '../messages/card.ts';
import { gameOf, roundTitle } from '../messages/names.ts';
import { pairingMessage } from '../messages/pairing.ts';
import { claimsOn } from '../messages/reports.ts';
import { lines } from '../text/message.ts';
import { reportOn } from '../tournament.ts';
import { roundOf } from './shared-options.ts';

export const pairing: Command = {
  name: 'pairing',
  description: 'See your board, colour and opponent',

  async run(request) {
    const tournament = await findTournament(request);
    const player = ownPlayer(request, tournament);
    const round = roundOf(tournament);
    const board = seatOf(round, player.id)?.board;
    const absence =
      player.status !== 'active' && "You won't be paired again unless you use `/join`.";
    if (board?.result) {
      const game = `Board ${board.board}: ${gameOf(tournament, board)}`;
      return lines(roundTitle(tournament, round.round), game, stateOf(tournament), absence);
    }
    const message = pairingMessage(tournament, round, player.id);
    const report = board && reportOn(tournament, round.round, board.board);
    const claims = report && `So far, ${claimsOn(tournament, board, report)}.`;
    return { ...message, content: lines(claims, absence, message.content) };
  },
};
