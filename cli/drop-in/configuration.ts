/** The generator's configuration file, with the keys of JaVaFo and of bbpPairings. */
import type { GeneratorSpec } from '../../engine/generator/options.ts';
import { quoted } from '../../engine/plain-text.ts';
import { MAX_PLAYERS, MAX_ROUNDS } from '../../engine/tournament.ts';
import { pointsByCode } from '../../engine/trf/read-points.ts';
import { CliError, EXIT } from '../errors.ts';
import { printNote } from '../terminal.ts';

/** A rate of N means one in N, and a rate of 0 means none. */
const oneIn = (rate: number): number => (rate > 0 ? Math.min(1, 1 / rate) : 0);

const SETTINGS: Record<string, (value: number, spec: GeneratorSpec) => Partial<GeneratorSpec>> = {
  PlayersNumber: (players) => ({ players }),
  RoundsNumber: (rounds) => ({ rounds }),
  HighestRating: (highestRating) => ({ highestRating }),
  LowestRating: (lowestRating) => ({ lowestRating }),
  DrawPercentage: (percent) => ({ draws: percent / 100 }),
  ForfeitRate: (rate) => ({ forfeits: oneIn(rate) }),
  RetiredRate: (rate) => ({ withdrawals: oneIn(rate) }),
  ZPBRate: (rate) => ({ withdrawals: oneIn(rate) }),
  HalfPointByeRate: (rate, { rounds }) => ({ byes: oneIn(rate * rounds) }),
  HPBRate: (rate, { rounds }) => ({ byes: oneIn(rate * rounds) }),
};

/** By the codes of record XXS. JaVaFo's own keys are such a code followed by `Points`. */
const POINTS: Record<string, string[]> = {
  PointsForWin: ['WW', 'BW', 'FW', 'FPB', 'PAB'],
  PointsForDraw: ['WD', 'BD', 'HPB', 'X'],
  PointsForLoss: ['WL', 'BL'],
  PointsForForfeitLoss: ['FL', 'ZPB'],
  PointsForZPB: ['ZPB'],
  PointsForPAB: ['PAB'],
};

export function applyConfiguration(base: GeneratorSpec, text: string): GeneratorSpec {
  const given = readProperties(text);
  const spec = structuredClone(base);
  const take = (key: string, apply: (value: number) => void): void => {
    const value = given.get(key);
    if (value !== undefined) apply(value);
    given.delete(key);
  };
  for (const [key, setting] of Object.entries(SETTINGS)) {
    take(key, (value) => Object.assign(spec, setting(value, spec)));
  }
  const targets = pointsByCode(spec.points);
  const single = Object.keys(targets).map((code): [string, string[]] => [`${code}Points`, [code]]);
  for (const [key, codes] of [...Object.entries(POINTS), ...single]) {
    take(key, (value) => {
      if (value >= 100) throw new CliError(`${key} must be under 100.`);
      for (const code of codes) Reflect.set(...targets[code], value);
    });
  }
  for (const key of given.keys())
    printNote(`Warning: the setting ${quoted(key)} has no effect here.`);
  if (spec.players > MAX_PLAYERS || spec.rounds > MAX_ROUNDS) {
    const limits = `The limits are ${MAX_PLAYERS} players and ${MAX_ROUNDS} rounds.`;
    throw new CliError(limits, EXIT.tooLarge);
  }
  return spec;
}

function readProperties(text: string): Map<string, number> {
  const given = new Map<string, number>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (/^\s*([#!]|$)/.test(line)) continue;
    const [, key, value] = /^(\w+)\s*[=:]\s*(\d+(?:\.\d+)?|\.\d+)$/.exec(line.trim()) ?? [];
    if (!key) {
      throw new CliError(
        `Line ${index + 1} of the configuration: ${quoted(line)} is not a setting such as PlayersNumber=60.`,
      );
    }
    given.set(key, Number(value));
  }
  return given;
}
