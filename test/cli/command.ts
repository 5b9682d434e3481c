import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from '../support/folder.ts';
import { launch } from '../support/process.ts';

/** The built command, in a folder of its own that holds the given files. */
export function commandWith(
  files: Record<string, string | Uint8Array> = {},
  env: Record<string, string> = {},
) {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
  return {
    path,
    read: (name: string) => readFileSync(join(path, name), 'utf8'),
    async run(line: string, input = '', cwd = path) {
      const { child, output, ended } = launch(line.split(' '), env, cwd);
      child.stdin?.end(input);
      return { code: await ended, ...output };
    },
  };
}
