import type { Command } from 'commander';
import type { RoundCheck } from '../../engine/dutch/public-types.ts';
import { type PlayerNamer, playerNamer } from '../../engine/english.ts';
import type { Pairing, Rules, Tournament } from '../../engine/tournament.ts';
import type { TrfFileOptions } from '../../server/files/trf-file.ts';
import { basisData, basisPhrase } from '../basis.ts';
import { checkRounds } from '../check-rounds.ts';
import { EXIT } from '../errors.ts';
import { readTournament } from '../files.ts';
import { editionOf } from '../next-round.ts';
import {
  encodingOption,
  examples,
  fileArgument,
  formatOption,
  roundOption,
  rulesOption,
  systemOption,
} from '../options.ts';
import { heading } from '../players.ts';
import { print, styled } from '../terminal.ts';

interface Options extends TrfFileOptions {
  rules?: Rules;
  round?: number;
  format: 'text' | 'json';
}

export function define(command: Command): void {
  command
    .description(`Pair every round of a file again. Exits with ${EXIT.differs} if any differs.`)
    .addArgument(fileArgument())
    .addOption(systemOption())
    .addOption(rulesOption())
    .addOption(roundOption('check only this round'))
    .addOption(encodingOption())
    .addOption(formatOption(['text', 'json']))
    .addHelpText(
      'after',
      examples(['upfloat check open.trf', 'upfloat check open.trf --rules 2017 --round 4']),
    )
    .action(async (file: string, { round, format, ...options }: Options) => {
      const tournament = await readTournament(file, options);
      const rules = editionOf(tournament, options.rules);
      const rounds = [...checkRounds(tournament, rules, round)];
      const agrees = rounds.every((check) => check.agrees);
      if (format === 'json')
        print([JSON.stringify({ ...basisData(tournament, rules), agrees, rounds })]);
      else print(report(tournament, rules, rounds));
      if (!agrees) process.exitCode = EXIT.differs;
    });
}

function report(tournament: Tournament, rules: Rules, checks: RoundCheck[]): string[] {
  const named = playerNamer(tournament);
  const agreeing = checks.filter(({ agrees }) => agrees).length;
  return [
    heading(tournament, `checked ${basisPhrase(tournament, rules)}`),
    '',
    ...checks.flatMap((check) => roundReport(check, named)),
    checks.length > 0
      ? `\nRounds that agree: ${agreeing} of ${checks.length}.`
      : 'No round has been paired yet.',
  ];
}

function roundReport(check: RoundCheck, named: PlayerNamer): string[] {
  if (check.agrees) return [`Round ${check.round} ${styled('green', 'agrees')}.`];
  const pairs = ({ boards, bye }: Pairing): string[] => [
    ...boards.map(({ white, black }) => `${named(white)} – ${named(black)}`),
    ...(bye ? [`${named(bye)} has the bye`] : []),
  ];
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`  ${title}`, ...lines.map((line) => `    ${line}`)] : [];
  const breaches = check.breaches.map(({ article, text }) =>
    article && !text.includes(article) ? `${article}: ${text}` : text,
  );
  return [
    `Round ${check.round} ${styled('red', 'differs')}.`,
    ...section('The file has', pairs(check.onlyOnRecord)),
    ...section('The rules give', check.deadEnd ? [check.deadEnd] : pairs(check.onlyByRules)),
    ...section('The file breaks an absolute criterion', breaches),
  ];
}
