import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Rules } from '../../../engine/index.ts';

const UPFLOAT = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const TIME_LIMIT_MS = 600_000;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("kB",process.resourceUsage().maxRSS))';

export type CommandLine = [program: string, ...args: string[]];

export const BARE_NODE: CommandLine = [process.execPath, '-e', '0'];

export function upfloatPair(file: string, rules: Rules): CommandLine {
  return [process.execPath, UPFLOAT, 'pair', file, '--rules', rules, '--format', 'javafo'];
}

/** Another engine, called as JaVaFo is if it is a jar, and as bbpPairings is otherwise. */
export function referencePair(path: string, file: string): CommandLine {
  const rest = [file, '-p', `${file}.out`];
  return path.endsWith('.jar') ? ['java', '-jar', path, ...rest] : [path, '--dutch', ...rest];
}

function runOnce([program, ...args]: CommandLine): { ms: number; stderr: string } {
  const started = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    timeout: TIME_LIMIT_MS,
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { ms: performance.now() - started, stderr };
}

/** The median wall time of the whole process, in milliseconds. */
export function medianMs(command: CommandLine, runs: number): number {
  const times = Array.from({ length: runs }, () => runOnce(command).ms);
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

export function peakMegabytes([node, ...args]: CommandLine): number {
  const { stderr } = runOnce([node, '--import', REPORT_MEMORY, ...args]);
  return Math.round(Number(stderr.match(/kB (\d+)/)?.[1]) / 1024);
}
