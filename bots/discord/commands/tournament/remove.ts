import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { missingOption } from '../../interactions/options.ts';
import { nameOf } from '../../messages/names.ts';
import { lines } from '../../text/message.ts';
import { isEntered } from '../../tournament.ts';
import { findPlayer, PLAYER_OPTION, suggestPlayers } from '../common-options.ts';
import { hasRunningGame, hasUnreportedGame, removeOrWithdraw } from '../leave.ts';

export const remove: Command = {
  name: 'remove',
  description: 'Take a player out. The games that they have played stand',
  options: [{ ...PLAYER_OPTION, description: 'Who', required: true }],

  async run(request, options) {
    const tournament = requireNotOver(await findAsOrganiser(request));
    const player = findPlayer(tournament, options.text('player') ?? missingOption('player'));
    await removeOrWithdraw(request.server, tournament, player);
    return lines(
      `${nameOf(tournament, player.id)} is out, and won't be paired.`,
      hasUnreportedGame(tournament, player) &&
        'Their open game is forfeited. If it was played, use `/tournament result`.',
      hasRunningGame(tournament, player) &&
        'Their game on Lichess has begun, so its result counts.',
    );
  },

  async suggest(request, options) {
    const tournament = await findAsOrganiser(request);
    return suggestPlayers(tournament, tournament.players.filter(isEntered), options.text('player'));
  },
};
