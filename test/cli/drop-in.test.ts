import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { parseTrf, roundsPaired } from '../../engine/index.ts';
import { trf } from '../support/trf.ts';
import { commandWith } from './command.ts';

const FOUR = trf(['3w1', '4b1', '1b0', '2w0'], 'XXR 3');

test('-p and -l write beside the input, as JaVaFo does', async () => {
  const { run, read, path } = commandWith({ 'a.trf': FOUR });
  const result = await run(`${path}/a.trf -p out.txt -l`, '', tmpdir());
  expect(result).toEqual({ code: 0, stdout: '', stderr: 'Round 2, by the 2026 rules.\n' });
  expect(read('out.txt')).toBe('2\n2 1\n3 4\n');
  expect(read('a.list')).toContain('\n1\t1\tW\t(B)\tY\t\t\t(2B)\t3\n');
});

test('with --dutch, the check-list has the layout of bbpPairings', async () => {
  const six = ['4w1 2b1', '5b1 1w0', '6w1 5b=', '1b0 6w1', '2w0 3w=', '3b0 4b0'];
  const { run, read } = commandWith({ 'a.trf': trf(six, '142 5', '152 W') });
  await run('--dutch a.trf -p out.txt -l list.txt');
  expect(read('list.txt').replaceAll('\t', '→').split('\n')).toEqual([
    '',
    'ID→Pts→---→Pref→C2→C14→C16→ Cur→→R1→R2→',
    '',
    ' 1→2.0→ WB→  w → Y→   →   →(3W)→→ 4→ 2→',
    '',
    ' 3→1.5→ WB→  w → Y→  D→   →(1B)→→ 6→ 5→',
    '',
    ' 2→1.0→ BW→  b → Y→   →   →(4B)→→ 5→ 1→',
    ' 4→1.0→ BW→  b → Y→   →   →(2W)→→ 1→ 6→',
    '',
    ' 5→0.5→ WW→  B → Y→  U→   →(6B)→→ 2→ 3→',
    '',
    ' 6→0.0→ BB→  W → Y→   →   →(5W)→→ 3→ 4→',
    '',
    '',
    '',
  ]);
});

test('with --dutch, a dead end has the words and the empty file that callers look for', async () => {
  const { run, read } = commandWith({ 'a.trf': trf(['2w1', '1b0'], 'XXR 5'), 'out.txt': '1\n1 2' });
  const { code, stderr } = await run('--dutch a.trf -p out.txt');
  expect([code, read('out.txt')]).toEqual([1, '']);
  expect(stderr).toMatch(/^No valid pairing exists\. .*having already met/);
});

test('-r comes first, and -b accelerates', async () => {
  const { stdout } = await commandWith().run('-r - -b -p', trf(['', '', '', ''], 'XXR 9'));
  expect(stdout).toMatch(/^Upfloat \d.*\n2\n1 2\n/);
});

test('-c lists the pairs that differ, which is no failure', async () => {
  const file = trf(['3w1 4b1', '4b1 3w1', '1b0 2b0', '2w0 1w0'], 'XXR 3');
  const { code, stdout } = await commandWith({ 'a.trf': file }).run('a.trf -c');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^a: Round #1\na: Round #2\n {2}Checker pairings.*\n +2 - +1 +\d - +\d\n/);
});

test('-g follows a configuration and a seed, or a model', async () => {
  const config = '# small\nPlayersNumber=12\nRoundsNumber = 3\nPointsForWin=3\nGroups=2\n';
  const { run, read } = commandWith({ 'rtg.cfg': config });
  expect((await run('-g rtg.cfg -o a.trf -s 5')).stderr).toContain('"Groups" has no effect');
  expect((await run('a.trf -g 6 -o b.trf')).code).toBe(0);
  for (const [name, seed] of Object.entries({ 'a.trf': 5, 'b.trf': 6 })) {
    const { tournament } = parseTrf(read(name));
    expect(tournament.name).toBe(`Random tournament ${seed}`);
    const shape = [
      tournament.players.length,
      roundsPaired(tournament),
      tournament.points.white.win,
    ];
    expect(shape).toEqual([12, 3, 3]);
  }
});

test.each([
  [1, '- -p', trf(['2w1', '1b0'], 'XXR 2')],
  [3, '--burstein - -p', ''],
  [3, '--dutch -', ''],
  [4, '-g - -o a.trf', 'PlayersNumber=10000'],
])('exit code %i for "%s"', async (code, line, input) => {
  expect(await commandWith().run(line, input)).toMatchObject({ code, stdout: '' });
});
