import { UserError } from '../errors.ts';
import type { ButtonHandler } from '../interactions/command.ts';
import { ownPlayer, requireNotOver, tournamentOfButton } from '../interactions/lookup.ts';
import { isEntered } from '../tournament.ts';

export const handleCheckInButton: ButtonHandler = async (request, [id]) => {
  const tournament = requireNotOver(await tournamentOfButton(request, id));
  const player = ownPlayer(request, tournament);
  if (!isEntered(player))
    throw new UserError('You are out of this tournament. To come back, press **Join**.');
  if (player.status === 'active') return "You're already checked in.";
  await request.server.checkIn({ id, player: player.id, body: { present: true } });
  return `You're checked in, and will be paired in round ${tournament.rounds.length + 1}.`;
};
