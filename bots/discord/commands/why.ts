import type { Command } from '../interactions/command.ts';
import { findTournament, ownPlayer } from '../interactions/lookup.ts';
import { nameOf, pageLink, rawName } from '../messages/names.ts';
import { escapeText } from '../text/escape.ts';
import { smallPrint } from '../text/format.ts';
import { truncateRows } from '../text/message.ts';
import type { Tournament } from '../tournament.ts';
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
    const { players } = await request.server.explainRound({
      id: tournament.id,
      round,
      query: { player: player.id },
    });
    const reasons = players.find((each) => each.player === player.id)?.reasons ?? [];
    return truncateRows(
      `**Round ${round}: the pairing of ${nameOf(tournament, player.id)}**`,
      reasons.map(({ text }) => `- ${escapeText(forPlayers(tournament, text))}`),
      smallPrint(pageLink(tournament, 'Live page')),
    );
  },

  async suggest(request, options) {
    const tournament = await findTournament(request);
    return suggestPlayers(tournament, tournament.players, options.text('player'));
  },
};

/**
 * The server's sentences are for arbiters: they give each name a pairing number, as it was in that
 * round, and may end with an article.
 */
function forPlayers(tournament: Tournament, text: string): string {
  const longestFirst = tournament.players.toSorted((a, b) => b.name.length - a.name.length);
  return text
    .replace(/ \([A-Z]?\.?\d+(\.\d+)+\)(?=\.$)| \([A-Z]\.?\d+\)(?=\.$)/, '')
    .replace(/ \((\d{1,4})\)/g, (match, number: string, at: number, whole: string) => {
      const named = longestFirst.filter(({ name }) => whole.slice(0, at).endsWith(name));
      if (named.length === 0 || whole.startsWith(' (', at + match.length)) return match;
      const namesakes = named.filter(({ name }) => name === named[0].name);
      const player = namesakes.find((each) => each.number === Number(number)) ?? named[0];
      return rawName(tournament, player.id).slice(player.name.length);
    });
}
