/** Every tournament file that once went wrong, against the outcome that its folder's README gives. */

import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseTrf } from '../../engine/index.ts';
import { createApi } from '../../shared/index.ts';
import { checkEach } from '../support/check-each.ts';
import { launch, startServerProcess } from '../support/process.ts';

const folder = resolve(process.argv[2], 'files', 'faults');
const server = await startServerProcess();
const api = createApi({ url: server.url, token: server.adminToken });

async function upfloat(...args: string[]) {
  const { output, ended } = launch(args, {}, server.folder);
  return { code: await ended, ...output };
}

/** The standings by pairing number, and the warnings. */
async function standingsOf(file: string) {
  const { code, stdout, stderr } = await upfloat('standings', file, '--format', 'json');
  assert.equal(code, 0, stderr);
  const rows = JSON.parse(stdout).standings.sort((a, b) => a.player - b.player);
  return { column: (key: string) => rows.map((row) => row[key]), warnings: stderr };
}

const CHECKS: Record<string, (file: string) => Promise<void>> = {
  async 'windows-1251.trf'(file) {
    const { column, warnings } = await standingsOf(file);
    assert.deepEqual(column('name').slice(0, 2), ['Лосев, Глеб', 'Юдина, Вера']);
    assert.match(warnings, /read as Windows-1251/);
    assert.match(parseTrf(readFileSync(file)).warnings.join(), /probably in Windows-1251/);
  },

  async 'points-not-first.trf'(file) {
    assert.deepEqual((await standingsOf(file)).column('rank'), [2, 4, 3, 4, 6, 1]);
  },

  async 'unmarked-byes.trf'(file) {
    assert.deepEqual((await standingsOf(file)).column('points').slice(6), [0.5, 0.5]);
    const { stdout } = await upfloat('pair', file, '--format', 'javafo');
    assert.equal(stdout, '4\n3 1\n2 7\n8 5\n4 6\n');
  },

  async 'forgotten-bye.trf'(file) {
    const { id } = await api.importTournament({ body: readFileSync(file) });
    const before = await api.getTournament({ id });
    const player = before.players[6].id;
    await api.requestBye({ id, player, round: 1, body: { kind: 'half', override: true } });
    const { rows } = await api.getStandings({ id });
    assert.equal(rows.find((row) => row.player === player)?.points, 0.5);
    assert.deepEqual((await api.getTournament({ id })).rounds[0].boards, before.rounds[0].boards);
  },

  async 'penalty-points.trf'(file) {
    const { column, warnings } = await standingsOf(file);
    const [points, ranks] = [column('points'), column('rank')];
    assert.deepEqual([points[0], points[2], ranks[2], warnings], [1, 1.5, 1, '']);
  },

  async 'dead-end.trf'(file) {
    const out = join(server.folder, 'dead-end.txt');
    const { code, stderr } = await upfloat('--dutch', file, '-p', out);
    assert.equal(code, 1);
    assert.match(stderr, /No valid pairing exists.*already met/);
    assert(existsSync(out) && readFileSync(out).length === 0, 'the output is not an empty file');
  },

  async 'check-list.trf'(file) {
    const [out, list] = ['pairs.txt', 'list.txt'].map((name) => join(server.folder, name));
    assert.equal((await upfloat('--dutch', file, '-p', out, '-l', list)).code, 0);
    const expected = readFileSync(join(folder, 'README.md'), 'utf8').match(/^.*→$/gm);
    const lines = readFileSync(list, 'utf8').replaceAll('\t', '→').split('\n');
    assert.deepEqual(lines.filter(Boolean), expected);
  },

  async 'team-bye.trf'(file) {
    const { column, warnings } = await standingsOf(file);
    assert.deepEqual(column('points'), [1, 0.5, 0, 0.5, 0, 0]);
    assert.match(warnings, /teams are left out/);
  },

  async 'needless-warnings.trf'(file) {
    assert.equal((await standingsOf(file)).warnings, '');
    assert.equal(parseTrf(readFileSync(file)).tournament.players[0].birthDate, '1975');
  },
};

try {
  const files = readdirSync(folder).filter((name) => name.endsWith('.trf'));
  await checkEach('faults', new Set([...Object.keys(CHECKS), ...files]), (name) => {
    assert(CHECKS[name], 'This file has no check.');
    return CHECKS[name](join(folder, name));
  });
} finally {
  await server.close();
}
