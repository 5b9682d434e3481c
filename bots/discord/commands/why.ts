import type { Command } from '../interactions/command.ts';
import { findTournament, ownPlayer } from '../interactions/lookup.ts';
import { nameOf } from '../messages/names.ts';
import { escapeText } from '../text/escape.ts';
import { smallPrint } from '../text/format.ts';
import { truncateRows } from '../text/message.ts';
import {
  findPlayer,
  PLAYER_OPTION,
  publishedRound,
  ROUND_OPTION,
  suggestPlayers,
} from './common-options.ts';

export const why: Command = {
  name: 'why',
  description: 'See why the rules gave you this opponent and colour',
  options: [
    { ...PLAYER_OPTION, description: 'Another player' },
    { ...ROUND_OPTION, description: 'An earlier round' },
  ],

  async run(request, options) {
    const tournament = await findTournament(request);
    const named = options.text('player');
    const player = named ? findPlayer(tournament, named) : ownPlayer(request, tournament);
    const { round } = publishedRound(tournament, options.number('round'));
    const { rules, players } = await request.server.explainRound({
      id: tournament.id,
      round,
      query: { player: player.id },
    });
    const reasons = players.find((each) => each.player === player.id)?.reasons ?? [];
    return truncateRows(
      `**Round ${round}: the pairing of ${nameOf(tournament, player.id)}**`,
      reasons.map(({ text, article }) => `- ${escapeText(text)}${article ? ` (${article})` : ''}`),
      smallPrint(`The articles are those of FIDE's Dutch system, ${rules} edition.`),
    );
  },

  suggest: async (request, options) =>
    suggestPlayers((await findTournament(request)).players, options.text('player')),
};
