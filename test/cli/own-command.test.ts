import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { ownCommand } from '../../cli/own-command.ts';
import { temporaryFolder } from '../support/folder.ts';

describe('the commands that messages name', () => {
  const { path, remove } = temporaryFolder();
  afterAll(remove);

  function made(file: string) {
    mkdirSync(dirname(join(path, file)), { recursive: true });
    return join(path, file);
  }
  /** A copy of Upfloat, and the link to it that npm makes. */
  function install(folder: string, link?: string) {
    const main = made(`${folder}/dist/cli/main.js`);
    writeFileSync(main, '');
    if (link) symlinkSync(main, made(link));
    return link ? join(path, link) : main;
  }

  const checkout = install('my upfloat');
  const global = install('usr/lib/node_modules/upfloat', 'usr/bin/upfloat');
  const local = install('club/node_modules/upfloat', 'club/node_modules/.bin/upfloat');
  const fetched = install('_npx/1/node_modules/upfloat', '_npx/1/node_modules/.bin/upfloat');
  const windows = install('npm/node_modules/upfloat');
  const plain = ['upfloat serve --host', 'upfloat admin-link'];
  const byNpx = plain.map((line) => `npx ${line}`);
  const byPath = plain.map((line) => line.replace('upfloat', 'node "my upfloat/dist/cli/main.js"'));

  it.each([
    [
      'a checkout, beside another copy on the PATH',
      checkout,
      'my upfloat',
      dirname(global),
      ['npm start -- --host', 'node dist/cli/main.js admin-link'],
    ],
    ['a checkout, from another folder', checkout, '', '', byPath],
    ['a global install', global, 'club', dirname(global), plain],
    ['a global install on Windows', windows, '', join(path, 'npm'), plain],
    ['an install in a folder', local, 'club', dirname(local), byNpx],
    ['npx alone', fetched, '', dirname(fetched), byNpx],
  ])('work in %s', (_, script, folder, PATH, expected) => {
    const launch = { script, cwd: join(path, folder), env: { PATH } };
    const named = [['serve', '--host'], ['admin-link']].map((words) => ownCommand(words, launch));
    expect(named).toEqual(expected);
  });
});
