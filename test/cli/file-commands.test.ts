import { describe, expect, test } from 'vitest';
import { parseTrf } from '../../engine/index.ts';
import manifest from '../../package.json' with { type: 'json' };
import { playerLine, trf } from '../support/trf.ts';
import { commandWith } from './command.ts';

const FIVE = trf(['3w1', '4b1', '1b0', '2w0', 'U'], '012 Club night', 'XXR 3');

describe('pair', () => {
  test('prints a table without colour, which says the edition', async () => {
    const { stdout, code } = await commandWith({ 'a.trf': FIVE }).run('pair a.trf');
    expect(code).toBe(0);
    expect(stdout.split('\n')).toEqual([
      'Club night: round 2, by the 2026 rules',
      '',
      'Board  No.  White     Rating  Points  No.  Black     Rating  Points',
      '    1    5  Player 5    1600     1.0    1  Player 1    2000     1.0',
      '    2    2  Player 2    1900     1.0    3  Player 3    1800     0.0',
      '  Bye    4  Player 4    1700     0.0',
      '',
    ]);
  });

  test('colours the table when told to', async () => {
    const { stdout } = await commandWith({}, { FORCE_COLOR: '1' }).run('pair -', FIVE);
    expect(stdout).toContain('\u001b[1mClub night: round 2, by the 2026 rules\u001b[22m\n');
  });

  test.each([
    ['Peña', 4],
    ['Pen\u0303a', 4],
    ['Pe\u00adña', 4],
    ['李明', 4],
    ['Ａｂ', 4],
    ['👩‍👩‍👧', 2],
  ])('gives %j %i cells of its column', async (name, cells) => {
    const input = `${playerLine(1, '', { name })}\n${playerLine(2, '')}\nXXR 1`;
    const { stdout } = await commandWith().run('pair -', input);
    expect(stdout).toContain(`  ${name}${' '.repeat('White'.length - cells)}    2000`);
  });

  test('reads standard input, and goes by the file’s edition unless told another', async () => {
    const { run } = commandWith();
    const input = `${FIVE}\n192 FIDE_DUTCH_2017`;
    expect(JSON.parse((await run('pair - --format json', input)).stdout)).toEqual({
      round: 2,
      rules: '2017',
      boards: [
        { white: 5, black: 1 },
        { white: 2, black: 3 },
      ],
      bye: 4,
    });
    expect(await run('pair - --format javafo --rules 2012', input)).toMatchObject({
      stdout: '3\n5 1\n2 3\n4 0\n',
      stderr: 'Round 2, by the 2012 rules.\n',
    });
  });

  test('pairs the round in which byes were entered ahead, without those players', async () => {
    const input = trf(['4w1 U', '5b1 H', '6w1', '1b0 Z', '2w0', '3b0 Z'], 'XXR 5');
    const { stdout } = await commandWith().run('pair - --format json', input);
    expect(JSON.parse(stdout)).toMatchObject({ round: 2, boards: [{}], bye: null });
    expect(stdout).toMatch(/"white":[35],"black":[35]/);
  });
});

test.each([
  [1, 'pair -', trf(['2w1', '1b0'], 'XXR 2'), 'Player 1'],
  [3, 'pair -', trf(['2w1', '1b1']), 'Line 1, column 99 (round 1 result)'],
  [3, 'pair -', trf(['2w1', '1b0'], 'XXR 1'), 'Round 1 was the last'],
  [3, 'pair - --rules 1999', '', '2012, 2017, 2026'],
  [3, 'standings - --tiebreaks BH,XY', FIVE, '"XY" is not a tie-break'],
  [3, 'explain - --player player', FIVE, '5 players have "player" in their name'],
  [4, 'pair -', trf([''], 'XXR 100'), 'the limit is 99 rounds'],
  [5, 'check missing.trf', '', "Can't read missing.trf"],
  [5, 'generate --players 2 --rounds 1 -o no/folder.trf', '', "Can't write no/folder.trf"],
])('exit code %i for "%s" comes with its cause', async (code, line, input, cause) => {
  const result = await commandWith().run(line, input);
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toContain('    at ');
});

test('check shows where a file differs, and the absolute criterion that it breaks', async () => {
  const input = trf(['3w1 3b1', '4b1 4w1', '1b0 1w0', '2w0 2b0'], 'XXR 3');
  const { code, stdout } = await commandWith().run('check -', input);
  expect(code).toBe(6);
  expect(stdout).toContain('Round 1 agrees.\nRound 2 differs.\n  The file has\n');
  expect(stdout).toContain('The rules give\n    Player 2 (2) – Player 1 (1)');
  expect(stdout).toMatch(/breaks an absolute criterion\n.*Player 1.*Player 3|Player 3.*Player 1/);
});

test('generate writes a file of the shape asked for, which check agrees with', async () => {
  const { run, read } = commandWith();
  await run('generate --players 15 --rounds 4 --rules 2017 --forfeits 20% --points 3,1,0 -o a.trf');
  const { tournament } = parseTrf(read('a.trf'));
  expect(tournament).toMatchObject({ rounds: 4, rules: '2017', points: { forfeitWin: 3 } });
  expect(tournament.players).toHaveLength(15);
  const { code, stdout } = await run('check a.trf --format json');
  expect([code, JSON.parse(stdout).rounds.length]).toEqual([0, 4]);
});

test('standings come as a table, as CSV, and as one player’s shares', async () => {
  const { run } = commandWith({ 'a.trf': FIVE });
  expect((await run('standings a.trf --tiebreaks BPG')).stdout).toContain(
    'Rank  No.  Name      Rating  Points  BPG\n   1    2  Player 2    1900       1    1\n',
  );
  expect((await run('standings a.trf --format csv')).stdout).toContain(
    'Rank,No.,Title,Name,Rating,Points,BH/C1,BH,SB\r\n1,5,,Player 5,1600,1,0,0.5,0.5\r\n',
  );
  expect((await run('standings a.trf --player 3 --tiebreaks BH')).stdout).toMatch(
    /Buchholz \(BH\): 1\n.*\n.*\n +1 {2}Player 1 +1\n/,
  );
});

test('explain gives one player’s reasons, by number or by name', async () => {
  const { stdout } = await commandWith().run('explain - --round 1 --player 4', FIVE);
  expect(stdout).toContain('Player 4 (4): White against Player 2 (2)\n  Player 4 (4) starts in');
  expect(stdout).not.toContain('Player 1');
});

test('it gives its version, and an example in the help of every command', async () => {
  const { run } = commandWith();
  expect((await run('--version')).stdout).toBe(`${manifest.version}\n`);
  const names =
    (await run('--help')).stdout.match(/(?<=^ {2})(?!help|upfloat)[a-z][a-z-]+/gm) ?? [];
  expect(names).toEqual(expect.arrayContaining(['serve', 'demo', 'pair', 'explain']));
  for (const name of names) {
    expect((await run(`${name} --help`)).stdout).toMatch(
      new RegExp(`Examples:\n.*upfloat ${name}`),
    );
  }
});

test('a code page is told from the names, or can be chosen', async () => {
  const names = ['Ëîñåâ, Ãëåá', 'Þäèíà, Âåðà', 'Ùóêèí, ßêîâ'];
  const lines = names.map((name, at) => playerLine(at + 1, '', { name }));
  const { run } = commandWith({ 'a.trf': Buffer.from(lines.join('\n'), 'latin1') });
  const [told, chosen] = await Promise.all([
    run('standings a.trf'),
    run('standings a.trf --encoding windows-1253'),
  ]);
  expect(told.stdout).toContain('Лосев, Глеб');
  expect(told.stderr).toMatch(/^Warning: The file was read as Windows-1251 [^\n]*\n$/);
  expect([chosen.stdout.includes('Λξρεβ'), chosen.stderr]).toEqual([true, '']);
});

test('the standings say whose score holds a penalty', async () => {
  const { stdout } = await commandWith().run('standings -', `${FIVE}\n299          -1.0  001    1`);
  expect(stdout).toContain('The score of Player 1 (1) includes a penalty of 1 point.');
});
