import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createApi } from '../../shared/index.ts';
import { temporaryFolder } from '../support/folder.ts';
import { launch, runCommand, startServerProcess } from '../support/process.ts';
import { lacksRedis, startRedis } from '../support/redis.ts';
import { startTestServer } from '../support/server.ts';

function folder() {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  return path;
}

const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const tokenIn = (text: string) => text.match(/\/organise#token=(\S+)/)?.[1] as string;
const EVENT = { body: { name: 'Open', rounds: 3 } };

describe('upfloat serve', () => {
  it('prints a sign-in link that is never logged, and that admin-link replaces', async () => {
    const server = await startServerProcess({ ADMIN_TOKEN: '' });
    onTestFinished(server.close);
    const create = (token: string) => createApi({ url: server.url, token }).createTournament(EVENT);
    const first = tokenIn(server.output().stdout);
    await create(first);
    // The terminal names the program by its path; a page, which anyone can read, does not.
    expect(server.output().stdout).toMatch(/start it with: node \S+main\.js"? serve --host/);
    expect(await (await fetch(server.url)).text()).not.toContain('main.js');

    const { stdout } = await runCommand(
      ['admin-link', '--port', '8080'],
      server.env,
      server.folder,
    );
    expect(stdout).toContain('http://127.0.0.1:8080/organise#');
    const second = tokenIn(stdout);
    await create(second);
    await expect(create(first)).rejects.toMatchObject({ status: 401 });

    expect(await server.kill('SIGTERM')).toBe(0);
    const { stderr } = server.output();
    for (const line of stderr.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
    expect(stderr).not.toContain(first);
  });

  it('reads .env as Notepad saves it, under the environment, and names what is wrong', async () => {
    const cwd = folder();
    writeFileSync(join(cwd, '.env'), '\ufeffPORT=web\r\nLOG_LEVEL=loud\r\n');
    const { code, stderr } = await runCommand(['serve'], { LOG_LEVEL: 'info' }, cwd);
    expect([code, stderr]).toEqual([
      3,
      'PORT must be a whole number from 0 to 65535.\nCorrect this in the environment or in .env.\n',
    ]);
  });

  it("runs as the Procfile says, and warns of a host's wiped disk", async () => {
    const line = readFileSync('Procfile', 'utf8').match(/^web: node dist\/cli\/main\.js (.*)$/m);
    const env = { PORT: '0', DYNO: 'web.1' };
    const { child, output, ended } = launch(line?.[1].split(' ') ?? [], env, folder());
    onTestFinished(async () => void (child.kill() && (await ended)));
    await eventually(() => expect(output.stdout).toContain('Upfloat is running at'));
    expect(output.stdout).not.toContain('Only this machine');
    await eventually(() => expect(output.stderr).toMatch(/wipes its disk.*Set REDIS_URL/));
  });
});

describe('upfloat backup and restore', () => {
  it.skipIf(lacksRedis())('move a running server to Redis and back', async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const onRedis = { REDIS_URL: redis.url };
    const servers = await Promise.all([{}, onRedis, {}].map((env) => startTestServer(env)));
    for (const server of servers) onTestFinished(server.close);
    const envs = [{ DATA_DIR: servers[0].dataDir }, onRedis, { DATA_DIR: servers[2].dataDir }];
    const admin = createApi({ url: servers[0].url, token: servers[0].adminToken });
    const { id, arbiterToken } = await admin.createTournament(EVENT);
    const [first, second, third] = servers.map(({ url }) =>
      createApi({ url, token: arbiterToken }),
    );
    const cwd = folder();

    await first.addPlayer({ id, body: { name: 'Ann' } });
    const saved = await runCommand(['backup', 'saved.gz'], envs[0], cwd);
    expect(saved.stderr).toBe('Saved 1 tournament to saved.gz.\n');
    expect(statSync(join(cwd, 'saved.gz')).mode & 0o077).toBe(0);
    expect((await runCommand(['restore', 'saved.gz'], envs[1], cwd)).code).toBe(0);
    expect(await second.getTournament({ id })).toEqual(await first.getTournament({ id }));

    await second.addPlayer({ id, body: { name: 'Bo' } });
    const out = launch(['backup', '-'], envs[1], cwd);
    const into = launch(['restore', '-'], envs[2], cwd);
    out.child.stdout?.pipe(into.child.stdin as any);
    expect([await out.ended, await into.ended]).toEqual([0, 0]);
    expect(await third.getDesk({ id })).toEqual(await second.getDesk({ id }));
    expect((await third.listTournaments()).tournaments).toMatchObject([{ id, players: 2 }]);
  });

  it('refuse a wrong folder, a file in the way and a file that is no backup', async () => {
    const cwd = folder();
    writeFileSync(join(cwd, 'notes.txt'), 'Round 1 starts at ten.');
    const said = async (...args: string[]) => (await runCommand(args, {}, cwd)).stderr;
    expect(await said('backup')).toMatch(/holds no data.*DATA_DIR/);
    expect(await said('backup', 'notes.txt')).toMatch(/exists.*--force/);
    expect(await said('restore', 'notes.txt')).toMatch(/^This is not a backup/);
    expect(await said('restore', 'none.gz')).toMatch(/^Can't read none.gz: there is no such file/);
    expect(readdirSync(cwd)).toEqual(['notes.txt']);
  });
});
