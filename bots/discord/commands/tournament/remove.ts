import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { missingOption } from '../../interactions/options.ts';
import { escapeText } from '../../text/escape.ts';
import { lines } from '../../text/message.ts';
import { isEntered } from '../../tournament.ts';
import { findPlayer, PLAYER_OPTION, suggestPlayers } from '../common-options.ts';
import { hasOpenGame, removeOrWithdraw } from '../leave.ts';

export const remove: Command = {
  name: 'remove',
  description: 'Take a player out. The games that they have played stand',
  options: [{ ...PLAYER_OPTION, description: 'Who', required: true }],

  async run(request, options) {
    const tournament = requireNotOver(await findAsOrganiser(request));
    const player = findPlayer(tournament, options.text('player') ?? missingOption('player'));
    await removeOrWithdraw(request.server, tournament, player);
    return lines(
      `${escapeText(player.name)} is out, and won't be paired.`,
      hasOpenGame(tournament, player) &&
        'Their game is still open: `/tournament result` closes it.',
    );
  },

  async suggest(request, options) {
    const { players } = await findAsOrganiser(request);
    return suggestPlayers(players.filter(isEntered), options.text('player'));
  },
};
