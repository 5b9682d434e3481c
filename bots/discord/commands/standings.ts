import type { Command } from '../interactions/command.ts';
import { findTournament } from '../interactions/lookup.ts';
import { standingsMessage } from '../messages/standings.ts';
import { playerOf } from '../tournament.ts';
import { publishedRound, ROUND_OPTION } from './common-options.ts';

export const standings: Command = {
  name: 'standings',
  description: 'See the standings, and your place in them',
  options: [{ ...ROUND_OPTION, description: 'After an earlier round' }],

  async run(request, options) {
    const tournament = await findTournament(request);
    const { round } = publishedRound(tournament, options.number('round'));
    const table = await request.server.getStandings({ id: tournament.id, query: { round } });
    return standingsMessage(tournament, table, playerOf(tournament, request.caller.id)?.id);
  },
};
