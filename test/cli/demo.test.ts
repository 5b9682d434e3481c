import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApi } from '../../shared/index.ts';
import { temporaryFolder } from '../support/folder.ts';
import { launch } from '../support/process.ts';

test('the demo prints a link, plays to the end, and leaves nothing behind', async () => {
  const { path, remove } = temporaryFolder();
  const args = 'demo --players 9 --rounds 2 --pace 0'.split(' ');
  const { child, output, ended } = launch(args, { PORT: '0', TMPDIR: path }, path);
  onTestFinished(() => {
    child.kill('SIGKILL');
    remove();
  });
  await vi.waitFor(() => expect(output.stdout).toContain('is over'), { timeout: 50_000 });

  const [, url, id] = /Watch it: +(\S+)\/t\/(\S+)/.exec(output.stdout) ?? [];
  const { status, players, rounds } = await createApi({ url }).getTournament({ id });
  expect([status, players.length, rounds.length]).toEqual(['finished', 9, 2]);

  expect(output.stderr).toBe('');
  child.kill('SIGINT');
  expect(await ended).toBe(0);
  expect(readdirSync(path)).toEqual([]);
});
