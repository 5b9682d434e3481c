import { takingEntries } from '../commands/join.ts';
import type { Press } from '../interactions/command.ts';
import { ownPlayer, tournamentOfButton } from '../interactions/lookup.ts';
import { Refusal } from '../interactions/refusal.ts';
import { isEntered } from '../tournament.ts';

export const pressCheckIn: Press = async (request, [id]) => {
  const tournament = takingEntries(await tournamentOfButton(request, id));
  const player = ownPlayer(request, tournament);
  if (!isEntered(player))
    throw new Refusal('You are out of this tournament. To come back, press **Join**.');
  await request.server.checkIn({ id, player: player.id, body: { present: true } });
  return `You're checked in, and will be paired in round ${tournament.rounds.length + 1}.`;
};
