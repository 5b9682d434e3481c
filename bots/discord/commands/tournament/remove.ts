import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, unfinished } from '../../interactions/lookup.ts';
import { missing } from '../../interactions/options.ts';
import { plain } from '../../text/escape.ts';
import { lines } from '../../text/message.ts';
import { isEntered } from '../../tournament.ts';
import { hasOpenGame, takeOut } from '../leave.ts';
import { PLAYER_OPTION, readPlayer, suggestPlayers } from '../shared-options.ts';

export const remove: Command = {
  name: 'remove',
  description: 'Take a player out. The games that they have played stand',
  options: [{ ...PLAYER_OPTION, description: 'Who', required: true }],

  async run(request, options) {
    const tournament = unfinished(await findAsOrganiser(request));
    const player = readPlayer(tournament, options.text('player') ?? missing('player'));
    await takeOut(request.server, tournament, player);
    return lines(
      `${plain(player.name)} is out, and won't be paired.`,
      hasOpenGame(tournament, player) &&
        'Their game is still open: `/tournament result` closes it.',
    );
  },

  async suggest(request, options) {
    const { players } = await findAsOrganiser(request);
    return suggestPlayers(players.filter(isEntered), options.text('player'));
  },
};
