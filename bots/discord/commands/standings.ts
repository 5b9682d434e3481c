import { ApplicationCommandOptionType } from 'discord.js';
import { UserError } from '../errors.ts';
import { requireChannel } from '../interactions/caller.ts';
import type { Command } from '../interactions/command.ts';
import { findTournament } from '../interactions/lookup.ts';
import { standingsMessage } from '../messages/standings.ts';
import { permissionAdvice } from '../permissions.ts';
import { playerOf } from '../tournament.ts';
import { publishedRound, ROUND_OPTION } from './common-options.ts';

export const standings: Command = {
  name: 'standings',
  description: 'See the standings, and your place in them',
  options: [
    { ...ROUND_OPTION, description: 'After an earlier round' },
    {
      type: ApplicationCommandOptionType.Boolean,
      name: 'public',
      description: 'Post them in the channel, for everyone',
    },
  ],

  async run(request, options) {
    const tournament = await findTournament(request);
    const { round } = publishedRound(tournament, options.number('round'));
    const table = await request.server.getStandings({ id: tournament.id, query: { round } });
    if (!options.flag('public')) {
      return standingsMessage(tournament, table, playerOf(tournament, request.caller.id)?.id);
    }
    const channel = requireChannel(request.caller);
    const advice = permissionAdvice(channel);
    if (advice) throw new UserError(advice);
    await request.post(channel.id, standingsMessage(tournament, table));
    return 'The standings are in the channel.';
  },
};
