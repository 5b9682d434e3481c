import { hasRoundsLeft, type Player, seatOf } from '../../../shared/index.ts';
import type { ButtonHandler, Command, Request } from '../interactions/command.ts';
import {
  findTournament,
  ownPlayer,
  requireNotOver,
  tournamentOfButton,
} from '../interactions/lookup.ts';
import { titleOf } from '../messages/names.ts';
import type { Server } from '../server.ts';
import { lines } from '../text/message.ts';
import type { Tournament } from '../tournament.ts';

export const leave: Command = {
  name: 'leave',
  description: 'Leave the tournament. The games that you have played stand',
  run: async (request) => leaveTournament(request, await findTournament(request)),
};

export const handleLeaveButton: ButtonHandler = async (request, [id]) =>
  leaveTournament(request, await tournamentOfButton(request, id));

/** Before round 1 an entry is struck out; after it, the player's games stay in the standings. */
export async function removeOrWithdraw(
  server: Server,
  { id, status }: Tournament,
  player: Player,
): Promise<void> {
  if (status === 'entries') await server.removePlayer({ id, player: player.id });
  else await server.withdraw({ id, player: player.id });
}

export function hasOpenGame({ rounds }: Tournament, player: Player): boolean {
  const round = rounds.at(-1);
  return round !== undefined && seatOf(round, player.id)?.board.result === null;
}

async function leaveTournament(request: Request, tournament: Tournament): Promise<string> {
  const player = ownPlayer(request, requireNotOver(tournament));
  await removeOrWithdraw(request.server, tournament, player);
  return lines(
    `You have left ${titleOf(tournament)}, and won't be paired.` +
      (hasRoundsLeft(tournament) ? ' To come back, use `/join`.' : ''),
    hasOpenGame(tournament, player) &&
      'Your game in this round is still open: play it, or give it up with `/report`.',
  );
}
