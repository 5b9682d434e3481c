/** The settings that the server reads from its environment. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Product } from './product.ts';

/** These take any text, so they are known by their effect instead. */
const FREE_TEXT = ['HOST', 'DATA_DIR'];

/** All the built code but the pages'. */
export function builtCode({ root }: Product): string {
  const folder = join(root, 'dist');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js') && !file.includes('assets'))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
}

/** Every name in capitals gets a value that no setting takes, and the server says which are its. */
export async function settingFacts(product: Product): Promise<string[]> {
  const names = [...new Set(builtCode(product).match(/\b[A-Z][A-Z_]{3,}\b/g))];
  const cwd = join(product.folder, 'wrong-settings');
  const lines = names.filter((it) => !FREE_TEXT.includes(it)).map((it) => `${it}=not valid`);
  mkdirSync(cwd);
  writeFileSync(join(cwd, '.env'), lines.join('\n'));
  const refusal = product.launch(['serve'], {}, cwd);
  await refusal.hasStarted;
  const { output } = await refusal.stop();
  const found = names.filter((name) => new RegExp(`^${name}\\b`, 'm').test(output));

  // Where this loopback address does not exist, the error names it.
  const placed = product.launch(['serve'], { PORT: '0', HOST: '127.0.0.2', DATA_DIR: 'placed' });
  await placed.hasStarted;
  if ((await placed.stop()).output.includes('127.0.0.2')) found.push('HOST');
  if (existsSync(join(product.folder, 'placed/upfloat.db'))) found.push('DATA_DIR');
  return found.map((name) => `setting ${name}`);
}
