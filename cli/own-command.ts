/** How to run Upfloat again, in words that work where this process was started. */
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, relative, sep } from 'node:path';

export interface Launch {
  /** The file that Node was given, which may be a link, or lack its extension. */
  readonly script: string;
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** The commands that a checkout has as npm scripts. */
const SCRIPTS: Record<string, string> = { serve: 'npm start', demo: 'npm run demo' };

const thisLaunch = (): Launch => ({
  script: process.argv[1],
  cwd: process.cwd(),
  env: process.env,
});

/** @example ownCommand(['serve', '--host']) // 'npm start -- --host', in a checkout */
export function ownCommand([name, ...options]: string[], launch = thisLaunch()): string {
  const main = createRequire(import.meta.url).resolve(launch.script);
  const path = relative(realpathSync(launch.cwd), main).split(sep).join('/');
  const after = (program: string): string => [program, name, ...options].join(' ');
  if (isOnPath(main, launch)) return after('upfloat');
  if (path === 'dist/cli/main.js' && name in SCRIPTS) {
    return [SCRIPTS[name], ...(options.length > 0 ? ['--', ...options] : [])].join(' ');
  }
  // Not in a checkout, where npx would first build it again, under the running server.
  const isInstalled = existsSync(join(launch.cwd, 'node_modules', 'upfloat'));
  if (isInstalled || main.includes(`${sep}_npx${sep}`)) return after('npx upfloat');
  return after(`node ${/^[\w./-]+$/.test(path) ? path : `"${path}"`}`);
}

/** Whether a shell finds this very copy. The folders that npm adds to the PATH go when npm ends. */
function isOnPath(main: string, { env }: Launch): boolean {
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter);
  const leadsHere = (file: string): boolean => existsSync(file) && realpathSync(file) === main;
  return folders
    .filter((folder) => folder && !dirname(folder).endsWith('node_modules'))
    .some(
      (folder) =>
        leadsHere(join(folder, 'upfloat')) ||
        // On Windows, npm puts a script beside the package in place of a link.
        leadsHere(join(folder, 'node_modules/upfloat/dist/cli/main.js')),
    );
}
