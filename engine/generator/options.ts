import { ArgumentError } from '../errors.ts';
import { STANDARD_POINTS, usualPoints } from '../points.ts';
import { assertSystem } from '../systems.ts';
import {
  cyclesOf,
  DEFAULT_RULES,
  DEFAULT_SYSTEM,
  isRoundRobin,
  MAX_PLAYERS,
  MAX_ROUNDS,
  type PointSystem,
  type Rules,
  roundRobinLength,
  type SystemName,
} from '../tournament.ts';

export interface GeneratorSpec {
  /** The same seed and options give the same tournament. */
  seed: number | string;
  players: number;
  /** In a round robin, by default as many as its table has. */
  rounds: number;
  /** In a round robin, whoever is absent from a round forfeits that game. */
  system: SystemName;
  rules: Rules;
  /** The share of games that are drawn between equal players, from 0 to 1. */
  draws: number;
  /** The share of games that are forfeited. */
  forfeits: number;
  /** The chance that a player asks for a bye in a round: mostly for half a point, else for none. */
  byes: number;
  /** The share of players who leave before the end. */
  withdrawals: number;
  /** The share of players who miss the first rounds. */
  lateEntries: number;
  /** How many pairs may not meet. */
  forbiddenPairs: number;
  baku: boolean;
  points: PointSystem;
  highestRating: number;
  lowestRating: number;
}

export interface GeneratorOptions extends Partial<GeneratorSpec> {
  /** Called before each round is paired. */
  onRound?(round: number): void;
}

export const DEFAULT_SPEC: GeneratorSpec = {
  seed: 1,
  players: 40,
  rounds: 7,
  system: DEFAULT_SYSTEM,
  rules: DEFAULT_RULES,
  draws: 0.3,
  forfeits: 0,
  byes: 0,
  withdrawals: 0,
  lateEntries: 0,
  forbiddenPairs: 0,
  baku: false,
  points: STANDARD_POINTS,
  highestRating: 2600,
  lowestRating: 1400,
};

const WHOLE_NUMBERS = {
  players: [2, MAX_PLAYERS],
  rounds: [1, MAX_ROUNDS],
  forbiddenPairs: [0, MAX_PLAYERS],
  highestRating: [1, 9999],
  lowestRating: [1, 9999],
} as const;
const FRACTIONS = ['draws', 'forfeits', 'byes', 'withdrawals', 'lateEntries'] as const;

export function resolveSpec(options: GeneratorOptions): GeneratorSpec {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const spec: GeneratorSpec = { ...DEFAULT_SPEC, ...Object.fromEntries(given) };
  for (const [key, [least, most]] of Object.entries(WHOLE_NUMBERS)) {
    const value = spec[key as keyof typeof WHOLE_NUMBERS];
    if (!Number.isInteger(value) || value < least || value > most) {
      throw new ArgumentError(`"${key}" must be a whole number from ${least} to ${most}.`);
    }
  }
  for (const key of FRACTIONS) {
    if (!(spec[key] >= 0 && spec[key] <= 1)) {
      throw new ArgumentError(`"${key}" must be a number from 0 to 1.`);
    }
  }
  assertSystem(spec.system);
  return isRoundRobin(spec) ? forRoundRobin(spec, options) : spec;
}

function forRoundRobin(spec: GeneratorSpec, options: GeneratorOptions): GeneratorSpec {
  if (spec.baku || spec.forbiddenPairs > 0) {
    throw new ArgumentError('A round robin can have neither acceleration nor forbidden pairs.');
  }
  const { rounds = roundRobinLength(spec.players, cyclesOf(spec)), points = usualPoints(spec) } =
    options;
  if (rounds > MAX_ROUNDS) {
    throw new ArgumentError(
      `${spec.players} players need ${rounds} rounds in this round robin, and the limit is ${MAX_ROUNDS}.`,
    );
  }
  return { ...spec, rounds, points };
}
