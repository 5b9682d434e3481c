import type { Command } from '../interactions/command.ts';
import { findTournament, ownPlayer } from '../interactions/lookup.ts';
import { nameOf } from '../messages/names.ts';
import { plain } from '../text/escape.ts';
import { abridged } from '../text/message.ts';
import { aside } from '../text/phrases.ts';
import {
  PLAYER_OPTION,
  ROUND_OPTION,
  readPlayer,
  roundOf,
  suggestPlayers,
} from './shared-options.ts';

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
    const player = named ? readPlayer(tournament, named) : ownPlayer(request, tournament);
    const { round } = roundOf(tournament, options.number('round'));
    const { rules, players } = await request.server.explainRound({
      id: tournament.id,
      round,
      query: { player: player.id },
    });
    const reasons = players.find((each) => each.player === player.id)?.reasons ?? [];
    return abridged(
      `**Round ${round}: the pairing of ${nameOf(tournament, player.id)}**`,
      reasons.map(({ text, article }) => `- ${plain(text)}${article ? ` (${article})` : ''}`),
      aside(`The articles are those of FIDE's Dutch system, ${rules} edition.`),
    );
  },

  suggest: async (request, options) =>
    suggestPlayers((await findTournament(request)).players, options.text('player')),
};
