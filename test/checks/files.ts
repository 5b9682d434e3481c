/** Files as people bring them, each with the outcome that its folder calls for. */

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pair, parseTrf, RULES, TrfError, writeTrf } from '../../engine/index.ts';
import { readEntryList } from '../../server/files/entry-list/entry-list.ts';
import { checkEach } from '../support/check-each.ts';

const root = join(process.argv[2], 'files');
const read = (...path: string[]) => readFileSync(join(root, ...path));

async function check(
  folder: string,
  pattern: RegExp,
  test: (bytes: Buffer, name: string) => unknown,
) {
  const names = readdirSync(join(root, folder)).filter((name) => pattern.test(name));
  assert(names.length > 0, `${folder} holds no file that matches ${pattern}`);
  await checkEach(folder, names, (name) => test(read(folder, name), name));
}

function assertNextRound(bytes: Buffer, expected: Buffer) {
  const [, ...lines] = String(expected).trim().split(/\r?\n/);
  for (const rules of RULES) {
    const { boards, bye } = pair(parseTrf(bytes).tournament, { rules });
    const pairs = [...boards.map((it) => `${it.white} ${it.black}`), ...(bye ? [`${bye} 0`] : [])];
    assert.deepEqual(pairs, lines, `the pairing by the ${rules} rules differs`);
  }
}

await check('real', /\.trf$/, (bytes) => {
  const { tournament } = parseTrf(bytes);
  assert.deepEqual(parseTrf(writeTrf(tournament)).tournament.players, tournament.players);
});

await check('real', /\.round-\d+\.txt$/, (expected, name) => {
  assertNextRound(read('real', name.replace(/round.*/, 'trf')), expected);
});

const namesIn = (bytes: Buffer) => parseTrf(bytes).tournament.players.map(({ name }) => name);

await check('forms', /\.trf$/, (bytes) => {
  assert.deepEqual(namesIn(bytes), namesIn(read('forms', 'clean.trf')));
  assertNextRound(bytes, read('forms', 'round-4.txt'));
});

await check('refused', /\.trf$/, (bytes) => {
  assert.throws(
    () => parseTrf(bytes),
    (error) => error instanceof TrfError && /^Line \d+, column \d+ \(.+\): .+/.test(error.message),
  );
});

const playersIn = async (bytes: Buffer) =>
  (await readEntryList(bytes)).entries.map((it) => ({ ...it, row: 0 }));

await check('entries', /./, async (bytes) => {
  assert.deepEqual((await readEntryList(bytes)).problems, []);
  const players = await playersIn(bytes);
  assert.deepEqual(players, await playersIn(read('entries', 'clean.csv')));
  assert.deepEqual(
    players.map(({ rating }) => rating !== null),
    [true, true, true, true, true, false],
  );
});
