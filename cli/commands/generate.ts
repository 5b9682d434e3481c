import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SPEC, type GeneratorSpec } from '../../engine/generator/options.ts';
import { type BasicPoints, pointSystem } from '../../engine/points.ts';
import {
  DEFAULT_RULES,
  DEFAULT_SYSTEM,
  isRoundRobin,
  MAX_PLAYERS,
  MAX_ROUNDS,
} from '../../engine/tournament.ts';
import { TRF_FORMATS, type TrfFormat, writeTrf } from '../../engine/trf/write.ts';
import { writeOutput } from '../files.ts';
import { examples, formatOption, rulesOption, systemOption, wholeNumber } from '../options.ts';
import { randomSeed, randomTournament } from '../random-tournament.ts';

type Options = Partial<Omit<GeneratorSpec, 'points'>> & {
  points?: BasicPoints;
  format: TrfFormat;
  output: string;
};

export function define(command: Command): void {
  const { players, rounds, draws } = DEFAULT_SPEC;
  command
    .option('--seed <seed>', 'the same seed gives the same file; by default a random one')
    .option('--players <count>', 'how many play', wholeNumber(2, MAX_PLAYERS), players)
    .option(
      '--rounds <count>',
      'how many rounds; without it, a round robin is played to its end',
      wholeNumber(1, MAX_ROUNDS),
      rounds,
    )
    .addOption(systemOption(DEFAULT_SYSTEM))
    .addOption(rulesOption(DEFAULT_RULES))
    .option('--forfeits <share>', 'of the games, such as 0.05 or 5%', parseFraction)
    .option('--byes <share>', 'of the players, who ask for a bye in each round', parseFraction)
    .option('--withdrawals <share>', 'of the players, who leave early', parseFraction)
    .option('--late-entries <share>', 'of the players, who miss the first rounds', parseFraction)
    .option('--draws <share>', 'of the games between equal players', parseFraction, draws)
    .option('--forbidden-pairs <count>', 'how many pairs may not meet', wholeNumber(0, MAX_PLAYERS))
    .option('--baku', 'accelerate by the Baku method')
    .option(
      '--points <worths>',
      'of a win, draw, loss and pairing bye, such as 3,1,0,3',
      parsePoints,
    )
    .addOption(formatOption(TRF_FORMATS))
    .addOption(new Option('-o, --output <file>', 'where to write').default('-', 'standard output'))
    .addHelpText(
      'after',
      examples([
        'upfloat generate --seed 1 --players 60 --rounds 9 -o open.trf',
        'upfloat generate --system round-robin --players 6 -o club.trf',
        'upfloat generate --forfeits 5% --byes 3% --withdrawals 10% | upfloat check -',
      ]),
    )
    .action(({ points, format, output, seed = randomSeed(), ...spec }: Options) => {
      if (isRoundRobin(spec) && command.getOptionValueSource('rounds') === 'default')
        spec.rounds = undefined;
      const pairingBye = points?.pairingBye ?? (isRoundRobin(spec) ? 0 : undefined);
      const tournament = randomTournament({
        ...spec,
        seed,
        points: points && pointSystem({ ...points, pairingBye }),
      });
      writeOutput(output, writeTrf(tournament, { format }));
    });
}

function parseFraction(text: string): number {
  const [, number, percent] = /^(\d*\.?\d+)(%?)$/.exec(text) ?? [];
  const value = Number(number) / (percent ? 100 : 1);
  if (value <= 1) return value;
  throw new InvalidArgumentError('Give a share from 0 to 1, or a percentage such as 5%.');
}

function parsePoints(text: string): BasicPoints {
  const [win, draw, loss, pairingBye] = text.split(',').map(Number);
  if (/^\d\d?(\.\d)?(,\d\d?(\.\d)?){2,3}$/.test(text) && win > draw && draw >= loss) {
    return { win, draw, loss, pairingBye };
  }
  throw new InvalidArgumentError('Give the points of a win, a draw and a loss, such as 3,1,0.');
}
