/** Installs Upfloat into empty folders, from its tarball and from a git URL, and uses each. */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../support/browser.ts';
import { temporaryFolder } from '../support/folder.ts';
import { freePort } from '../support/port.ts';

const checkout = resolve(import.meta.dirname, '../..');
const scratch = temporaryFolder();
// Any attempt to compile fails, and no setting of the caller's reaches the server.
const env = { ...process.env, CC: 'false', CXX: 'false', REDIS_URL: '', DISCORD_TOKEN: '' };
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const CONSUMER = `
import { createClient, type Snapshot } from 'upfloat/client';
import { generate, type Pairing, pair } from 'upfloat/engine';
export const pairing: Pairing = pair(generate({ players: 8, rounds: 2 }), { rules: '2012' });
export const load = (id: string): Promise<Snapshot> => createClient().getTournament({ id });
// @ts-expect-error There is no such edition.
pair(generate(), { rules: '1998' });
`;

function pack() {
  const output = run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch.path);
  const tarball = join(scratch.path, output.trim().split('\n').at(-1));
  const strays = run(checkout, 'tar', '-tzf', tarball)
    .trim()
    .split('\n')
    .filter((path) => !/^package\/(dist\/|package\.json$|README\.md$|LICENSE$)/.test(path));
  assert.deepEqual(strays, []);
  return tarball;
}

function install(name, source) {
  const folder = join(scratch.path, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', source);
  return { folder, upfloat: join(folder, 'node_modules/.bin/upfloat') };
}

function pairsAFile({ folder, upfloat }) {
  const file = run(folder, upfloat, 'generate', '--players', '10', '--rounds', '3');
  writeFileSync(join(folder, 'open.trf'), file.replace(/^(XXR|142) 3/gm, '$1 4'));
  const { round, boards } = JSON.parse(
    run(folder, upfloat, 'pair', 'open.trf', '--format', 'json'),
  );
  assert.deepEqual([round, boards.length], [4, 5]);
}

function hasTypes({ folder }) {
  writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
  const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  run(folder, join(checkout, 'node_modules/.bin/tsc'), ...options, 'consumer.ts');
}

async function servesTheDemo({ folder, upfloat }, browser) {
  const port = await freePort();
  const demo = spawn(upfloat, ['demo'], { cwd: folder, env: { ...env, PORT: String(port) } });
  let output = '';
  for (const stream of [demo.stdout, demo.stderr]) stream.on('data', (text) => (output += text));
  try {
    const link = new RegExp(`http://[\\w.]+:${port}/t/[\\w-]+`);
    for (let waits = 0; !link.test(output); waits++) {
      assert(waits < 600 && demo.exitCode === null, `The demo printed no link:\n${output}`);
      await sleep(100);
    }
    const page = await browser.newPage();
    await page.goto(output.match(link)[0]);
    await page
      .getByText(/1–0|0–1|½–½/)
      .first()
      .waitFor({ timeout: 120_000 });
    await page.close();
  } finally {
    if (demo.kill()) await once(demo, 'exit');
  }
}

async function pairsInABrowser({ folder }, browser) {
  const page = await browser.newPage();
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/') return route.fulfill({ contentType: 'text/html', body: '' });
    const body = readFileSync(join(folder, 'node_modules/upfloat', pathname));
    return route.fulfill({ contentType: 'text/javascript', body });
  });
  await page.goto('http://127.0.0.1/');
  const boards = await page.evaluate(`import('/dist/engine/index.js').then((engine) => {
    const text = engine.writeTrf(engine.generate({ players: 20, rounds: 3 }));
    return engine.pair(engine.parseTrf(new TextEncoder().encode(text)).tournament).boards.length;
  })`);
  assert.equal(boards, 10);
}

const browser = await launchBrowser();
try {
  const sources = { tarball: pack(), git: `git+${pathToFileURL(checkout)}` };
  for (const [name, source] of Object.entries(sources)) {
    const installed = install(name, source);
    for (const check of [pairsAFile, hasTypes, servesTheDemo, pairsInABrowser]) {
      await check(installed, browser);
      console.log(`${name}: ${check.name}`);
    }
  }
} finally {
  await browser.close();
  scratch.remove();
}
