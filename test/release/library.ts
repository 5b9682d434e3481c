/** The package as a program imports it. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { API, ModuleKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { Product } from './product.ts';

export async function libraryFacts({ root, manifest }: Product): Promise<string[]> {
  const exists = (file?: string) => file !== undefined && existsSync(join(root, file));
  const facts = [`package ${manifest.name}: of type ${manifest.type}`];
  for (const [name, file] of Object.entries<string>(manifest.bin)) {
    if (exists(file)) facts.push(`package bin ${name}: ${file}`);
  }
  for (const [path, target] of Object.entries<any>(manifest.exports)) {
    const name = `${manifest.name}${path.slice(1)}`;
    if (exists(target.default ?? target)) facts.push(`package export ${name}`);
    if (exists(target.types)) facts.push(...typeFacts(name, join(root, target.types)));
    if (!exists(target.default)) continue;
    const module = await import(pathToFileURL(join(root, target.default)).href);
    for (const [key, value] of Object.entries(module)) {
      facts.push(...valueFacts(`export ${name} ${key}`, value));
    }
    for (const maker of ['createApi', 'createClient'].filter((it) => it in module)) {
      const methods = Object.keys(module[maker]({ url: 'http://127.0.0.1' }));
      facts.push(...methods.map((method) => `method ${maker}().${method}`));
    }
  }
  return facts;
}

function valueFacts(subject: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.map((it) => `${subject}: holds ${JSON.stringify(it)}`);
  const keys = typeof value === 'object' ? Object.keys(value ?? {}) : [];
  return [`${subject}: ${typeof value}`, ...keys.map((key) => `${subject}: has ${key}`)];
}

/** Each exported type, with the fields of those that are objects. */
function typeFacts(name: string, file: string): string[] {
  const compiler = new API({ cwd: import.meta.dirname });
  try {
    const options = { module: ModuleKind.NodeNext, strict: true, skipLibCheck: true, types: [] };
    const program = compiler.createProgram([file], options);
    const { checker } = program.getProject();
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const isAlias = exported.flags & SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      if (!(symbol.flags & SymbolFlags.Type)) return [];
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const fields = type.flags & TypeFlags.Object ? checker.getPropertiesOfType(type) : [];
      const subject = `type ${name} ${exported.name}`;
      return [subject, ...fields.map((field) => `${subject}: has ${field.name}`)];
    });
  } finally {
    compiler.close();
  }
}
