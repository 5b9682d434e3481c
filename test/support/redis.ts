import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { temporaryFolder } from './folder.ts';
import { freePort } from './port.ts';

const MISSING = 'redis-server was not found on the PATH.';

/** Whether to skip a Redis suite, which it then says. Under `CI=true` it throws instead. */
export function lacksRedis(): boolean {
  if (!spawnSync('redis-server', ['--version']).error) return false;
  if (process.env.CI === 'true') throw new Error(MISSING);
  process.stderr.write(`Skipping a Redis suite. ${MISSING}\n`);
  return true;
}

export type TestRedis = Awaited<ReturnType<typeof startRedis>>;

/** A Redis of the test's own, set up to lose nothing unless `settings` say otherwise. */
export async function startRedis(settings: Record<string, string> = {}) {
  const folder = temporaryFolder();
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const all = { bind: '127.0.0.1', port, dir: folder.path, save: '', appendonly: 'yes' };
  const flags = Object.entries({ ...all, appendfsync: 'always', ...settings }).flatMap(
    ([name, value]) => [`--${name}`, String(value)],
  );
  let child: ChildProcess;

  function start() {
    child = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
    let output = '';
    return new Promise<void>((resolve, reject) => {
      child.once('exit', () => reject(new Error(`redis-server ended:\n${output}`)));
      child.stdout?.on('data', (text) => {
        output += text;
        if (output.includes('Ready to accept connections')) resolve();
      });
    });
  }

  async function kill() {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }

  async function command(name: string, ...values: (string | number)[]): Promise<any> {
    const client = new Redis(url);
    return client.call(name, ...values).finally(() => client.disconnect());
  }

  await start();
  return {
    url,
    port,
    start,
    kill,
    /** A hung Redis accepts connections and commands, and answers none. */
    setHung: (isHung: boolean) => void child.kill(isHung ? 'SIGSTOP' : 'SIGCONT'),
    /** Makes it a replica whose primary is nowhere (port 0), or a primary again. */
    setReplica: (isReplica: boolean) =>
      command('REPLICAOF', ...(isReplica ? ['127.0.0.1', 0] : ['NO', 'ONE'])),
    command,
    async close() {
      await kill();
      folder.remove();
    },
  };
}
