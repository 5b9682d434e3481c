/** `-g`: a random tournament, shaped by a configuration file, by a model, or by chance. */
import { DEFAULT_SPEC, type GeneratorSpec } from '../../engine/generator/options.ts';
import { between, seededRandom } from '../../engine/generator/random.ts';
import { roundsPaired } from '../../engine/rounds.ts';
import {
  DEFAULT_SYSTEM,
  isRoundRobin,
  type Outcome,
  type SystemName,
  type Tournament,
} from '../../engine/tournament.ts';
import { decodeText } from '../../engine/trf/decode.ts';
import { writeTrf } from '../../engine/trf/write.ts';
import { readInput, readTournament, writeOutput } from '../files.ts';
import { randomSeed, randomTournament } from '../random-tournament.ts';
import type { DropInArguments } from './arguments.ts';
import { applyConfiguration } from './configuration.ts';

export async function generateTo(output: string, given: DropInArguments): Promise<Tournament> {
  const { file, options, rules, system } = given;
  const value = options.get('-g');
  const isSeed = value !== undefined && /^\d+$/.test(value);
  const seed = options.get('-s') ?? (isSeed ? value : randomSeed());
  let spec =
    file === undefined ? randomSpec(seed, system) : modelledOn(await readTournament(file, given));
  if (value !== undefined && !isSeed)
    spec = applyConfiguration(spec, decodeText(await readInput(value)));
  const baku = options.has('-b');
  const tournament = randomTournament({
    ...spec,
    ...(isRoundRobin(spec) && wholeTable(spec)),
    seed,
    baku,
    rules: rules ?? spec.rules,
  });
  writeOutput(output, writeTrf(tournament));
  return tournament;
}

/** A round robin has the rounds of its table, and no points for sitting out. */
function wholeTable({ points }: GeneratorSpec): Partial<GeneratorSpec> {
  return { rounds: undefined, points: { ...points, byes: { ...points.byes, pairing: 0 } } };
}

/** The ranges of JaVaFo's manual, with a field that suits a round robin if it is one. */
function randomSpec(seed: string, system: SystemName = DEFAULT_SYSTEM): GeneratorSpec {
  const random = seededRandom(`shape ${seed}`);
  const players = isRoundRobin({ system }) ? between(random, 10, 20) : between(random, 15, 415);
  return {
    ...DEFAULT_SPEC,
    system,
    players,
    rounds: between(random, 5, Math.min(17, Math.floor(players / 2))),
    forfeits: 1 / between(random, 10, 100),
    byes: random() * 0.03,
    withdrawals: random() * 0.1,
    highestRating: between(random, 2400, 2800),
    lowestRating: between(random, 1400, 2300),
  };
}

function modelledOn(model: Tournament): GeneratorSpec {
  const outcomes = model.players.flatMap((player) => player.outcomes).filter((it) => it !== null);
  const fractionOf = (test: (outcome: Outcome) => boolean): number =>
    outcomes.filter(test).length / Math.max(1, outcomes.length);
  const ratings = model.players.flatMap(({ rating }) => rating || []);
  return {
    ...DEFAULT_SPEC,
    players: model.players.length,
    rounds: model.rounds ?? (roundsPaired(model) || DEFAULT_SPEC.rounds),
    system: model.system ?? DEFAULT_SYSTEM,
    rules: model.rules ?? DEFAULT_SPEC.rules,
    points: model.points,
    forfeits: fractionOf(({ kind }) => kind === 'forfeit'),
    byes: fractionOf((it) => it.kind === 'bye' && it.bye !== 'pairing'),
    ...(ratings.length > 0 && {
      highestRating: Math.max(...ratings),
      lowestRating: Math.min(...ratings),
    }),
  };
}
