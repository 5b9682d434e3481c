import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from './folder.ts';
import { freePort, NO_LICHESS } from './port.ts';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
export const ADMIN_TOKEN = 'the-admin-token-of-a-process';

export interface Launched {
  readonly child: ChildProcess;
  readonly output: { stdout: string; stderr: string };
  /** The exit code, or null after a kill. */
  readonly ended: Promise<number | null>;
}

/**
 * The built command, with no environment but `env`, so that no real token or store is in reach.
 * `main` may name the command of another checkout.
 */
export function launch(
  args: string[],
  env: Record<string, string>,
  cwd: string,
  { main = MAIN, timeout }: { main?: string; timeout?: number } = {},
): Launched {
  const options = { env: { ...NO_LICHESS, ...env }, cwd, timeout };
  const child = spawn(process.execPath, [main, ...args], options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].on('data', (text) => {
      output[name] += text;
    });
  }
  return { child, output, ended: once(child, 'close').then(([code]) => code) };
}

export async function runCommand(args: string[], env: Record<string, string>, cwd: string) {
  const { output, ended } = launch(args, env, cwd);
  return { code: await ended, ...output };
}

export type ServerProcess = Awaited<ReturnType<typeof startServerProcess>>;

/** `upfloat serve` as a process of its own, which can be killed and started again in its place. */
export async function startServerProcess(settings: Record<string, string> = {}) {
  const folder = temporaryFolder();
  const port = await freePort();
  const env = { PORT: String(port), DATA_DIR: folder.path, ADMIN_TOKEN, ...settings };
  let current: Launched;

  function start() {
    const launched = launch(['serve'], env, folder.path);
    current = launched;
    return new Promise<void>((resolve, reject) => {
      launched.ended.then(() => reject(new Error(`The server ended:\n${launched.output.stderr}`)));
      launched.child.stdout?.once('data', () => resolve());
    });
  }

  function kill(signal: NodeJS.Signals = 'SIGKILL') {
    current.child.kill(signal);
    return current.ended;
  }

  await start();
  return {
    url: `http://127.0.0.1:${port}`,
    port,
    env,
    folder: folder.path,
    adminToken: env.ADMIN_TOKEN,
    pid: () => current.child.pid as number,
    output: () => current.output,
    start,
    kill,
    async close() {
      await kill();
      folder.remove();
    },
  };
}
