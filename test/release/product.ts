/** A built checkout, run as its users run it. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder } from '../support/folder.ts';
import { freePort } from '../support/port.ts';
import { launch as launchCommand } from '../support/process.ts';

export const ADMIN_TOKEN = 'the-admin-token-of-a-release';
export const BOT_TOKEN = 'the-bot-token-of-a-release';

export type Product = ReturnType<typeof openProduct>;
export type Server = Awaited<ReturnType<Product['serve']>>;

export function openProduct(checkout: string) {
  const root = resolve(checkout);
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const folder = temporaryFolder();

  function launch(args: string[], env: Record<string, string> = {}, cwd = folder.path) {
    const options = { main: join(root, manifest.bin.upfloat), timeout: 60_000 };
    const { child, output, ended: exit } = launchCommand(args, env, cwd, options);
    const ended = exit.then((code) => ({ code, output: output.stdout + output.stderr }));
    return {
      ended,
      /** Resolves at the first output, with false if the command ends without any. */
      hasStarted: Promise.race([once(child.stdout, 'data').then(Boolean), ended.then(() => false)]),
      stop() {
        child.kill();
        return ended;
      },
    };
  }

  async function serve(settings: Record<string, string> = {}) {
    const port = String(await freePort());
    const dataDir = join(folder.path, 'chosen-folder');
    const env = { PORT: port, DATA_DIR: dataDir, ADMIN_TOKEN, BOT_TOKEN, ...settings };
    const { hasStarted, ended, stop } = launch(['serve'], env);
    if (!(await hasStarted)) throw new Error(`The server ended:\n${(await ended).output}`);
    const url = `http://127.0.0.1:${port}`;

    /** @example call('POST /tournaments', { name, rounds }) */
    async function call(line: string, body?: unknown, token = ADMIN_TOKEN) {
      const [method, path] = line.split(' ');
      const isFile = typeof body === 'string';
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        headers: {
          'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
          ...(token && { Authorization: `Bearer ${token}` }),
        },
        body: isFile ? body : JSON.stringify(body),
      });
      return response.status === 204 ? null : response.json();
    }

    /** Ada is `p1` and Ben is `p2`. */
    async function createTournament(settings: object = {}) {
      const created = await call('POST /tournaments', { name: 'Cup', rounds: 3, ...settings });
      await call(`POST /tournaments/${created.id}/entries`, 'Name,Rating\nAda,2000\nBen,1900');
      return created;
    }

    return { url, dataDir, call, createTournament, stop };
  }

  return { root, manifest, folder: folder.path, launch, serve, close: folder.remove };
}
