import type { Command } from 'commander';
import { adjustmentName, playerNamer } from '../../engine/english.ts';
import { adjustmentAfter } from '../../engine/points.ts';
import { defaultTiebreaks, TIEBREAK_CODES } from '../../engine/standings/codes.ts';
import {
  roundsCounted,
  type StandingsOptions,
  standings,
  tiebreakDetail,
  tiebreaksOf,
} from '../../engine/standings/standings.ts';
import { isRoundRobin, type Tournament } from '../../engine/tournament.ts';
import { toCsv } from '../../server/files/csv.ts';
import type { TrfFileOptions } from '../../server/files/trf-file.ts';
import { basisPhrase } from '../basis.ts';
import { CliError } from '../errors.ts';
import { readTournament, writeOutput } from '../files.ts';
import {
  encodingOption,
  examples,
  fileArgument,
  formatOption,
  roundOption,
  systemOption,
} from '../options.ts';
import { findPlayer, heading, playerLookup } from '../players.ts';
import { table } from '../table.ts';
import { print, styled } from '../terminal.ts';

interface Options extends StandingsOptions, TrfFileOptions {
  player?: string;
  format: 'table' | 'json' | 'csv';
}

export function define(command: Command): void {
  command
    .addArgument(fileArgument())
    .option(
      '--tiebreaks <codes>',
      `in order, with commas between; by default the file’s, or else ${defaultTiebreaks('dutch').join(',')}, and in a round robin ${defaultTiebreaks('round-robin').join(',')}. From: ${TIEBREAK_CODES.join(' ')}`,
      (codes) => codes.split(',').filter(Boolean),
    )
    .addOption(systemOption())
    .addOption(roundOption('count the rounds up to this one; by default all'))
    .option('--player <player>', 'show each round’s share for this pairing number or name')
    .addOption(encodingOption())
    .addOption(formatOption(['table', 'json', 'csv']))
    .addHelpText(
      'after',
      examples([
        'upfloat standings open.trf',
        'upfloat standings open.trf --tiebreaks DE,BH/C1,WIN --round 5',
        'upfloat standings open.trf --player 12',
        'upfloat standings open.trf --format csv > standings.csv',
      ]),
    )
    .action(async (file: string, options: Options) => {
      const tournament = await readTournament(file, options);
      if (options.player)
        await printShares(tournament, findPlayer(tournament, options.player).number, options);
      else await printStandings(tournament, options);
    });
}

async function printStandings(tournament: Tournament, options: Options): Promise<void> {
  const rows = standings(tournament, options);
  const codes = tiebreaksOf(tournament, options);
  const round = options.round ?? roundsCounted(tournament);
  const playerOf = playerLookup(tournament);
  if (options.format === 'json') {
    const named = rows.map((row) => ({ ...row, name: playerOf(row.player).name }));
    print([JSON.stringify({ round, tiebreaks: codes, standings: named })]);
    return;
  }
  const headings = ['Rank', 'No.', 'Title', 'Name', 'Rating', 'Points', ...codes];
  const cells = rows.map(({ rank, player, points, tiebreaks }) => {
    const { title, name, rating } = playerOf(player);
    return [rank, player, title, name, rating, points, ...tiebreaks];
  });
  if (options.format === 'csv') {
    writeOutput('-', toCsv([headings, ...cells]));
    return;
  }
  const columns = headings.map((text) => ({ heading: text, right: !/Title|Name/.test(text) }));
  const asSystem = isRoundRobin(tournament) ? `, ${basisPhrase(tournament, null)}` : '';
  const notes = rows
    .filter(({ annulled }) => annulled)
    .map(
      ({ player }) =>
        `${playerNamer(tournament)(player)} left with less than half of their games completed, so those games count for nobody.`,
    );
  notes.push(...adjustmentNotes(tournament, round));
  print([
    heading(tournament, `standings after round ${round}${asSystem}`),
    '',
    ...(await table(columns, alignDecimals(cells))),
    ...(notes.length > 0 ? ['', ...notes] : []),
  ]);
}

function adjustmentNotes(tournament: Tournament, round: number): string[] {
  const named = playerNamer(tournament);
  return tournament.players.flatMap((player) => {
    const points = adjustmentAfter(player, round);
    if (points === 0) return [];
    return `The score of ${named(player.number)} includes a ${adjustmentName(points)}.`;
  });
}

/** Every number of a column gets as many decimals as the one that needs most. */
function alignDecimals(rows: (string | number | null)[][]): string[][] {
  const decimals: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.entries()) {
      const needed = typeof cell === 'number' ? (String(cell).split('.')[1]?.length ?? 0) : 0;
      decimals[index] = Math.max(decimals[index] ?? 0, needed);
    }
  }
  return rows.map((row) =>
    row.map((cell, at) => (typeof cell === 'number' ? cell.toFixed(decimals[at]) : (cell ?? ''))),
  );
}

async function printShares(
  tournament: Tournament,
  player: number,
  options: Options,
): Promise<void> {
  if (options.format === 'csv') throw new CliError('--player gives a table or JSON, not CSV.');
  const details = tiebreaksOf(tournament, options).map((tiebreak) =>
    tiebreakDetail(tournament, { ...options, player, tiebreak }),
  );
  if (options.format === 'json') {
    print([JSON.stringify({ player, tiebreaks: details })]);
    return;
  }
  const playerOf = playerLookup(tournament);
  const columns = [
    { heading: 'Round', right: true },
    { heading: 'Opponent' },
    { heading: 'Share', right: true },
    { heading: 'Note' },
  ];
  print([heading(tournament, `tie-breaks of ${playerOf(player).name}`)]);
  for (const { code, name, value, method, shares } of details) {
    const rows = shares.map((share) => [
      share.round,
      share.opponent && playerOf(share.opponent).name,
      share.value,
      share.note,
    ]);
    const title = styled('bold', `${name} (${code}): ${value}`);
    print(['', title, method]);
    if (rows.length > 0) print(await table(columns, alignDecimals(rows)));
  }
}
