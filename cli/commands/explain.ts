import type { Command } from 'commander';
import type { Explanation, PlayerExplanation } from '../../engine/dutch/public-types.ts';
import { colourName, playerNamer } from '../../engine/english.ts';
import { explain } from '../../engine/pairing.ts';
import { roundsPaired } from '../../engine/rounds.ts';
import type { Rules, Tournament } from '../../engine/tournament.ts';
import type { TrfFileOptions } from '../../server/files/trf-file.ts';
import { basisData, basisPhrase } from '../basis.ts';
import { readTournament } from '../files.ts';
import {
  encodingOption,
  examples,
  fileArgument,
  formatOption,
  roundOption,
  rulesOption,
  systemOption,
} from '../options.ts';
import { findPlayer, heading } from '../players.ts';
import { print, progress, styled } from '../terminal.ts';

interface Options extends TrfFileOptions {
  rules?: Rules;
  round?: number;
  player?: string;
  format: 'text' | 'json';
}

export function define(command: Command): void {
  command
    .addArgument(fileArgument())
    .addOption(roundOption('a past round, or the next; by default the next, if there is one'))
    .option('--player <player>', 'a pairing number or a part of a name; by default everyone')
    .addOption(systemOption())
    .addOption(rulesOption())
    .addOption(encodingOption())
    .addOption(formatOption(['text', 'json']))
    .addHelpText(
      'after',
      examples([
        'upfloat explain open.trf --round 4 --player 12',
        'upfloat explain open.trf --round 4 --format json',
      ]),
    )
    .action(async (file: string, { rules, player, format, ...options }: Options) => {
      const tournament = await readTournament(file, options);
      const round =
        options.round ?? Math.min(roundsPaired(tournament) + 1, tournament.rounds ?? Infinity);
      const players = player === undefined ? undefined : [findPlayer(tournament, player).number];
      progress(`Explaining round ${round}…`);
      const explanation = explain(tournament, { rules, round, players });
      const data = {
        round,
        ...basisData(tournament, explanation.rules),
        players: explanation.players,
      };
      print(format === 'json' ? [JSON.stringify(data)] : formatText(tournament, explanation));
    });
}

function formatText(tournament: Tournament, { round, rules, players }: Explanation): string[] {
  const named = playerNamer(tournament);
  const title = ({ player, opponent, colour }: PlayerExplanation): string =>
    opponent && colour
      ? `${named(player)}: ${colourName(colour)} against ${named(opponent)}`
      : named(player);
  return [
    heading(tournament, `round ${round}, ${basisPhrase(tournament, rules)}`),
    ...players.flatMap((explained) => [
      '',
      styled('bold', title(explained)),
      ...explained.reasons.map(({ article, text }) =>
        article && !text.includes(article)
          ? `  ${text} ${styled('dim', `[${article}]`)}`
          : `  ${text}`,
      ),
    ]),
  ];
}
