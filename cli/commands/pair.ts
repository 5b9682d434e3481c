import type { Command } from 'commander';
import { scoreAfter } from '../../engine/points.ts';
import { isRoundRobin, type Rules, type Tournament } from '../../engine/tournament.ts';
import type { TrfFileOptions } from '../../server/files/trf-file.ts';
import { basisData, basisPhrase } from '../basis.ts';
import { readTournament, writeOutput } from '../files.ts';
import { formatJavafo, type PairedRound, pairNextRound } from '../next-round.ts';
import {
  encodingOption,
  examples,
  fileArgument,
  formatOption,
  rulesOption,
  systemOption,
} from '../options.ts';
import { heading, playerLookup } from '../players.ts';
import { table } from '../table.ts';
import { print } from '../terminal.ts';

interface Options extends TrfFileOptions {
  rules?: Rules;
  format: 'table' | 'json' | 'javafo';
}

const COLUMNS = [
  { heading: 'Board', right: true },
  ...['White', 'Black'].flatMap((colour) => [
    { heading: 'No.', right: true },
    { heading: colour },
    { heading: 'Rating', right: true },
    { heading: 'Points', right: true },
  ]),
];

export function define(command: Command): void {
  command
    .addArgument(fileArgument())
    .addOption(systemOption())
    .addOption(rulesOption())
    .addOption(encodingOption())
    .addOption(formatOption(['table', 'json', 'javafo']))
    .addHelpText(
      'after',
      examples([
        'upfloat pair open.trf',
        'upfloat pair open.trf --rules 2012 --format javafo',
        'upfloat pair - --format json < open.trf',
      ]),
    )
    .action(async (file: string, { rules, format, ...options }: Options) => {
      const tournament = await readTournament(file, options);
      const paired = pairNextRound(tournament, rules);
      if (format === 'javafo') writeOutput('-', formatJavafo(tournament, paired));
      else if (format === 'json') print([formatJson(tournament, paired)]);
      else print(await formatTable(tournament, paired));
    });
}

function formatJson(tournament: Tournament, { round, rules, boards, bye }: PairedRound): string {
  return JSON.stringify({ round, ...basisData(tournament, rules), boards, bye });
}

async function formatTable(
  tournament: Tournament,
  { round, rules, boards, bye }: PairedRound,
): Promise<string[]> {
  const playerOf = playerLookup(tournament);
  const cells = (number: number): string[] => {
    const player = playerOf(number);
    const score = scoreAfter(player, round - 1, tournament.points);
    const name = player.title ? `${player.title} ${player.name}` : player.name;
    return [String(number), name, String(player.rating ?? ''), score.toFixed(score % 0.5 ? 2 : 1)];
  };
  const rows = boards.map(({ white, black }, index) => [
    String(index + 1),
    ...cells(white),
    ...cells(black),
  ]);
  if (bye) rows.push([isRoundRobin(tournament) ? 'Free' : 'Bye', ...cells(bye)]);
  return [
    heading(tournament, `round ${round}, ${basisPhrase(tournament, rules)}`),
    '',
    ...(await table(COLUMNS, rows)),
  ];
}
