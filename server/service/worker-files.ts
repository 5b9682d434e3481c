/** How to start a worker thread, whether the server runs from its bundle or from its sources. */

const RUNS_FROM_SOURCE = import.meta.url.endsWith('.ts');

export function workerFile(name: string): URL {
  return new URL(`${name}.${RUNS_FROM_SOURCE ? 'ts' : 'js'}`, import.meta.url);
}

/** A thread does not inherit the loader that runs the sources. */
export function workerFlags(): string[] | undefined {
  if (!RUNS_FROM_SOURCE) return undefined;
  const api = JSON.stringify(import.meta.resolve('tsx/esm/api'));
  return ['--import', `data:text/javascript,import { register } from ${api}; register();`];
}
