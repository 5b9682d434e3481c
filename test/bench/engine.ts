/**
 * Times `upfloat pair` as a whole process. Build first. To compare with other engines:
 * `npm run bench -- engine --2026 PATH --2017 PATH --2012 PATH`.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { RULES, type Rules, type Tournament, writeTrf } from '../../engine/index.ts';
import { before, HARD_SHAPES, open } from './engine/shapes.ts';
import { BARE_NODE, medianMs, peakMegabytes, referencePair, upfloatPair } from './engine/timing.ts';

type References = Partial<Record<Rules, string>>;
type Save = (tournament: Tournament, format?: 'trf06') => string;

const ratio = (a: number, b: number): number => Number((a / b).toFixed(1));
const rounds = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export async function run(args: string[]): Promise<void> {
  const path = { type: 'string' } as const;
  const { values: references } = parseArgs({
    args,
    options: { 2012: path, 2017: path, 2026: path },
  });
  const folder = mkdtempSync(join(tmpdir(), 'upfloat-bench-'));
  let files = 0;
  const save: Save = (tournament, format) => {
    const file = join(folder, `${++files}.trf`);
    writeFileSync(file, writeTrf(tournament, { format }));
    return file;
  };
  try {
    console.log('1,000 players: our slowest of nine rounds, and the other engine on round 9');
    console.table(RULES.map((rules) => thousandPlayers(rules, references, save)));
    console.log('9,999 against 999 players: six rounds, a process for each');
    console.table(RULES.map((rules) => growth(rules, save)));
    console.log('Hard shapes: 1,000 players, by the 2026 rules');
    console.table(Object.keys(HARD_SHAPES).map((shape) => hardShape(shape, references, save)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function thousandPlayers(rules: Rules, references: References, save: Save): object {
  const tournament = open(1000, 9, rules);
  const times = rounds(9).map((round) =>
    medianMs(upfloatPair(save(before(tournament, round)), rules), 9),
  );
  const ours = Math.max(...times);
  const row = {
    rules,
    'our ms': Math.round(ours),
    '× node -e 0': ratio(ours, medianMs(BARE_NODE, 21)),
  };
  const reference = references[rules];
  if (!reference) return row;
  const file = save(before(tournament, 9), rules === '2012' ? 'trf06' : undefined);
  const theirs = medianMs(referencePair(reference, file), rules === '2026' ? 1 : 3);
  return { ...row, 'their ms': Math.round(theirs), '× faster': ratio(theirs, ours) };
}

function growth(rules: Rules, save: Save): object {
  const [small, large] = [999, 9999].map((players) => {
    const tournament = open(players, 6, rules);
    const commands = rounds(6).map((round) => upfloatPair(save(before(tournament, round)), rules));
    const ms = commands.reduce((sum, command) => sum + medianMs(command, 3), 0);
    return { ms: Math.round(ms), megabytes: Math.max(...commands.map(peakMegabytes)) };
  });
  const times = {
    '999 ms': small.ms,
    '9,999 ms': large.ms,
    '× the time': ratio(large.ms, small.ms),
  };
  return { rules, ...times, 'peak MB': large.megabytes };
}

function hardShape(shape: string, references: References, save: Save): object {
  const file = save(HARD_SHAPES[shape](1000));
  const ours = medianMs(upfloatPair(file, '2026'), 3);
  const row = { shape, 'our ms': Math.round(ours) };
  if (!references[2026]) return row;
  const theirs = medianMs(referencePair(references[2026], file), 1);
  return { ...row, 'their ms': Math.round(theirs), '× faster': ratio(theirs, ours) };
}
