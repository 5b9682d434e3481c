import { expect, test } from 'vitest';
import { trf } from '../support/trf.ts';
import { commandWith } from './command.ts';

const THREE = trf(['Z', '3w1', '2b0'], '012 Club', '192 FIDE_ROUNDROBIN');

test('pair and explain follow the file’s system, and name it', async () => {
  const { run } = commandWith({ 'a.trf': THREE });
  const [table, explained] = await Promise.all([
    run('pair a.trf'),
    run('explain a.trf --player 3'),
  ]);
  expect(table.stdout).toMatch(/^Club: round 2, as a round robin\n.* Free +3 +Player 3/s);
  expect(table.stderr).toBe('');
  expect(explained.stdout).toContain('it is the turn of Player 3 (3) to sit out');
});

test('--system overrules the file, and an absent player is paired with a warning', async () => {
  const line = 'pair - --system double-round-robin --format json';
  const { stdout, stderr } = await commandWith().run(line, trf(['', 'H', '']));
  expect(JSON.parse(stdout)).toEqual({
    round: 1,
    system: 'double-round-robin',
    boards: [{ white: 2, black: 3 }],
    bye: 1,
  });
  expect(stderr).toContain('Player 2 (2) has a bye entered');
});

test('a generated round robin passes the check', async () => {
  const { run } = commandWith();
  const made = await run('generate --system round-robin --players 5 --points 3,1,0 --seed 1');
  expect(made.stderr).toBe('Seed 1: 5 players, 5 rounds, as a round robin.\n');
  expect(made.stdout).toContain('PAB=0');
  const { stdout, code } = await run('check -', made.stdout);
  expect([code, stdout]).toEqual([0, expect.stringContaining('Rounds that agree: 5 of 5.')]);
});

test('standings name an early leaver, and refuse Buchholz', async () => {
  const { run } = commandWith({
    'a.trf': trf(['4w0', '3w1', '2b0', '1b1 Z Z'], '192 FIDE_ROUNDROBIN'),
  });
  const [ranked, refused] = await Promise.all([
    run('standings a.trf'),
    run('standings a.trf --tiebreaks BH'),
  ]);
  expect(ranked.stdout).toMatch(/DE +WIN +SB +KS.*Player 4 \(4\) left with less than half/s);
  expect([refused.code, refused.stderr]).toEqual([3, expect.stringContaining('round robin')]);
});

test('the drop-in pairs, lists, generates and checks one', async () => {
  const { run, read } = commandWith({ 'a.trf': THREE });
  const [paired] = await Promise.all([
    run('--dutch a.trf -p -l'),
    run('-g 1 --system=round-robin -o b.trf'),
  ]);
  expect([paired.stdout, paired.stderr]).toEqual(['2\n1 2\n3 0\n', 'Round 2, as a round robin.\n']);
  expect(read('a.list')).toContain('Round #2, round robin\nID\tPts\tCur\tR1\n1\t0\t(2W)\t\n');
  const checked = await run('b.trf -c');
  expect(checked.stderr).toContain('Checked as a round robin.');
  expect(checked.stdout).toMatch(/^(b: Round #\d+\n){9,}$/);
});
